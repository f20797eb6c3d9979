/** Affine placements as column-major 4 × 4 matrices. `undefined` stands for the identity. */
import { invert as inverseOf, multiply } from '@polypatch/core/internal';
import type { Kernel } from '../kernel/kernel.js';
import type { Shape } from '../shapes/explore.js';

export type Matrix = number[] | undefined;

/** The matrix that takes the unit vectors to three axes, and the origin to a point. */
export function fromFrame(axes: readonly (readonly number[])[], origin: readonly number[]): Matrix {
  return simplified([...axes.flatMap((axis) => [...axis, 0]), ...origin, 1]);
}

/** `inner`, and then `outer`. */
export const compose = (outer: Matrix, inner: Matrix): Matrix =>
  outer && inner ? simplified(multiply(outer, inner)) : (outer ?? inner);

export const invert = (m: Matrix): Matrix => m && simplified(inverseOf(m));

/** The kernel's placements can rotate, mirror and scale evenly. */
export function placeShape(kernel: Kernel, shape: Shape, m: Matrix): Shape {
  if (!m) return shape;
  const transform = new kernel.gp_Trsf_1();
  transform.SetValues(...[0, 1, 2].flatMap((row) => [m[row], m[4 + row], m[8 + row], m[12 + row]]));
  return shape.Moved(new kernel.TopLoc_Location_2(transform), false);
}

/** Adding zero makes 0 of −0. */
const simplified = (m: readonly number[]): Matrix =>
  m.every((value, i) => value === (i % 5 === 0 ? 1 : 0)) ? undefined : m.map((value) => value + 0);
