import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { addressOf } from '../kernel/scope.js';
import type { Shape } from '../shapes/explore.js';

const PROJECTION_STEPS = 5;

/** A face's surface, evaluated without allocating. For use in a transaction. */
export class Surface {
  /** The point, and its derivatives by u and by v, after {@link Surface.evaluate}. */
  readonly values = new Float64Array(9);
  readonly isPlane: boolean;
  private readonly adaptor: KernelObject;
  private readonly results: KernelObject[];
  private readonly addresses: number[];

  constructor(
    private readonly kernel: Kernel,
    face: Shape,
  ) {
    this.adaptor = new kernel.BRepAdaptor_Surface_2(face, false);
    this.isPlane = this.adaptor.GetType() === kernel.GeomAbs_SurfaceType.GeomAbs_Plane;
    this.results = [new kernel.gp_Pnt_1(), new kernel.gp_Vec_1(), new kernel.gp_Vec_1()];
    this.addresses = this.results.map((result) => addressOf(result) / 8);
  }

  evaluate(u: number, v: number): Float64Array {
    const { results, addresses, values } = this;
    this.adaptor.D1(u, v, results[0], results[1], results[2]);
    const heap: Float64Array = this.kernel.HEAPF64;
    for (let i = 0; i < 9; i++) values[i] = heap[addresses[(i / 3) | 0] + (i % 3)];
    return values;
  }

  /** Writes the unit normal, or returns false where the surface is singular, as at a pole. */
  normal(u: number, v: number, out: Float32Array | Float64Array, at: number): boolean {
    const d = this.evaluate(u, v);
    const x = d[4] * d[8] - d[5] * d[7];
    const y = d[5] * d[6] - d[3] * d[8];
    const z = d[3] * d[7] - d[4] * d[6];
    const length = Math.sqrt(x * x + y * y + z * z);
    const speed = d[3] ** 2 + d[4] ** 2 + d[5] ** 2 + d[6] ** 2 + d[7] ** 2 + d[8] ** 2;
    if (!(length > 1e-9 * speed)) return false;
    out[at] = x / length;
    out[at + 1] = y / length;
    out[at + 2] = z / length;
    return true;
  }

  /** Whether a point is further from the surface than a limit. Its foot is sought from the given u, v. */
  isFurther(limit: number, point: number[], [u, v]: number[]): boolean {
    let nearest = Infinity;
    for (let step = 0; step < PROJECTION_STEPS; step++) {
      const d = this.evaluate(u, v);
      const [dx, dy, dz] = [point[0] - d[0], point[1] - d[1], point[2] - d[2]];
      const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (distance <= limit) return false;
      if (!(distance < 0.99 * nearest)) break;
      nearest = distance;
      const [ux, uy, uz, vx, vy, vz] = [d[3], d[4], d[5], d[6], d[7], d[8]];
      const [uu, uv, vv] = [ux * ux + uy * uy + uz * uz, ux * vx + uy * vy + uz * vz, vx * vx + vy * vy + vz * vz];
      const [alongU, alongV] = [dx * ux + dy * uy + dz * uz, dx * vx + dy * vy + dz * vz];
      const determinant = uu * vv - uv * uv;
      if (!(determinant > 0)) break;
      u += (vv * alongU - uv * alongV) / determinant;
      v += (uu * alongV - uv * alongU) / determinant;
    }
    return true;
  }
}
