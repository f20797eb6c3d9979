import { centroidOf } from './triangle.js';
import type { TriangleSet } from './triangle-set.js';

/** At most this many triangles of each mesh are sampled. */
const MAX_SAMPLED = 400;

/** The largest distance from either mesh to the other, sampled at a corner and the centroid of their triangles. */
export function distanceBetween(a: TriangleSet, b: TriangleSet): number {
  return Math.max(farthest(a, b), farthest(b, a));
}

function farthest(from: TriangleSet, to: TriangleSet): number {
  const stride = Math.ceil(from.count / MAX_SAMPLED);
  let most = 0;
  for (let i = 0; i < from.count; i += stride) {
    const triangle = from.at(i);
    for (const point of [centroidOf(triangle), triangle.corners[i % 3]]) most = Math.max(most, to.distanceTo(point));
  }
  return most;
}
