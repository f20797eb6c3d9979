/**
 * Stops kernel calls that run away. The kernel cannot be interrupted, and a clock would make results differ from run to
 * run. But its algorithms ask for memory all the time, 250,000 to 2,500,000 times a second, so their work is counted
 * in allocations. The count is the same on the slim and the full kernel.
 */
import type { Kernel } from './kernel.js';
import { ALLOCATOR_SLOTS, EXPORTS, pinnedExports } from './pinned-build.js';
import { functionType, name, OP, SECTION, sized, TYPE, wasmModule } from './wasm-encoding.js';

/**
 * The allocations that a job may make: a fixed number, and more for each thing that it works on. Sound input takes a
 * small fraction of that, so what reaches it grows faster than its input, or never ends.
 */
export const ALLOWANCES = {
  /** For each entity of the file. */
  transfer: { fixed: 100e6, each: 5000 },
  /** For each vertex of the edges' polylines. */
  mesh: { fixed: 10e6, each: 5000 },
  /** For each edge. */
  check: { fixed: 20e6, each: 10_000 },
};

export const allocationsFor = (job: keyof typeof ALLOWANCES, count: number): number =>
  ALLOWANCES[job].fixed + ALLOWANCES[job].each * count;

/** In place of the result of work that was stopped. */
export const STOPPED = Symbol('stopped');

const [UNLIMITED, MAX_COUNT] = [-1, 2 ** 31 - 1];

/** Allocations that several kernel calls may spend between them. */
export class Allowance {
  left: number;

  constructor(
    private readonly kernel: Kernel,
    allocations: number,
  ) {
    this.left = Math.min(Math.ceil(allocations), MAX_COUNT);
  }

  /**
   * Work is stopped as it asks for memory, so the heap stays sound, but nothing is unwound. It must therefore be in a
   * transaction, and whatever it was building must be dropped. `attempt` goes round this, and not inside it.
   */
  spend<T>(work: () => T): T | typeof STOPPED {
    const exports = pinnedExports(this.kernel.asm);
    const [counter, stack] = [counterOf(exports), exports[EXPORTS.stackSave]()];
    counter.value = this.left;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError) || counter.value !== 0) throw error;
      exports[EXPORTS.stackRestore](stack);
      return STOPPED;
    } finally {
      this.left = counter.value;
      counter.value = UNLIMITED;
    }
  }
}

const counters = new WeakMap<WebAssembly.Memory, WebAssembly.Global>();

/**
 * Puts a count in front of the kernel's allocators, once. Guarded calls keep their own copy of a function that they have
 * called, so our loader does this before the kernel runs. A stock kernel gets it late, and then counts fewer.
 */
export function counterOf(exports: Kernel): WebAssembly.Global {
  const [memory, table] = [exports[EXPORTS.memory], exports[EXPORTS.table]];
  const known = counters.get(memory);
  if (known) return known;
  const counter = new WebAssembly.Global({ value: 'i32', mutable: true }, UNLIMITED);
  const module = new WebAssembly.Module(countingModule());
  for (const slot of ALLOCATOR_SLOTS) {
    table.set(slot, new WebAssembly.Instance(module, { host: { allocate: table.get(slot), counter } }).exports.counted);
  }
  counters.set(memory, counter);
  return counter;
}

/** Its function traps if the counter is zero. Otherwise it lowers a positive counter, and calls the allocator. */
function countingModule(): Uint8Array<ArrayBuffer> {
  const [NO_LOCALS, FUNCTION, GLOBAL, MUTABLE] = [0, 0, 3, 1];
  const counter = [OP.globalGet, 0];
  // prettier-ignore
  const body = [
    NO_LOCALS,
    ...counter, OP.isZero, OP.if, TYPE.v, OP.unreachable, OP.end,
    ...counter, ...counter, OP.const, 0, OP.isGreater, OP.subtract, OP.globalSet, 0,
    OP.localGet, 0, OP.localGet, 1, OP.call, 0, OP.end,
  ];
  const imports = [
    [...name('host'), ...name('allocate'), FUNCTION, 0],
    [...name('host'), ...name('counter'), GLOBAL, TYPE.i, MUTABLE],
  ];
  return wasmModule([
    [SECTION.type, [functionType('iii')]],
    [SECTION.import, imports],
    [SECTION.function, [[0]]],
    [SECTION.export, [[...name('counted'), FUNCTION, 1]]],
    [SECTION.code, [sized(body)]],
  ]);
}
