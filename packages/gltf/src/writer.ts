import { type Document, type JSONDocument, WebIO } from '@gltf-transform/core';
import { LimitError } from '@polypatch/core';

/** With its base64 a larger buffer would not fit in a string, here or in the program that reads it. */
const MAX_EMBEDDED_BYTES = 256 * 2 ** 20;

/** Writes documents to bytes, in Node and in a browser. */
export class Writer extends WebIO {
  /** glTF-Transform leaves out a move of under 0.01 mm as noise. In a small mechanism it is a fit, so put it back. */
  override async writeJSON(document: Document, options?: Parameters<WebIO['writeJSON']>[1]): Promise<JSONDocument> {
    const written = await super.writeJSON(document, options);
    const nodes = document.getRoot().listNodes();
    written.json.nodes?.forEach((definition, index) => {
      const translation = nodes[index].getTranslation();
      const rotation = nodes[index].getRotation();
      if (translation.some((value) => value !== 0)) definition.translation = translation;
      if (rotation.slice(0, 3).some((value) => value !== 0)) definition.rotation = rotation;
    });
    return written;
  }

  /** A `.gltf` that holds its own buffer, so that there is no second file to lose or to overwrite. */
  async writeText(document: Document): Promise<Uint8Array<ArrayBuffer>> {
    const { json, resources } = await this.writeJSON(document);
    for (const buffer of json.buffers ?? []) {
      if (buffer.uri) buffer.uri = toDataUri(resources[buffer.uri]);
    }
    return new TextEncoder().encode(`${JSON.stringify(json, null, 2)}\n`);
  }
}

function toDataUri(bytes: Uint8Array): string {
  if (bytes.length > MAX_EMBEDDED_BYTES) {
    throw new LimitError(
      `The mesh is over the limit of ${MAX_EMBEDDED_BYTES / 2 ** 20} MiB for gltf. Write it as glb.`,
    );
  }
  const chunkSize = 3 * 4096; // A multiple of three, so that only the last chunk is padded.
  let uri = 'data:application/octet-stream;base64,';
  for (let start = 0; start < bytes.length; start += chunkSize) {
    uri += btoa(String.fromCharCode(...bytes.subarray(start, start + chunkSize)));
  }
  return uri;
}
