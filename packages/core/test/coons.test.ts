import { readFileSync, readdirSync } from 'node:fs';
import { plainCoons, plainPoint } from '@polypatch/testing/plain-coons';
import { describeShared, sharedPath } from '@polypatch/testing/shared';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OpenLoopError, type Vec3, arc, bspline, coonsPatch, line, reverse } from '../src/index.js';
import { between, expectNear, inDomain, slope, splineLoop, vector } from './arbitraries.js';

const loop = splineLoop(fc.integer({ min: 3, max: 9 }));
const share = between(0, 1);

describeShared('the values of the author’s implementation', () => {
  const files = readdirSync(sharedPath('reference')).filter((name) => name.endsWith('.json'));
  test.each(files)('%s', (name) => {
    const { sides, samples } = JSON.parse(readFileSync(sharedPath('reference', name), 'utf8'));
    const patch = coonsPatch(sides.map(bspline));
    expect(samples.length).toBeGreaterThan(0);
    for (const [i, t, r, ...expected] of samples) expectNear(patch.point(...inDomain(sides.length, i, t, r)), expected);
  });
});

test('it equals the plain formula, singly and in bulk', () => {
  fc.assert(
    fc.property(loop, fc.nat(8), share, share, (sides, i, t, r) => {
      const uv = inDomain(sides.length, i, t, r);
      const patch = coonsPatch(sides.map(bspline));
      expectNear(patch.point(...uv), plainCoons(sides)(...uv));
      expectNear(patch.points([0, 0, ...uv]).subarray(3), plainCoons(sides)(...uv));
    }),
  );
});

test('it meets its curves, corners included', () => {
  fc.assert(
    fc.property(loop, share, (sides, along) => {
      const patch = coonsPatch(sides.map(bspline));
      sides.forEach((side, i) => {
        for (const t of [0, along, 1]) expectNear(patch.point(...inDomain(sides.length, i, t, 1)), plainPoint(side, t));
      });
    }),
  );
});

test('it commutes with affine maps', () => {
  fc.assert(
    fc.property(loop, fc.tuple(vector(2), vector(2), vector(2), vector(9)), share, share, (sides, rows, t, r) => {
      const map = ([x, y, z]: Vec3) =>
        rows[3].map((shift, k) => shift + rows[0][k] * x + rows[1][k] * y + rows[2][k] * z);
      const mapped = sides.map((side) => bspline({ ...side, points: side.points.map(map) }));
      const uv = inDomain(sides.length, 1, t, r);
      expectNear(coonsPatch(mapped).point(...uv), map(coonsPatch(sides.map(bspline)).point(...uv)));
    }),
  );
});

test('it commutes with renumbering and with reversal', () => {
  fc.assert(
    fc.property(loop, fc.nat(8), share, share, (data, i, t, r) => {
      const [n, sides] = [data.length, data.map(bspline)];
      const [u, v] = inDomain(n, i, t, r);
      const expected = coonsPatch(sides).point(u, v);
      expectNear(coonsPatch([...sides.slice(2), ...sides.slice(0, 2)]).point(...inDomain(n, i - 2, t, r)), expected);
      expectNear(coonsPatch(sides.map(reverse).reverse()).point(u, -v), expected);
    }),
  );
});

test('on four cubics it is the classic Coons patch', () => {
  fc.assert(
    fc.property(splineLoop(fc.constant(4), 1), share, share, (sides, s, t) => {
      const at = (i: number, along: number, k: number) => plainPoint(sides[i], along)[k];
      const classic = [0, 1, 2].map((k) => {
        const ruled = (1 - t) * at(0, s, k) + t * at(2, 1 - s, k) + (1 - s) * at(3, 1 - t, k) + s * at(1, t, k);
        const bilinear =
          (1 - t) * ((1 - s) * at(0, 0, k) + s * at(1, 0, k)) + t * ((1 - s) * at(3, 0, k) + s * at(2, 0, k));
        return ruled - bilinear;
      });
      expectNear(coonsPatch(sides.map(bspline)).point(1 - s - t, s - t), classic);
    }),
  );
});

test('derivatives agree with differences, and the normal is square to them', () => {
  const step = 1e-6;
  fc.assert(
    fc.property(loop, fc.nat(8), share, between(0, 0.99), (sides, i, t, r) => {
      const patch = coonsPatch(sides.map(bspline));
      const [u, v] = inDomain(sides.length, i, t, r);
      const { du, dv } = patch.derivatives(u, v);
      expectNear(du, slope(patch.point(u - step, v), patch.point(u + step, v), 2 * step), 1e-5);
      expectNear(dv, slope(patch.point(u, v - step), patch.point(u, v + step), 2 * step), 1e-5);
      const normal = patch.normal(u, v);
      expect(Math.hypot(...normal)).toBeCloseTo(1, 12);
      for (const d of [du, dv]) expect(d.reduce((sum, x, k) => sum + x * normal[k], 0)).toBeCloseTo(0, 8);
    }),
  );
});

test('derivatives on the sides and at the corners are the limits from inside', () => {
  fc.assert(
    fc.property(loop, fc.nat(8), fc.oneof(fc.constantFrom(0, 1), share), (sides, i, t) => {
      const patch = coonsPatch(sides.map(bspline));
      const [on, near] = [1, 1 - 1e-8].map((r) => patch.derivatives(...inDomain(sides.length, i, t, r)));
      expectNear(on.du, near.du, 1e-3);
      expectNear(on.dv, near.dv, 1e-3);
    }),
  );
});

test('a circle in 2,000 arcs gives a flat disc, with a normal at its flat corners', () => {
  const n = 2000;
  const angle = (i: number) => (2 * Math.PI * i) / n;
  const sides = Array.from({ length: n }, (_, i) =>
    arc({ centre: [0, 0, 3], xAxis: [1, 0, 0], yAxis: [0, 1, 0], range: [angle(i), angle(i + 1)] }),
  );
  const patch = coonsPatch(sides);
  expectNear(patch.point(0, 0), [0, 0, 3]);
  expectNear(patch.point(1, 0), [1, 0, 3]);
  expectNear(patch.normal(1, 0), [0, 0, 1], 1e-6);
});

test('a loop that does not close gives the gap and its place', () => {
  const sides = [line([0, 0, 0], [4, 0, 0]), line([4, 0, 0], [0, 3, 0]), line([0, 2.75, 0], [0, 0, 0])];
  expect(() => coonsPatch(sides)).toThrow(OpenLoopError);
  expect(() => coonsPatch(sides)).toThrow(/gap of 0\.25 at \(0, 3, 0\), between the end of curve 1/);
  expectNear(coonsPatch(sides, { gap: 0.3 }).point(1, 0), [0, 0, 0]);
});

test('two sides are too few', () => {
  expect(() => coonsPatch([line([0, 0, 0], [1, 0, 0]), line([1, 0, 0], [0, 0, 0])])).toThrow(/three or more/);
});
