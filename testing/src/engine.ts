/**
 * Flags for a Node that uses the full kernel briefly. Left to itself, V8 checks all of its 200,000 functions at the
 * start, and spends more time on optimizing than a test gains from it. The last flag is gone after Node 20.
 */
export const QUICK_KERNEL_FLAGS = [
  '--wasm-lazy-validation',
  '--no-wasm-loop-unrolling',
  '--wasm-tiering-budget=200000000',
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=400000'] : []),
];
