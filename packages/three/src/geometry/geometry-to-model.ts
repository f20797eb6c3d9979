import { InvalidInputError, meshModel, type Model } from '@polypatch/core';
import type { BufferAttribute, BufferGeometry, InterleavedBufferAttribute } from 'three';

/**
 * The triangles of a geometry, indexed or not, as a model of one part: for core's `fillHoles` or a `HoleController`.
 *
 * @throws {InvalidInputError} If the geometry has no positions, or they make no triangles.
 */
export function geometryToModel(geometry: BufferGeometry): Model {
  const { position, normal } = geometry.attributes;
  if (position?.itemSize !== 3) throw new InvalidInputError('The geometry has no "position" attribute of x, y and z.');
  return meshModel({
    positions: valuesOf(position),
    normals: normal && new Float32Array(valuesOf(normal)),
    indices: geometry.index ? new Uint32Array(geometry.index.array) : undefined,
  });
}

/** Reads through the attribute, as it may be interleaved or quantized. */
function valuesOf(attribute: BufferAttribute | InterleavedBufferAttribute): Float64Array {
  const values = new Float64Array(3 * attribute.count);
  for (let i = 0; i < attribute.count; i++) {
    values[3 * i] = attribute.getX(i);
    values[3 * i + 1] = attribute.getY(i);
    values[3 * i + 2] = attribute.getZ(i);
  }
  return values;
}
