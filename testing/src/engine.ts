/**
 * Flags for a Node that uses the full kernel briefly. Left to itself, V8 checks all of its 200,000 functions at the
 * start, and spends more time on optimizing them than a test gains from it.
 */
export const QUICK_KERNEL_FLAGS = ['--wasm-lazy-validation', '--wasm-tiering-budget=30000000'];
