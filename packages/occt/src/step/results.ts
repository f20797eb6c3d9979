import type { Kernel, KernelObject } from '../kernel/kernel.js';
import type { Shape } from '../shapes/explore.js';
import type { Outline } from './outline.js';

/** What the kernel made of each entity of a file. */
export class Results {
  private readonly model: KernelObject;
  private readonly process: KernelObject;
  private actor: KernelObject;
  private readonly ranks: Map<number, number>;

  constructor(
    private readonly kernel: Kernel,
    reader: KernelObject,
    { ranks }: Outline,
  ) {
    this.model = reader.StepModel().get();
    this.process = reader.WS().get().TransferReader().get().TransientProcess();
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

  /** The `gp_Trsf` of a representation relationship, in millimetres. */
  transformation(id: number): KernelObject {
    const { kernel } = this;
    const transform = new kernel.gp_Trsf_1();
    const entity = this.ranks.has(id) ? this.model.Value(this.ranks.get(id)).get() : undefined;
    if (entity instanceof kernel.StepRepr_RepresentationRelationship) {
      this.actor ??= new kernel.STEPControl_ActorRead();
      this.actor.ComputeSRRWT(new kernel.Handle_StepRepr_RepresentationRelationship_2(entity), this.process, transform);
    }
    return transform;
  }

  private binder(id: number): KernelObject {
    const rank = this.ranks.get(id);
    return rank && this.process.get()?.Find(this.model.Value(rank)).get();
  }
}
