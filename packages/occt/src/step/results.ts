import type { KernelObject } from '../kernel/kernel.js';
import type { Shape } from '../shapes/explore.js';
import type { Outline } from './outline.js';

/** What the kernel made of each entity of a file. */
export class Results {
  private readonly model: KernelObject;
  private readonly process: KernelObject;
  private readonly ranks: Map<number, number>;

  constructor(reader: KernelObject, { ranks }: Outline) {
    this.model = reader.StepModel().get();
    this.process = reader.WS().get().TransferReader().get().TransientProcess().get();
    // The kernel drops records that it cannot parse. Only then must it be asked for every entity's label.
    const length: number = this.model.NbEntities();
    const labelled = (_: unknown, i: number): [number, number] => [
      this.model.IdentLabel(this.model.Value(i + 1)),
      i + 1,
    ];
    this.ranks = length === ranks.size ? ranks : new Map(Array.from({ length }, labelled));
  }

  wasTried(id: number): boolean {
    return Boolean(this.binder(id));
  }

  shape(id: number): Shape | undefined {
    const binder = this.binder(id);
    const shape = binder?.HasResult() ? binder.Result?.() : undefined;
    return shape?.IsNull() ? undefined : shape;
  }

  private binder(id: number): KernelObject {
    const rank = this.ranks.get(id);
    return rank && this.process?.Find(this.model.Value(rank)).get();
  }
}
