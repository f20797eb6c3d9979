import { setFlagsFromString } from 'node:v8';
import { compileKernel } from '@polypatch/occt';
import { statOf } from '../files/identity.js';

/**
 * Gives the compiled kernel for a file. There is one for all workers, so they share its machine code, and the work of
 * optimizing it. A file that seems to need no kernel gets none; if it does need one, its worker loads its own.
 */
export function compileOnce(): (path: string) => Promise<WebAssembly.Module | undefined> {
  let compiled: Promise<WebAssembly.Module> | undefined;
  return async (path) => {
    if (/\.json$/i.test(path) || !statOf(path)?.size) return undefined;
    // A file calls few of the kernel's functions, so let V8 check each when it is first called, not all at the start.
    if (!compiled) setFlagsFromString('--wasm-lazy-validation');
    return (compiled ??= compileKernel());
  };
}
