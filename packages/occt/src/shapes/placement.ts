import type { Kernel, KernelObject } from '../kernel/kernel.js';
import type { Shape } from './explore.js';

/** A `TopLoc_Location` as a column-major 4 × 4 matrix, or nothing for the identity. */
export function matrixOf(location: KernelObject): number[] | undefined {
  if (location.IsIdentity()) return undefined;
  const transform = location.Transformation();
  // Adding zero turns −0 into 0.
  const matrix = [1, 2, 3, 4].flatMap((column) => [
    ...[1, 2, 3].map((row) => transform.Value(row, column) + 0),
    column === 4 ? 1 : 0,
  ]);
  return matrix.every((value, i) => value === (i % 5 === 0 ? 1 : 0)) ? undefined : matrix;
}

export function isMirrored(shape: Shape): boolean {
  const location = shape.Location_1();
  return !location.IsIdentity() && location.Transformation().IsNegative();
}

/** The shape in its own frame. */
export const unplaced = (kernel: Kernel, shape: Shape): Shape => shape.Located(new kernel.TopLoc_Location_1(), false);

/** Transforms x, y, z triples in place. */
export function transformPoints(points: number[], m: number[] | undefined): number[] {
  for (let i = 0; m && i < points.length; i += 3) {
    const [x, y, z] = [points[i], points[i + 1], points[i + 2]];
    for (let k = 0; k < 3; k++) points[i + k] = m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k];
  }
  return points;
}
