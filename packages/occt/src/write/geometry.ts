/** Plain curves and surfaces as the kernel's own. */
import type { BSplineData, FittedFace, Vec3 } from '@polypatch/core';
import type { Kernel, KernelObject } from '../kernel/kernel.js';

/** The kernel's own least tolerance. */
export const PRECISION = 1e-7;

export const toPoint = (kernel: Kernel, [x, y, z]: readonly number[]): KernelObject => new kernel.gp_Pnt_3(x, y, z);
export const fromPoint = (point: KernelObject): Vec3 => [point.X(), point.Y(), point.Z()];

export function toSurface(kernel: Kernel, surface: FittedFace['surface']): KernelObject {
  if (surface.kind === 'plane') {
    const [u, v] = [surface.uAxis, surface.vAxis].map((axis) => new kernel.gp_Dir_4(...axis));
    const frame = new kernel.gp_Ax3_3(toPoint(kernel, surface.origin), u.Crossed(v), u);
    return new kernel.Handle_Geom_Surface_2(new kernel.Geom_Plane_1(frame));
  }
  const { uKnots, vKnots, periodic, points } = surface;
  const poles = new kernel.TColgp_Array2OfPnt_2(1, points.length, 1, points[0].length);
  points.forEach((row, i) => row.forEach((point, j) => poles.SetValue(i + 1, j + 1, toPoint(kernel, point))));
  const repeats = (knots: readonly number[], ends: number): KernelObject =>
    toArray(
      kernel.TColStd_Array1OfInteger_2,
      knots.map((_, i) => (i === 0 || i === knots.length - 1 ? ends : 1)),
    );
  const [us, vs] = [uKnots, vKnots].map((knots) => toArray(kernel.TColStd_Array1OfReal_2, knots));
  const [uRepeats, vRepeats] = [repeats(uKnots, periodic ? 1 : 4), repeats(vKnots, 4)];
  const spline = new kernel.Geom_BSplineSurface_1(poles, us, vs, uRepeats, vRepeats, 3, 3, periodic, false);
  return new kernel.Handle_Geom_Surface_2(spline);
}

export function toCurve(kernel: Kernel, { degree, knots, points, weights }: BSplineData): KernelObject {
  const poles = toArray(
    kernel.TColgp_Array1OfPnt_2,
    points.map((point) => toPoint(kernel, point)),
  );
  const allWeights = toArray(kernel.TColStd_Array1OfReal_2, weights ?? points.map(() => 1));
  const spline = new kernel.Geom_BSplineCurve_2(poles, allWeights, ...toKnots(kernel, knots), degree, false, true);
  return new kernel.Handle_Geom_Curve_2(spline);
}

/** The line whose parameter is the distance from `from`. */
export function toLine(kernel: Kernel, from: Vec3, to: Vec3): KernelObject {
  const direction = new kernel.gp_Dir_4(...to.map((x, k) => x - from[k]));
  return new kernel.Handle_Geom_Curve_2(new kernel.Geom_Line_3(toPoint(kernel, from), direction));
}

/** A curve in a surface's domain, with its parameter moved from [0, 1] to an edge's range. */
export function toTrimCurve(kernel: Kernel, trim: BSplineData, [first, last]: [number, number]): KernelObject {
  const poles = toArray(
    kernel.TColgp_Array1OfPnt2d_2,
    trim.points.map(([u, v]) => new kernel.gp_Pnt2d_3(u, v)),
  );
  const knots = toKnots(
    kernel,
    trim.knots.map((t) => first * (1 - t) + last * t),
  );
  return new kernel.Handle_Geom2d_Curve_2(new kernel.Geom2d_BSplineCurve_1(poles, ...knots, trim.degree, false));
}

/** The kernel wants each knot once, and beside it how often it comes. */
function toKnots(kernel: Kernel, knots: readonly number[]): [KernelObject, KernelObject] {
  const repeats = new Map<number, number>();
  for (const knot of knots) repeats.set(knot, (repeats.get(knot) ?? 0) + 1);
  return [
    toArray(kernel.TColStd_Array1OfReal_2, [...repeats.keys()]),
    toArray(kernel.TColStd_Array1OfInteger_2, [...repeats.values()]),
  ];
}

function toArray(ArrayClass: KernelObject, items: readonly unknown[]): KernelObject {
  const array = new ArrayClass(1, items.length);
  items.forEach((item, i) => array.SetValue(i + 1, item));
  return array;
}
