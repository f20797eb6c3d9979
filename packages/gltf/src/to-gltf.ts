import type { FilledModel, Model } from '@polypatch/core';
import { type GltfOptions, resolveOptions } from './options.js';
import { toDocument } from './to-document.js';
import { Writer } from './writer.js';

export interface GltfResult {
  /** The whole file. The same model and options always give the same bytes. */
  bytes: Uint8Array<ArrayBuffer>;
  /** With curvature shading, the mean curvatures at the two ends of the colour scale, in 1/mm. */
  curvatureRange?: [low: number, high: number];
}

/**
 * Writes the document of {@link toDocument} as one file.
 *
 * @throws {InvalidInputError} If the model has no triangles.
 * @throws {InvalidOptionError} If an option has a value that is not allowed.
 * @throws {LimitError} If the format is `gltf` and the mesh takes over 256 MiB.
 * @example
 * const { bytes } = await toGltf(fillHoles(model), { compress: true });
 */
export async function toGltf(model: Model | FilledModel, options: GltfOptions = {}): Promise<GltfResult> {
  const { format, compress } = resolveOptions(options);
  const document = toDocument(model, options);
  const writer = new Writer();
  if (compress) {
    const { prepareCompression } = await import('./compress.js');
    await prepareCompression(document, writer);
  }
  const bytes = await (format === 'glb' ? writer.writeBinary(document) : writer.writeText(document));
  return { ...document.getRoot().getExtras(), bytes };
}
