import { type Accessor, type Document, type GLTF, Primitive } from '@gltf-transform/core';
import type { Mesh, Vec3 } from '@polypatch/core';
import type { CurvatureShading } from './curvature-shading.js';
import { type Frame, writeNormals, writePositions } from './frame.js';

/** What all the primitives of one part have in common. */
export interface Layout {
  document: Document;
  frame: Frame;
  anchor: Vec3;
  shading?: CurvatureShading;
}

/** The index 65535 restarts a strip, and glTF forbids it. */
const MAX_SHORT_VERTICES = 65535;

/** Joins meshes into one primitive. They keep their own vertices, so the edges between them stay sharp. */
export function createTriangles(meshes: Mesh[], { document, frame, anchor, shading }: Layout): Primitive {
  const vertexCount = meshes.reduce((sum, mesh) => sum + mesh.positions.length / 3, 0);
  const indexCount = meshes.reduce((sum, mesh) => sum + mesh.indices.length, 0);
  const positions = new Float32Array(3 * vertexCount);
  const normals = new Float32Array(3 * vertexCount);
  const colours = new Float32Array(shading ? 3 * vertexCount : 0);
  const indices = vertexCount > MAX_SHORT_VERTICES ? new Uint32Array(indexCount) : new Uint16Array(indexCount);

  let firstVertex = 0;
  let next = 0;
  for (const mesh of meshes) {
    writePositions(positions.subarray(3 * firstVertex), mesh.positions, frame, anchor);
    writeNormals(normals.subarray(3 * firstVertex), mesh.normals, frame);
    shading?.writeColours(colours.subarray(3 * firstVertex), mesh);
    for (let i = 0; i < mesh.indices.length; i++) indices[next++] = firstVertex + mesh.indices[i];
    firstVertex += mesh.positions.length / 3;
  }

  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', createAccessor(document, 'VEC3', positions))
    .setAttribute('NORMAL', createAccessor(document, 'VEC3', normals))
    .setIndices(createAccessor(document, 'SCALAR', indices));
  return shading ? primitive.setAttribute('COLOR_0', createAccessor(document, 'VEC3', colours)) : primitive;
}

/** Joins lists of segments, each given by its two ends, into one primitive. */
export function createLines(lists: Float64Array[], { document, frame, anchor }: Layout): Primitive {
  const positions = new Float32Array(lists.reduce((sum, ends) => sum + ends.length, 0));
  let next = 0;
  for (const ends of lists) {
    writePositions(positions.subarray(next), ends, frame, anchor);
    next += ends.length;
  }
  return document
    .createPrimitive()
    .setMode(Primitive.Mode.LINES)
    .setAttribute('POSITION', createAccessor(document, 'VEC3', positions));
}

function createAccessor(
  document: Document,
  type: GLTF.AccessorType,
  array: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer> | Uint16Array<ArrayBuffer>,
): Accessor {
  return document.createAccessor('', document.getRoot().listBuffers()[0]).setType(type).setArray(array);
}
