import { clamp, range } from '../math/numbers.js';
import type { BSplineData } from '../model/geometry.js';

/** A C¹ cubic B-spline through points at the given parameters. Its slopes are those of local parabolas (Bessel's). */
export function hermiteSpline(times: readonly number[], points: readonly (readonly number[])[]): BSplineData {
  const last = points.length - 1;
  const slope = (i: number, k: number): number => (points[i + 1][k] - points[i][k]) / (times[i + 1] - times[i]);
  const handle = (i: number, towards: number): number[] => {
    const a = clamp(i - 1, 0, Math.max(last - 2, 0));
    const position = last > 1 ? (2 * times[i] - times[a] - times[a + 1]) / (times[a + 2] - times[a]) : 0;
    const reach = (times[towards] - times[i]) / 3;
    return points[i].map(
      (x, k) => x + reach * (slope(a, k) + (position && position * (slope(a + 1, k) - slope(a, k)))),
    );
  };
  return {
    degree: 3,
    knots: [times[0], times[0], ...times.flatMap((t) => [t, t]), times[last], times[last]],
    points: [points[0], ...range(last).flatMap((i) => [handle(i, i + 1), handle(i + 1, i)]), points[last]],
  };
}

/**
 * How far the inner control point of a cubic is from its end, if the cubic is to be close to a circular arc.
 *
 * @param angle The angle between the chord and the tangent at that end.
 */
export const arcHandleLength = (chord: number, angle: number): number => chord / (3 * Math.cos(angle / 2) ** 2);
