import { bspline } from '../curves/bspline.js';
import { cross, rotate, sub, vectorAt } from '../math/vec3.js';
import type { SweptSurface } from '../model/geometry.js';
import type { SurfaceEvaluator } from './surface.js';

/** Evaluates a surface of extrusion or of revolution. */
export function sweptEvaluator(data: SweptSurface): SurfaceEvaluator {
  const curve = bspline(data.curve);
  if (data.kind === 'extrusion') {
    const { direction } = data;
    return (u, v, out) => {
      curve.evaluate(u, out);
      for (let k = 0; k < 3; k++) {
        out[k] += v * direction[k];
        out[6 + k] = direction[k];
      }
    };
  }
  const { origin, axis } = data;
  return (u, v, out) => {
    curve.evaluate(v, out);
    const offset = rotate(sub(vectorAt(out, 0), origin), axis, u);
    const [du, dv] = [cross(axis, offset), rotate(vectorAt(out, 1), axis, u)];
    for (let k = 0; k < 3; k++) {
      out[k] = origin[k] + offset[k];
      out[3 + k] = du[k];
      out[6 + k] = dv[k];
    }
  };
}
