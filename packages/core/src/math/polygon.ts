import { sumBy } from './numbers.js';

/** A point of a plane. */
type Point = readonly [number, number];

/** Whether a point is inside a polygon, by the even–odd rule. */
export function encloses(polygon: readonly Point[], [u, v]: Point): boolean {
  let inside = false;
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const [a, b] = [polygon[j], polygon[i]];
    if (a[1] > v !== b[1] > v && u < a[0] + ((v - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** The area of a polygon, positive if it runs counter-clockwise. */
export function signedArea(ring: readonly Point[]): number {
  return sumBy(ring, ([u, v], i) => u * ring[(i + 1) % ring.length][1] - v * ring[(i + 1) % ring.length][0]) / 2;
}
