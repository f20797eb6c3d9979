import { LimitError } from '@polypatch/core';
import { allocationsFor, Allowance, STOPPED } from '../kernel/allowance.js';
import { attempt } from '../kernel/errors.js';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import type { Shape } from '../shapes/explore.js';

/** Has the kernel make shapes of single entities of a STEP or IGES file. An entity is known by its rank, from 1. */
export class Transfer {
  readonly model: KernelObject;
  private readonly process: KernelObject;
  private readonly allowance: Allowance;

  /** @param session The `XSControl_WorkSession` of a reader that has parsed the file. */
  constructor(
    private readonly kernel: Kernel,
    session: KernelObject,
  ) {
    const reader = session.TransferReader().get();
    reader.BeginTransfer();
    this.process = reader.TransientProcess().get();
    this.model = session.Model().get();
    this.allowance = new Allowance(kernel, allocationsFor('transfer', this.model.NbEntities()));
  }

  /**
   * The healed shape of an entity, in millimetres. Nothing if the kernel does not know its type, or fails on it.
   *
   * @throws {LimitError} If the kernel has used up the work that the whole file is allowed.
   */
  make(rank: number | undefined): Shape | undefined {
    const { kernel } = this;
    if (rank && !this.madeOf(rank)) {
      const transfer = (): unknown =>
        this.process.Transfer(this.model.Value(rank), new kernel.Message_ProgressRange_1());
      if (attempt(kernel, () => this.allowance.spend(transfer)) === STOPPED) {
        throw new LimitError(
          'The kernel was stopped, as it does not finish healing the shapes of this file. ' +
            'Look for a face with thousands of holes or edges, and divide it.',
        );
      }
    }
    return this.madeOf(rank);
  }

  /** What has been made of an entity, by itself or as a part of another. */
  madeOf(rank: number | undefined): Shape | undefined {
    const binder = rank ? this.process.Find(this.model.Value(rank)).get() : undefined;
    const shape = binder?.HasResult() ? binder.Result?.() : undefined;
    return shape?.IsNull() ? undefined : shape;
  }
}
