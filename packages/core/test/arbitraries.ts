import fc from 'fast-check';
import { expect } from 'vitest';
import type { Vec3 } from '../src/index.js';

fc.configureGlobal({ seed: 20_260_101, numRuns: 60, endOnFailure: true });

/** Evenly spread, unlike `fc.double`, which crowds round zero. */
export const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((k) => low + ((high - low) * k) / 1e6);

export const vector = (reach: number) =>
  fc.tuple(between(-reach, reach), between(-reach, reach), between(-reach, reach));

/** A closed loop of clamped cubic B-splines, each with `spans` spans. */
export const splineLoop = (n: fc.Arbitrary<number>, spans = 2) =>
  n.chain((count) =>
    fc.array(vector(5), { minLength: count * (spans + 2), maxLength: count * (spans + 2) }).map((points) =>
      Array.from({ length: count }, (_, i) => ({
        degree: 3,
        knots: [0, 0, 0, ...Array.from({ length: spans + 1 }, (_, k) => (k / spans) ** 2), 1, 1, 1],
        points: Array.from({ length: spans + 3 }, (_, k) => points[(i * (spans + 2) + k) % points.length]),
      })),
    ),
  );

/** The point r·((1 − t)·Vᵢ + t·Vᵢ₊₁) of the regular n-gon. */
export function inDomain(n: number, i: number, t: number, r: number): [number, number] {
  const [a, b] = [(2 * Math.PI * i) / n, (2 * Math.PI * (i + 1)) / n];
  return [r * ((1 - t) * Math.cos(a) + t * Math.cos(b)), r * ((1 - t) * Math.sin(a) + t * Math.sin(b))];
}

export const gap = (a: ArrayLike<number>, b: ArrayLike<number>) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

export function expectNear(actual: ArrayLike<number>, expected: ArrayLike<number>, within = 1e-9) {
  expect(gap(actual, expected), `${Array.from(actual)} against ${Array.from(expected)}`).toBeLessThanOrEqual(within);
}

export const slope = (a: Vec3, b: Vec3, step: number) => a.map((x, k) => (b[k] - x) / step);
