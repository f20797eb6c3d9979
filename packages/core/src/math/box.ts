import { type Vec3, distance, lerp } from './vec3.js';

/** An axis-aligned bounding box. */
export interface Box {
  low: Vec3;
  high: Vec3;
}

const emptyBox = (): Box => ({ low: [Infinity, Infinity, Infinity], high: [-Infinity, -Infinity, -Infinity] });

/** The box round any number of points, or of flat x, y, z arrays. */
export function boxOf(arrays: Iterable<ArrayLike<number>>): Box {
  const { low, high } = emptyBox();
  for (const flat of arrays) {
    for (let i = 0; i < flat.length; i += 3) {
      for (let k = 0; k < 3; k++) {
        if (flat[i + k] < low[k]) low[k] = flat[i + k];
        if (flat[i + k] > high[k]) high[k] = flat[i + k];
      }
    }
  }
  return { low, high };
}

/** The length of a box's diagonal; zero for an empty box. */
export const diagonal = ({ low, high }: Box): number => (low[0] <= high[0] ? distance(low, high) : 0);

export const centreOf = ({ low, high }: Box): Vec3 => lerp(low, high, 0.5);

export function grow({ low, high }: Box, margin: number): Box {
  return {
    low: [low[0] - margin, low[1] - margin, low[2] - margin],
    high: [high[0] + margin, high[1] + margin, high[2] + margin],
  };
}

export function overlaps(a: Box, b: Box): boolean {
  for (let k = 0; k < 3; k++) if (a.low[k] > b.high[k] || b.low[k] > a.high[k]) return false;
  return true;
}

export function contains(outer: Box, inner: Box): boolean {
  for (let k = 0; k < 3; k++) if (inner.low[k] < outer.low[k] || inner.high[k] > outer.high[k]) return false;
  return true;
}

/** Zero for a point inside. */
export function distanceToBox(point: Vec3, { low, high }: Box): number {
  let sum = 0;
  for (let k = 0; k < 3; k++) sum += Math.max(0, low[k] - point[k], point[k] - high[k]) ** 2;
  return Math.sqrt(sum);
}
