import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** With fewer bytes of input than this, V8 spends more time on optimizing the kernel thoroughly than that saves. */
const LONG_RUN_BYTES = 8e6;

/**
 * How much code a function runs before V8 optimizes it. V8 counts the whole length of a wasm function for each call. So
 * with its defaults, 1.8 million for wasm and 67,584 for JavaScript, it spends a third to a half of a run's processor
 * time on optimizing, and begins with the long functions that gain the least.
 */
const BUDGETS = { wasmInShortRun: 100_000_000, wasmInLongRun: 20_000_000, javaScript: 400_000 };

/** Under a half of V8's defaults. More inlining costs more to compile than it gains. */
const INLINING = { wasmNodes: 1500, javaScriptBytes: 400 };

/** Sets V8 up for the kernel. The flags hold for the whole process, so this is for the command and not for a library. */
export function tuneEngine(inputBytes: number): void {
  // A file calls few of the kernel's functions, so check each when it is first called, not all at the start.
  setFlagsFromString('--wasm-lazy-validation');
  // Left to itself, V8 lets each worker's garbage grow to three times what is in use.
  setFlagsFromString('--heap-growing-percent=30');
  // The kernel's loops are full of calls, so unrolling them only makes compiling slower.
  setFlagsFromString('--no-wasm-loop-unrolling');
  // The optimizer's threads must leave a core to the work that they are meant to speed up.
  setFlagsFromString(`--wasm-num-compilation-tasks=${Math.max(1, availableParallelism() - 1)}`);

  const isShort = inputBytes < LONG_RUN_BYTES;
  setFlagsFromString(`--wasm-tiering-budget=${isShort ? BUDGETS.wasmInShortRun : BUDGETS.wasmInLongRun}`);

  // The remaining flags are for Node 20. Later versions have a cheaper optimizer for JavaScript, and inline unasked.
  if (parseInt(process.versions.node) > 20) return;
  setFlagsFromString(`--interrupt-budget=${BUDGETS.javaScript}`);
  setFlagsFromString(`--max-inlined-bytecode-size-cumulative=${INLINING.javaScriptBytes}`);
  // The kernel was built for size, and is full of tiny calls.
  if (!isShort) setFlagsFromString(`--wasm-inlining --wasm-inlining-budget=${INLINING.wasmNodes}`);
}
