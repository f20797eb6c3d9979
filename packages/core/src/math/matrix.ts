/** Affine maps as column-major 4 × 4 matrices, like those of a model's instances. */
import { type Box, boxOf } from './box.js';
import { range, sumBy } from './numbers.js';
import { type Vec3, add, cross, dot, scale, unit } from './vec3.js';

export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

const columnOf = (m: Matrix, k: number): Vec3 => [m[4 * k], m[4 * k + 1], m[4 * k + 2]];

export function multiply(a: Matrix, b: Matrix): Matrix {
  return IDENTITY.map((_, i) => sumBy(range(4), (k) => a[4 * k + (i % 4)] * b[i - (i % 4) + k]));
}

/** Negative if the map mirrors. */
export const determinantOf = (m: Matrix): number => dot(columnOf(m, 0), cross(columnOf(m, 1), columnOf(m, 2)));

/** The factor by which the map changes lengths, if it does so equally in all directions. */
export const scaleOf = (m: Matrix): number => Math.cbrt(Math.abs(determinantOf(m)));

export function invert(m: Matrix): Matrix {
  const [x, y, z, origin] = range(4).map((k) => columnOf(m, k));
  const rows = [cross(y, z), cross(z, x), cross(x, y)].map((row) => scale(row, 1 / determinantOf(m)));
  const linear = range(3).flatMap((k) => [...rows.map((row) => row[k]), 0]);
  return [...linear, ...rows.map((row) => -dot(row, origin)), 1];
}

function mapVector(m: Matrix, [x, y, z]: Vec3): Vec3 {
  return [m[0] * x + m[4] * y + m[8] * z, m[1] * x + m[5] * y + m[9] * z, m[2] * x + m[6] * y + m[10] * z];
}

export const mapPoint = (m: Matrix, point: Vec3): Vec3 => add(mapVector(m, point), columnOf(m, 3));

/** Maps a unit tangent or normal. Placements keep angles, so the two are mapped alike. */
export const mapDirection = (m: Matrix, direction: Vec3): Vec3 => unit(mapVector(m, direction));

/** The box round a mapped box. */
export function mapBox(m: Matrix, { low, high }: Box): Box {
  const corner = (bits: number): Vec3 => [
    (bits & 1 ? high : low)[0],
    (bits & 2 ? high : low)[1],
    (bits & 4 ? high : low)[2],
  ];
  return boxOf(range(8).map((bits) => mapPoint(m, corner(bits))));
}

/** Nine decimals are far above the rounding of a product of matrices, and far below any real difference. */
const DECIMALS = 1e9;

/** A text that is the same for matrices that are the same. */
export const keyOf = (m: Matrix): string => m.map((x) => Math.round(x * DECIMALS)).join();
