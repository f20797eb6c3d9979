import type { Kernel } from '@polypatch/occt';
import type { OpenOptions } from './options.js';

let shared: Promise<Kernel> | undefined;

/** The caller's kernel, or else the shared one, which is loaded when it is first needed. */
export async function kernelFor({ kernel, wasm, onStage }: OpenOptions): Promise<Kernel> {
  onStage?.('kernel');
  if (kernel) return typeof kernel === 'function' ? kernel() : kernel;
  shared ??= import('@polypatch/occt').then(({ loadKernel }) => loadKernel({ wasm }));
  try {
    return await shared;
  } catch (error) {
    shared = undefined; // A download that failed may work the next time.
    throw error;
  }
}
