/**
 * The kernel's static constructors change a megabyte of memory and make 120,000 calls to embind. Both are recorded as
 * plain numbers, so that a later start can skip the constructors.
 */
import { HEAP_START, heapEnd, IMPORTS, STATIC_END, type WasmImports } from './pinned-build.js';

export interface Startup {
  /** For each call: its place in {@link REGISTRATIONS}, the number of its arguments, and those. */
  calls: Int32Array;
  /** For each run of changed words: its first word's index, its length, and the words. */
  changes: Int32Array;
}

const { builtInTypes, conversions, throwers, ...registrations } = IMPORTS;

/** The imports whose calls are recorded. */
export const REGISTRATIONS: readonly string[] = [...Object.values(registrations), ...builtInTypes];

/** Stand-ins for embind's imports, which append their calls to a list. */
export function recorders(calls: number[]): WasmImports {
  const recorder = (kind: number) => {
    return (...values: number[]) => calls.push(kind, values.length, ...values);
  };
  return Object.fromEntries(REGISTRATIONS.map((name, kind) => [name, recorder(kind)]));
}

/** Runs the constructors, and returns what they changed in memory. */
export function recordChanges(memory: WebAssembly.Memory, construct: () => void): Int32Array {
  const before = new Int32Array(memory.buffer.slice(0, STATIC_END));
  construct();
  const after = new Int32Array(memory.buffer);
  const runs: Int32Array[] = [];
  const addRun = (from: number, to: number): void => {
    runs.push(Int32Array.of(from, to - from), after.subarray(from, to));
  };
  for (let i = 0; i < before.length; i++) {
    const from = i;
    while (i < before.length && before[i] !== after[i]) i++;
    if (i > from) addRun(from, i);
  }
  addRun(HEAP_START / 4, heapEnd(memory) / 4);
  return concatenate(runs);
}

export function applyChanges(memory: WebAssembly.Memory, changes: Int32Array): void {
  const words = new Int32Array(memory.buffer);
  for (let at = 0; at < changes.length; at += 2 + changes[at + 1]) {
    words.set(changes.subarray(at + 2, at + 2 + changes[at + 1]), changes[at]);
  }
}

export function concatenate(arrays: Int32Array[]): Int32Array<ArrayBuffer> {
  const whole = new Int32Array(arrays.reduce((length, array) => length + array.length, 0));
  let at = 0;
  for (const array of arrays) {
    whole.set(array, at);
    at += array.length;
  }
  return whole;
}
