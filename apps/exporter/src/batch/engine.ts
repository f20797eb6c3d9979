import { setFlagsFromString } from 'node:v8';

/** Sets V8 up for the kernel. The flags hold for the whole process, so this is for the command and not for a library. */
export function tuneEngine(): void {
  // A file calls few of the kernel's functions, so check each when it is first called, not all at the start.
  setFlagsFromString('--wasm-lazy-validation');
  // The kernel was built for size, and is full of tiny calls. From Node 22 on, V8 inlines them unasked.
  if (parseInt(process.versions.v8) < 12) setFlagsFromString('--experimental-wasm-inlining');
  // Left to itself, V8 lets each worker's garbage grow to three times what is in use.
  setFlagsFromString('--heap-growing-percent=30');
}
