import { clamp } from '../math/numbers.js';
import type { Colour } from '../model.js';

/** The share of the values that lies beyond each end of the scale. */
const OUTLIERS = 0.05;

/** Blue, cyan, green, yellow and red, in linear light. */
const STOPS = [
  [0.02, 0.06, 0.6],
  [0.02, 0.5, 0.75],
  [0.1, 0.62, 0.12],
  [0.92, 0.72, 0.03],
  [0.75, 0.03, 0.02],
];

/** A range for a colour scale that a few extreme values cannot stretch: the 5th to the 95th percentile. */
export function curvatureRange(values: readonly ArrayLike<number>[]): [low: number, high: number] {
  const sorted = Float64Array.from(values.flatMap((list) => Array.from(list).filter(Number.isFinite))).sort();
  if (sorted.length === 0) return [-1, 1];
  const [low, high] = [OUTLIERS, 1 - OUTLIERS].map((share) => sorted[Math.round(share * (sorted.length - 1))]);
  // A surface of even curvature gets one colour, and not a map of its rounding errors.
  const padding = Math.max(0, Math.max(0.1 * Math.abs(low + high), 1e-6) - (high - low)) / 2;
  return [low - padding, high + padding];
}

/** The colour of a value, from blue at the low end of the range through green to red. */
export function curvatureColour(value: number, [low, high]: readonly [low: number, high: number]): Colour {
  const place = clamp((value - low) / (high - low) || 0, 0, 1) * (STOPS.length - 1);
  const stop = Math.min(Math.floor(place), STOPS.length - 2);
  const [red, green, blue] = STOPS[stop].map((from, k) => from + (place - stop) * (STOPS[stop + 1][k] - from));
  return [red, green, blue, 1];
}
