import type { Kernel, KernelObject } from '../kernel/kernel.js';
import type { Shape } from './explore.js';

/** A map whose keys are shapes, whichever way they are oriented. For use in a transaction. */
export class ShapeMap<T> {
  readonly values: T[] = [];
  private readonly keys: KernelObject;

  constructor(kernel: Kernel) {
    this.keys = new kernel.TopTools_IndexedMapOfShape_1();
  }

  get(shape: Shape): T | undefined {
    return this.values[this.keys.FindIndex(shape) - 1];
  }

  set(shape: Shape, value: T): void {
    this.values[this.keys.Add(shape) - 1] = value;
  }

  /** The value for a shape, which is made if there is none yet. */
  ensure(shape: Shape, make: () => T): T {
    return (this.values[this.keys.Add(shape) - 1] ??= make());
  }
}
