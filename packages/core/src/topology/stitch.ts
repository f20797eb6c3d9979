import { DisjointSets } from '../math/disjoint-sets.js';
import { pushTo, sortBy } from '../math/numbers.js';
import { parameterAlong } from '../math/triangle.js';
import { type Vec3, distance, flatten, lerp, unflatten, unit, vectorAt } from '../math/vec3.js';
import type { Face, Part } from '../model/model.js';
import { nextHalfEdge, triangleOfHalfEdge } from '../mesh/half-edges.js';
import type { WeldedMesh } from './welded-mesh.js';

/** What sewing has decided, in terms of the welded vertices. */
export interface Stitches {
  /** Vertices that become one. */
  merged: DisjointSets;
  /** The vertices to be put on each half-edge. */
  inserted: Map<number, number[]>;
}

export function noStitches({ vertices }: WeldedMesh): Stitches {
  return { merged: new DisjointSets(vertices.count), inserted: new Map() };
}

/** The part with its vertices moved together and its triangles split. */
export function applyStitches(welded: WeldedMesh, { merged, inserted }: Stitches): Part {
  const placeOf = (vertex: number): Vec3 => vectorAt(welded.triangles.positions, merged.find(vertex));
  const moved = (positions: Float64Array): Vec3[] =>
    unflatten(positions).map((point) => {
      const vertex = welded.vertices.find(point);
      return vertex < 0 ? point : placeOf(vertex);
    });

  const splitsOf = new Map<number, Split[]>();
  for (const [halfEdge, vertices] of inserted) {
    const triangle = triangleOfHalfEdge(halfEdge);
    const added = new Set(vertices.map((vertex) => merged.find(vertex)));
    for (const h of [halfEdge, nextHalfEdge(halfEdge)]) added.delete(merged.find(welded.corners[h]));
    const points = [...added].map(placeOf);
    pushTo(splitsOf, welded.faceOf[triangle], { offset: welded.offsetOf[triangle], side: halfEdge % 3, points });
  }

  const { part } = welded;
  // Most faces are nowhere near a stitch, and are kept as they are.
  const changed = new Set(splitsOf.keys());
  welded.corners.forEach((vertex, h) => {
    if (merged.find(vertex) !== vertex) changed.add(welded.faceOf[triangleOfHalfEdge(h)]);
  });
  return {
    ...part,
    faces: part.faces.map((face, index) =>
      changed.has(index) ? withSplits(face, moved(face.positions), splitsOf.get(index) ?? []) : face,
    ),
    edges: part.edges.map((edge) => ({ ...edge, positions: flatten(moved(edge.positions)) })),
  };
}

/** Points to be put on one side of the triangle that starts at `offset` in a face's indices. */
interface Split {
  offset: number;
  side: number;
  points: Vec3[];
}

function withSplits(face: Face, points: Vec3[], splits: Split[]): Face {
  const normals = unflatten(face.normals);
  const indices = Array.from(face.indices);
  const piecesOf = new Map<number, number[]>();

  for (const { offset, side, points: added } of splits) {
    const [from, to] = [face.indices[offset + side], face.indices[offset + ((side + 1) % 3)]];
    const parameterOf = (point: Vec3): number => parameterAlong(point, points[from], points[to]);
    // The triangle may have been split on another side already: find the piece that has this one.
    const pieces = piecesOf.get(offset) ?? [offset, offset + 1, offset + 2];
    piecesOf.set(offset, pieces);
    const corner = (h: number, by: number): number => h - (h % 3) + ((h + by) % 3);
    const h = pieces.find((h) => indices[h] === from && indices[corner(h, 1)] === to) ?? offset + side;

    for (const point of sortBy(added, parameterOf)) {
      normals.push(unit(lerp(normals[from], normals[to], parameterOf(point))));
      const vertex = points.push(point) - 1;
      const end = indices.push(indices[h], vertex, indices[corner(h, 2)]);
      pieces.push(end - 3, end - 2, end - 1);
      indices[h] = vertex;
    }
  }
  return {
    ...face,
    positions: flatten(points),
    normals: new Float32Array(flatten(normals)),
    indices: new Uint32Array(withoutCollapsed(indices, points)),
  };
}

/** Merging two corners of a triangle leaves nothing of it. */
export function withoutCollapsed(indices: number[], points: Vec3[]): number[] {
  const isCollapsed = (at: number): boolean =>
    [0, 1, 2].some((k) => distance(points[indices[at + k]], points[indices[at + ((k + 1) % 3)]]) === 0);
  return indices.filter((_, i) => !isCollapsed(i - (i % 3)));
}
