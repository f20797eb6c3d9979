import { minBy } from './numbers.js';
import { type Vec3, areaAlong, areaNormal, distance, dot, lerp, norm, sub, vectorAt } from './vec3.js';

/** A triangle with what the geometric tests ask of it worked out once. */
export interface Triangle {
  corners: [Vec3, Vec3, Vec3];
  /** Of unit length, or zero if the triangle has no area. */
  normal: Vec3;
  area: number;
  /** The least of its three heights. */
  height: number;
}

export function triangleOf(a: Vec3, b: Vec3, c: Vec3): Triangle {
  const normal = areaNormal(a, b, c);
  const twiceArea = norm(normal);
  for (let k = 0; k < 3; k++) normal[k] /= twiceArea || 1;
  const longest = Math.max(distance(a, b), distance(b, c), distance(c, a));
  return { corners: [a, b, c], normal, area: twiceArea / 2, height: twiceArea / (longest || 1) };
}

/** Reads one triangle of an indexed mesh. */
export function triangleAt(positions: ArrayLike<number>, indices: ArrayLike<number>, index: number): Triangle {
  const at = 3 * index;
  return triangleOf(
    vectorAt(positions, indices[at]),
    vectorAt(positions, indices[at + 1]),
    vectorAt(positions, indices[at + 2]),
  );
}

export function centroidOf({ corners: [a, b, c] }: Triangle): Vec3 {
  return [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3, (a[2] + b[2] + c[2]) / 3];
}

/** The signed distance of a point from a triangle's plane. */
export function heightOver({ corners, normal }: Triangle, point: Vec3): number {
  const a = corners[0];
  return (point[0] - a[0]) * normal[0] + (point[1] - a[1]) * normal[1] + (point[2] - a[2]) * normal[2];
}

/** A barycentric coordinate down to minus this counts as zero, so that rounding lets no point slip between neighbours. */
const EDGE_SLACK = 1e-9;

/** Whether a point lies straight over or under a triangle, its edges included. */
export function isOver({ corners, normal, area }: Triangle, point: Vec3): boolean {
  const slack = -EDGE_SLACK * area;
  return (
    area > 0 &&
    areaAlong(corners[0], corners[1], point, normal) >= slack &&
    areaAlong(corners[1], corners[2], point, normal) >= slack &&
    areaAlong(corners[2], corners[0], point, normal) >= slack
  );
}

/** Where on the segment from `a` (0) to `b` (1) a point is nearest. */
export function parameterAlong(point: Vec3, a: Vec3, b: Vec3): number {
  const chord = sub(b, a);
  return Math.min(1, Math.max(0, dot(sub(point, a), chord) / (dot(chord, chord) || 1)));
}

export function distanceToSegment(point: Vec3, a: Vec3, b: Vec3): number {
  return distance(point, lerp(a, b, parameterAlong(point, a, b)));
}

/** The barycentric coordinates of a triangle's nearest point. */
export function nearestWeights(point: Vec3, triangle: Triangle): number[] {
  const { corners, normal } = triangle;
  const sides = [0, 1, 2].map((k) => [corners[(k + 1) % 3], corners[(k + 2) % 3]] as const);
  if (isOver(triangle, point)) {
    const areas = sides.map(([a, b]) => areaAlong(a, b, point, normal));
    return areas.map((part) => part / (areas[0] + areas[1] + areas[2]));
  }
  const side = minBy([0, 1, 2], (k) => distanceToSegment(point, ...sides[k]));
  const along = parameterAlong(point, ...sides[side]);
  return [0, 1, 2].map((k) => [0, 1 - along, along][(k - side + 3) % 3]);
}

export function distanceToTriangle(point: Vec3, triangle: Triangle): number {
  if (isOver(triangle, point)) return Math.abs(heightOver(triangle, point));
  const [a, b, c] = triangle.corners;
  return Math.min(distanceToSegment(point, a, b), distanceToSegment(point, b, c), distanceToSegment(point, c, a));
}
