import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { maxOf } from '../math/numbers.js';
import type { Uv } from '../patch/surface.js';
import { nextHalfEdge, pairKey, triangleOfHalfEdge } from '../topology/half-edges.js';

/**
 * The constrained Delaunay triangulation of what lies to the left of some rings, with every vertex kept. Vertices
 * are numbered through all rings in turn. Returns nothing if the rings cross, or do not enclose a region.
 */
export function triangulate(rings: readonly (readonly Uv[])[]): number[] | undefined {
  const points = rings.flat();
  const edges = edgesOf(rings);
  const delaunay = new Delaunator(framed(points));
  try {
    new Constrainautor(delaunay, edges);
  } catch {
    return undefined;
  }

  // Delaunator's triangles run clockwise, so those inside run against the rings.
  const { triangles, halfedges } = delaunay;
  const walls = new Set(edges.map(([from, to]) => pairKey(to, from)));
  const isWall = (h: number): boolean => walls.has(pairKey(triangles[h], triangles[nextHalfEdge(h)]));
  const inside = new Set<number>();
  for (let h = 0; h < triangles.length; h++) if (isWall(h)) inside.add(triangleOfHalfEdge(h));

  const indices: number[] = [];
  for (const triangle of inside) {
    for (let h = 3 * triangle + 2; h >= 3 * triangle; h--) {
      if (triangles[h] >= points.length) return undefined;
      if (!isWall(h)) inside.add(triangleOfHalfEdge(halfedges[h]));
      indices.push(triangles[h]);
    }
  }
  return indices;
}

/** The edges of the rings. Where rings touch, the first of the vertices in that place stands for them all. */
function edgesOf(rings: readonly (readonly Uv[])[]): [number, number][] {
  const seen = new Map<number, Map<number, number>>();
  let count = 0;
  return rings.flatMap((ring) => {
    const vertices = ring.map(([u, v]) => {
      const column = seen.get(u) ?? new Map<number, number>();
      const vertex = column.get(v) ?? count;
      seen.set(u, column.set(v, vertex));
      count++;
      return vertex;
    });
    return vertices.map((vertex, i): [number, number] => [vertex, vertices[(i + 1) % ring.length]]);
  });
}

/**
 * The points at unit size, in a frame of four more. The frame keeps rows of collinear points off the convex hull,
 * where rounding would make slivers of them.
 */
function framed(points: readonly Uv[]): Float64Array {
  // A power of two, so that scaling is exact.
  const scale = 2 ** -Math.ceil(Math.log2(maxOf(points, ([u, v]) => Math.max(Math.abs(u), Math.abs(v))) || 1));
  const coordinates = new Float64Array(2 * points.length + 8);
  points.forEach(([u, v], i) => {
    coordinates[2 * i] = u * scale;
    coordinates[2 * i + 1] = v * scale;
  });
  coordinates.set([-4, -4.1, 4.2, -4.3, 4.4, 4.5, -4.6, 4.7], 2 * points.length);
  return coordinates;
}
