import type { Piece } from '../model/patch.js';
import { norm, type Vec3, vectorAt } from '../math/vec3.js';
import type { Uv } from '../surfaces/surface.js';
import { surfaceOf } from '../surfaces/surface-of.js';
import type { Basis } from './basis.js';
import { areaNormalOf, areaOf, type Chart, cornersOf } from './chart.js';
import type { BoundaryCurve } from './boundary-curve.js';
import type { Outline } from './stations.js';

/** A point that the spline should pass through, and the place in the chart at which it should. */
export interface Sample {
  point: Vec3;
  uv: Uv;
  /** For a point of the boundary: its curve, and its parameter there. */
  on?: { curve: BoundaryCurve; t: number };
  /** On the seam of a band, which must stay where u wraps round. */
  onSeam?: boolean;
  /** The unit normal that a plate should have there. */
  normal?: Vec3;
}

/** Besides the one in each triangle, this many are spread by area. */
const SCATTERED_SAMPLES = 600;
/** With three samples in a span, a cubic cannot swing between them. */
const SAMPLES_PER_SPAN = 3;
/** These bound the work where the chart jumps between two samples, which no number of further ones makes up for. */
const [MAX_HALVINGS, MAX_SAMPLES] = [6, 8000];
/** The steps of the R2 sequence, which spreads any number of points evenly over a square. */
const R2 = [0.7548776662466927, 0.5698402909980532];

/** The inner vertices, and points all over the triangles: on the piece's own surface, if it has one. */
export function innerSamples(piece: Piece, chart: Chart): Sample[] {
  const surface = surfaceOf(piece.surface);
  const sampleAt = (point: Vec3, uv: Uv): Sample => ({ point, uv: chart.locate?.(point) ?? uv });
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

/** The stations of all curves in order, each at its place in a chart. */
export function boundarySamples(outline: Outline, chart: Chart): Sample[] {
  return outline.flatMap(({ curve, stations }) =>
    stations.map(({ t, point, from, to, fraction }) => {
      const [a, b] = [chart.uv[from], chart.uv[to]];
      const between = (k: number): number => (fraction === 1 ? b[k] : a[k] + fraction * (b[k] - a[k]));
      const uv = chart.locate?.(point) ?? [between(0), between(1)];
      return { point, uv, on: { curve, t }, onSeam: isOnSeam(uv, chart) };
    }),
  );
}

/** The samples, with more along the boundary wherever a spline on these bases could swing between two of them. */
export function densify(samples: Sample[], bases: Basis[], locate: (guess: Sample) => Uv): Sample[] {
  let count = samples.filter(({ on }) => on).length;
  const between = (a: Sample, b: Sample, halvings: number): Sample[] => {
    if (!a.on || a.on.curve !== b.on?.curve || halvings === MAX_HALVINGS || count >= MAX_SAMPLES) return [];
    const isClose = (basis: Basis, k: number): boolean =>
      Math.abs(basis.spansUpTo(a.uv[k]) - basis.spansUpTo(b.uv[k])) <= 1 / SAMPLES_PER_SPAN;
    if (bases.every(isClose)) return [];
    const on = { curve: a.on.curve, t: (a.on.t + b.on.t) / 2 };
    const point = on.curve.point(on.t);
    const uv: Uv = [(a.uv[0] + b.uv[0]) / 2, (a.uv[1] + b.uv[1]) / 2];
    const middle = { point, uv, on, onSeam: a.onSeam && b.onSeam };
    middle.uv = locate(middle);
    count++;
    return [...between(a, middle, halvings + 1), middle, ...between(middle, b, halvings + 1)];
  };
  return samples.flatMap((sample, i) => (i === 0 ? [sample] : [...between(samples[i - 1], sample, 0), sample]));
}

const isOnSeam = ([u]: Uv, { period }: Chart): boolean => period !== undefined && (u === 0 || u === period);
