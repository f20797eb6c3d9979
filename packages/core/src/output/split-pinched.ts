import { lerp, vectorAt } from '../math/vec3.js';
import { nextHalfEdge, triangleOfHalfEdge } from '../mesh/half-edges.js';
import type { IndexedSurface } from './indexed-surface.js';

type Triangles = Omit<IndexedSurface, 'isManifold'>;

/**
 * A body that touches itself along one edge keeps a single fan at both ends of it, so the edge still has several pairs
 * of triangles. Each pair but the first gets a vertex of its own at the middle of the edge, which changes no shape.
 *
 * @param pinched The half-edges of each such edge.
 */
export function splitPinchedEdges(surface: Triangles, pinched: number[][], twins: Int32Array): Triangles {
  const [positions, indices, sources] = [surface.positions, surface.indices, surface.sources].map((array) =>
    Array.from(array),
  );
  const middleOf = new Map<number, number>();
  for (const h of pinched.flatMap((halfEdges) => halfEdges.filter((one) => one < twins[one]).slice(1))) {
    middleOf.set(h, positions.length / 3).set(twins[h], positions.length / 3);
    positions.push(...lerp(vectorAt(positions, indices[h]), vectorAt(positions, indices[nextHalfEdge(h)]), 0.5));
  }
  for (const triangle of new Set([...middleOf.keys()].map(triangleOfHalfEdge))) {
    const sides = [0, 1, 2].map((k) => 3 * triangle + k);
    const [first, ...others] = split(
      sides.map((h) => indices[h]),
      sides.map((h) => middleOf.get(h)),
    );
    indices.splice(3 * triangle, 3, ...first);
    indices.push(...others.flat());
    sources.push(...others.map(() => sources[triangle]));
  }
  return {
    positions: Float64Array.from(positions),
    indices: Uint32Array.from(indices),
    sources: Uint32Array.from(sources),
  };
}

/** Cuts a triangle from each vertex that lies on one of its sides to the opposite corner. */
function split(corners: number[], middles: (number | undefined)[]): number[][] {
  const side = middles.findIndex((vertex) => vertex !== undefined);
  const middle = middles[side];
  if (middle === undefined) return [corners];
  const [from, to, apex] = [0, 1, 2].map((k) => corners[(side + k) % 3]);
  return [
    ...split([apex, from, middle], [middles[(side + 2) % 3]]),
    ...split([to, apex, middle], [middles[(side + 1) % 3]]),
  ];
}
