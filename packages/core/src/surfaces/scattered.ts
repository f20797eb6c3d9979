import { maxOf, range } from '../math/numbers.js';
import type { Vec3 } from '../math/vec3.js';
import { solveAugmented } from '../numeric/gauss.js';
import { type Surface, type Uv, surfaceFrom } from './surface.js';

/** A point that a surface passes through, and where in its domain. */
export interface Pin {
  uv: Uv;
  point: Vec3;
}

/** In units of the domain's extent, cubed. It keeps the system regular where pins coincide, and moves none visibly. */
const SMOOTHING = 1e-7;

/**
 * A smooth surface through scattered pins, defined on the whole plane. It is the cubic spline of Duchon, "Splines
 * minimizing rotation-invariant semi-norms in Sobolev spaces" (1977), https://doi.org/10.1007/BFb0086566. Making it
 * takes time cubic in the number of pins.
 */
export function surfaceThrough(pins: readonly Pin[]): Surface {
  const [u0, v0] = pins[0].uv;
  const extent = maxOf(pins, ({ uv }) => Math.hypot(uv[0] - u0, uv[1] - v0));
  const centres = pins.map(({ uv }) => [1, (uv[0] - u0) / extent, (uv[1] - v0) / extent]);
  const weights = solveAugmented([
    ...centres.map((a, i) => [
      ...centres.map((b) => (a === b ? SMOOTHING : Math.hypot(a[1] - b[1], a[2] - b[2]) ** 3)),
      ...a,
      ...pins[i].point,
    ]),
    ...range(3).map((k) => [...centres.map((centre) => centre[k]), 0, 0, 0, 0, 0, 0]),
  ]);
  const [constant, alongU, alongV] = weights.slice(pins.length);

  // prettier-ignore
  return surfaceFrom((u, v, out) => {
    const x = (u - u0) / extent, y = (v - v0) / extent;
    for (let k = 0; k < 3; k++) {
      out[k] = constant[k] + alongU[k] * x + alongV[k] * y;
      out[3 + k] = alongU[k] / extent;
      out[6 + k] = alongV[k] / extent;
    }
    for (let i = 0; i < centres.length; i++) {
      const dx = x - centres[i][1], dy = y - centres[i][2], r = Math.sqrt(dx * dx + dy * dy);
      const slope = (3 * r) / extent;
      for (let k = 0; k < 3; k++) {
        out[k] += weights[i][k] * r * r * r;
        out[3 + k] += weights[i][k] * slope * dx;
        out[6 + k] += weights[i][k] * slope * dy;
      }
    }
  }, pins[0].uv);
}
