import type { Model } from '@polypatch/core';
import { prepareSource } from './input/prepare.js';
import { readNetwork } from './input/network.js';
import type { OpenOptions } from './options.js';
import { toReadOptions } from './read-options.js';
import { kernelFor } from './shared-kernel.js';

/**
 * Reads STEP, IGES, BREP or a JSON curve network, however it was saved: gzipped or zipped, in UTF-16, with any line
 * ends. A network is read without the kernel.
 *
 * @throws {InvalidInputError} If the file is empty, cut off, damaged or of another kind.
 * @throws {LimitError} If it is past one of the `LIMITS`.
 */
export async function openModel(bytes: Uint8Array | ArrayBuffer, options: OpenOptions = {}): Promise<Model> {
  const { onStage } = options;
  onStage?.('read');
  const source = prepareSource(bytes);
  if (source.format === 'network') return readNetwork(source.bytes, options.name);

  const [kernel, { readModel }] = await Promise.all([kernelFor(options), import('@polypatch/occt')]);
  onStage?.('read');
  return readModel(kernel, source.bytes, { ...toReadOptions(source.format, options), onStage });
}
