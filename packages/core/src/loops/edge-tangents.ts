import { bspline } from '../curves/bspline.js';
import type { Curve } from '../curves/curve.js';
import { type Vec3, scale, unit } from '../math/vec3.js';
import type { Edge, EdgeCurve } from '../model.js';

const evaluators = new WeakMap<EdgeCurve, Curve>();

/** An edge's exact curve, built once however many segments ask. */
export function curveOf(data: EdgeCurve): Curve {
  const curve = evaluators.get(data) ?? bspline(data);
  evaluators.set(data, curve);
  return curve;
}

/** The unit tangents at both ends of the step between two neighbouring vertices of an edge, if it has a curve. */
export function tangentsOf({ curve }: Edge, from: number, to: number): [Vec3, Vec3] | undefined {
  if (!curve) return undefined;
  const [first, last] = curve.range;
  const [a, b] = [from, to].map((vertex) => (curve.parameters[vertex] - first) / (last - first));
  // Just inside the step, for the curve may have a kink at the vertex, or stand still there.
  const tangentAt = (share: number): Vec3 => scale(unit(curveOf(curve).derivative(a + share * (b - a))), to - from);
  return [tangentAt(1e-7), tangentAt(1 - 1e-7)];
}
