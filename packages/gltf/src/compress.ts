import type { Accessor, Document, PlatformIO, Primitive } from '@gltf-transform/core';
import { EXTMeshoptCompression, KHRMeshQuantization } from '@gltf-transform/extensions';
import { MeshoptEncoder } from 'meshoptimizer/encoder';

const UNUSED = 0xffffffff;

/**
 * Readies a document and its writer for meshopt compression. Positions are not quantized: rounding them would fold
 * the slivers that CAD meshes are full of.
 */
export async function prepareCompression(document: Document, io: PlatformIO): Promise<void> {
  await MeshoptEncoder.ready;
  const done = new Set<Accessor>();
  for (const primitive of document
    .getRoot()
    .listMeshes()
    .flatMap((mesh) => mesh.listPrimitives())) {
    const indices = primitive.getIndices();
    if (!indices || done.has(indices)) continue;
    reorder(primitive, indices);
    done.add(indices);
  }

  // The filter stores normals as bytes, which only KHR_mesh_quantization allows.
  document.createExtension(KHRMeshQuantization).setRequired(true);
  document
    .createExtension(EXTMeshoptCompression)
    .setRequired(true)
    .setEncoderOptions({ method: EXTMeshoptCompression.EncoderMethod.FILTER });
  io.registerExtensions([EXTMeshoptCompression, KHRMeshQuantization]);
  io.registerDependencies({ 'meshopt.encoder': MeshoptEncoder });
}

/** The codec stores differences, so it wants neighbouring triangles and vertices to follow each other. */
function reorder(primitive: Primitive, indices: Accessor): void {
  const order = new Uint32Array(indices.getArray() ?? []);
  const [places, vertexCount] = MeshoptEncoder.reorderMesh(order, true, true);
  indices.getArray()?.set(order);
  for (const attribute of primitive.listAttributes()) {
    const before = attribute.getArray() ?? [];
    const after = new Float32Array(3 * vertexCount);
    places.forEach((place, vertex) => {
      if (place !== UNUSED) for (let k = 0; k < 3; k++) after[3 * place + k] = before[3 * vertex + k];
    });
    attribute.setArray(after);
  }
}
