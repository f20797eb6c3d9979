import { InvalidInputError, type Model, parseNetwork } from '@polypatch/core';
import { prepareSource } from './input/prepare.js';
import { decodeText } from './input/text.js';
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
  if (source.format === 'network') return parseNetwork(parseJson(decodeText(source.bytes)), options.name);

  const [kernel, { readModel }] = await Promise.all([kernelFor(options), import('@polypatch/occt')]);
  onStage?.('read');
  return readModel(kernel, source.bytes, { ...toReadOptions(source.format, options), onStage });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new InvalidInputError(`The file starts like a JSON curve network, but is not valid JSON: ${cause}.`);
  }
}
