/** The bytes that the kernel's malloc has given out, found by walking its chunks. */
export function heapInUse(kernel: Readonly<Record<string, unknown>>): number {
  const HEAPU32 = kernel.HEAPU32 as Uint32Array;
  const HEAP_START = 17_821_120;
  let used = 0;
  for (let at = HEAP_START, head = HEAPU32[at / 4 + 1]; (head & 3) !== 0; at += head & ~7, head = HEAPU32[at / 4 + 1]) {
    if (head & 2) used += head & ~7;
  }
  return used;
}
