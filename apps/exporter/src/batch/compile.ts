import { readFileSync } from 'node:fs';
import { compileKernel } from '@polypatch/occt';
import { statOf } from '../files/identity.js';
import { WASM_PATH } from '../paths.js';
import { tuneEngine } from './engine.js';

/**
 * Gives the compiled kernel for a file. There is one for all workers, so they share its machine code, and the work of
 * optimizing it. A file that seems to need no kernel gets none; if it does need one, its worker loads its own.
 */
export function compileOnce(): (path: string) => Promise<WebAssembly.Module | undefined> {
  let compiled: Promise<WebAssembly.Module> | undefined;
  return async (path) => (/\.json$/i.test(path) || !statOf(path)?.size ? undefined : (compiled ??= compile()));
}

async function compile(): Promise<WebAssembly.Module> {
  tuneEngine();
  const bytes = readFileSync(WASM_PATH);
  const module = await compileKernel(bytes);
  release(bytes.buffer);
  return module;
}

/** This thread makes too little garbage ever to collect those 50 MB. A buffer sent to a closed port is freed at once. */
function release(buffer: ArrayBuffer): void {
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(null, [buffer]);
}
