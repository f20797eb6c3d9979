/** A face's mesh in the making, and the checks that it must pass. */
import type { Vec3 } from '@polypatch/core';
import { add, areaNormal, boxOf, diagonal, dot, norm, pairKey, vectorAt, VertexIndex } from '@polypatch/core/internal';

/** As a `Mesh`, with the normals still in double precision. */
export interface FaceMesh {
  positions: Float64Array;
  normals: Float64Array;
  indices: Uint32Array;
}

export const emptyMesh = (): FaceMesh => ({
  positions: new Float64Array(),
  normals: new Float64Array(),
  indices: new Uint32Array(),
});

/** Whether the triangles end on the given polylines and nowhere else. Without triangles: whether those enclose nothing. */
export function isBoundedBy({ positions, indices }: FaceMesh, polylines: readonly (readonly Vec3[])[]): boolean {
  const welded = new VertexIndex(polylines.reduce((sum, { length }) => sum + length, positions.length / 3));
  const vertices = new Int32Array(positions.length / 3).map((_, i) => welded.add(positions, i));
  // Every side comes an even number of times if the polylines are counted in.
  const odd = new Set<number>();
  const toggle = (a: number, b: number): void => {
    const key = pairKey(Math.min(a, b), Math.max(a, b));
    if (a !== b && !odd.delete(key)) odd.add(key);
  };
  for (let i = 0; i < indices.length; i++) toggle(vertices[indices[i]], vertices[indices[i % 3 === 2 ? i - 2 : i + 1]]);
  for (const polyline of polylines) {
    const ids = polyline.map((point) => welded.add(point));
    for (let i = 1; i < ids.length; i++) toggle(ids[i - 1], ids[i]);
  }
  return odd.size === 0;
}

/** A triangle is out of line with the surface if the cosine of the angle between their normals is below this. */
const MIN_AGREEMENT = 0.25;

/** The fraction of a mesh's area that stands on edge or is turned over. It is large where a mesh is crumpled. */
export function crumpledFraction({ positions, normals, indices }: FaceMesh): number {
  let [crumpled, total] = [0, 0];
  for (let t = 0; t < indices.length; t += 3) {
    const [a, b, c] = [indices[t], indices[t + 1], indices[t + 2]];
    const normal = areaNormal(vectorAt(positions, a), vectorAt(positions, b), vectorAt(positions, c));
    const expected = add(add(vectorAt(normals, a), vectorAt(normals, b)), vectorAt(normals, c));
    const area = norm(normal);
    total += area;
    if (!(dot(normal, expected) >= MIN_AGREEMENT * area * norm(expected))) crumpled += area;
  }
  return crumpled / (total || 1);
}

/** Whether a mesh is wider on average than a length, taking the diagonal of its box as its own length. */
export function isWide({ positions, indices }: FaceMesh, width: number): boolean {
  let twiceArea = 0;
  for (let t = 0; t < indices.length; t += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => vectorAt(positions, indices[t + k]));
    twiceArea += norm(areaNormal(a, b, c));
  }
  return twiceArea / 2 > width * diagonal(boxOf([positions]));
}
