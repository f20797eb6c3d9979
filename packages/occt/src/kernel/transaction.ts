import { callKernel } from './errors.js';
import type { Kernel, KernelObject } from './kernel.js';
import { EXPORTS, HEAP_START, heapEnd, pinnedExports, STATIC_END, VARIABLES_START } from './pinned-build.js';

/**
 * Runs work on the kernel and then puts the kernel's memory back as it was, so only plain data may leave.
 *
 * That is the one way to free everything: in this build `delete()` does nothing for most classes that are returned by
 * value, and the readers leak. It also leaves the caller's shapes and settings untouched, survives a crash, and makes
 * results repeatable, since the kernel orders many things by their addresses.
 */
export function transaction<T>(kernel: Kernel, operation: string, work: () => T): T {
  const memory = pinnedExports(kernel?.asm)[EXPORTS.memory];
  const statics = kernel.HEAPU8.slice(VARIABLES_START, STATIC_END);
  const heap = kernel.HEAPU8.slice(HEAP_START, heapEnd(memory));
  const { FS } = kernel;
  const { write } = FS;
  const openStreams = new Set(FS.streams);
  // The kernel prints statistics and complaints to standard output.
  FS.write = (stream: KernelObject, buffer: Int8Array, offset: number, length: number, ...rest: unknown[]) =>
    stream.tty ? length : write(stream, buffer, offset, length, ...rest);
  try {
    return callKernel(kernel, operation, work);
  } finally {
    FS.write = write;
    for (const stream of FS.streams) if (stream && !openStreams.has(stream)) FS.close(stream);
    kernel.HEAPU8.set(statics, VARIABLES_START);
    kernel.HEAPU8.set(heap, HEAP_START);
  }
}
