import type { Piece } from '../filled-model.js';
import { norm, type Vec3, vectorAt } from '../math/vec3.js';
import type { Uv } from '../patch/surface.js';
import { surfaceOf } from '../patch/surface-of.js';
import { areaNormalOf, areaOf, type Chart, cornersOf } from './chart.js';
import type { Station } from './outline.js';

/** A point that the spline should pass through, and the place in the chart at which it should. */
export interface Sample {
  point: Vec3;
  uv: Uv;
  onBoundary: boolean;
  /** On the seam of a band, which must stay where u wraps round. */
  onSeam?: boolean;
}

/** Besides the one in each triangle, this many are spread by area. */
const SCATTERED_SAMPLES = 800;
/** The steps of the R2 sequence, which spreads any number of points evenly over a square. */
const R2 = [0.7548776662466927, 0.5698402909980532];

/** The inner vertices, and points all over the triangles: on the piece's own surface, if it has one. */
export function innerSamples(piece: Piece, chart: Chart): Sample[] {
  const surface = surfaceOf(piece.surface);
  const sampleAt = (point: Vec3, uv: Uv): Sample => ({ point, uv: chart.locate?.(point) ?? uv, onBoundary: false });
  const onLoops = new Set(piece.loops.flatMap(({ vertices }) => vertices));
  const samples = chart.uv.flatMap((uv, i) => (onLoops.has(i) ? [] : [sampleAt(vectorAt(piece.positions, i), uv)]));

  const density = SCATTERED_SAMPLES / (2 * areaOf(piece));
  for (const [a, b, c] of cornersOf(piece)) {
    const count = 1 + Math.floor(density * norm(areaNormalOf(piece, [a, b, c])));
    for (let i = 0; i < count; i++) {
      let [s, t] = R2.map((step) => (1 / 3 + i * step) % 1);
      if (s + t > 1) [s, t] = [1 - s, 1 - t];
      const mix = (at: (vertex: number) => number): number => (1 - s - t) * at(a) + s * at(b) + t * at(c);
      const point = surface
        ? surface.point(...([0, 1].map((k) => mix((vertex) => piece.uv[2 * vertex + k])) as Uv))
        : ([0, 1, 2].map((k) => mix((vertex) => piece.positions[3 * vertex + k])) as Vec3);
      samples.push(sampleAt(point, [0, 1].map((k) => mix((vertex) => chart.uv[vertex][k])) as Uv));
    }
  }
  return samples;
}

export function boundarySample({ point, from, to, share }: Station, chart: Chart): Sample {
  const [a, b] = [chart.uv[from], chart.uv[to]];
  const between = (k: number): number => (share === 1 ? b[k] : a[k] + share * (b[k] - a[k]));
  const uv = chart.locate?.(point) ?? [between(0), between(1)];
  return { point, uv, onBoundary: true, onSeam: isOnSeam(uv, chart) };
}

export const isOnSeam = ([u]: Uv, { period }: Chart): boolean => period !== undefined && (u === 0 || u === period);
