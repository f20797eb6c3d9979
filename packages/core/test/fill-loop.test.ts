import { areaOf, distanceBetween, distanceFrom, foldCount, trianglesOf } from '@polypatch/testing/mesh';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Curve, type Vec3, arc, bspline, conic, fillLoop, line, reverse, surfaceOf, trim } from '../src/index.js';
import { between, inDomain } from './arbitraries.js';
import { linesRound, ring, upTo } from './shapes.js';

const meshOf = (...args: Parameters<typeof fillLoop>) => trianglesOf([fillLoop(...args)]);

test('a flat regular pentagon is covered exactly once', () => {
  expect(areaOf(meshOf(linesRound(ring(2, 0, 5))))).toBeCloseTo((5 / 2) * 4 * Math.sin((2 * Math.PI) / 5), 9);
});

test('a skew quadrilateral gives its hyperbolic paraboloid', () => {
  const triangles = meshOf(
    linesRound([
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 1],
      [0, 1, 0],
    ]),
    { tolerance: 1e-3 },
  );
  for (const { a, b } of triangles) {
    expect(a.z).toBeCloseTo(a.x * a.y, 9);
    expect(Math.abs((a.z + b.z) / 2 - ((a.x + b.x) * (a.y + b.y)) / 4)).toBeLessThan(2e-3);
  }
});

test('half a cylinder does not sag', () => {
  const end = (z: number) => arc({ centre: [0, 0, z], xAxis: [1, 0, 0], yAxis: [0, 1, 0], range: [0, Math.PI] });
  for (const { a } of meshOf([end(0), end(3), line([1, 0, 0], [1, 0, 3]), line([-1, 0, 0], [-1, 0, 3])])) {
    expect(Math.abs(Math.hypot(a.x, a.y) - 1)).toBeLessThan(0.01);
  }
});

test('the mesh is within the tolerance of its surface', () => {
  const heights = fc.array(fc.tuple(between(-0.3, 0.3), between(-0.5, 0.5)), { minLength: 3, maxLength: 7 });
  const property = fc.property(heights, fc.constantFrom(0.01, 0.002), (zs, tolerance) => {
    const points = ring(1, 0, 2 * zs.length).map(([x, y], i): Vec3 => [x, y, zs[i >> 1][i % 2]]);
    const piece = fillLoop(
      zs.map((_, i) => conic(points[2 * i], points[2 * i + 1], points[(2 * i + 2) % points.length])),
      { tolerance },
    );
    const [triangles, surface] = [trianglesOf([piece]), surfaceOf(piece.surface)!];
    const distanceTo = distanceFrom(triangles);
    for (const k of upTo(300)) {
      const point = surface.point(...inDomain(zs.length, k, (k * 0.618) % 1, Math.sqrt((k + 1) / 300)));
      expect(distanceTo(triangles[0].a.clone().set(...point))).toBeLessThan(1.05 * tolerance);
    }
    expect(foldCount(triangles)).toBe(0);
  });
  fc.assert(property, { numRuns: 40 });
});

test('a curved triangle gives the same finite mesh every time', () => {
  const make = () =>
    fillLoop(
      [
        conic([0, 0, 2], [0.5, 0, 3], [1, 0, 2]),
        conic([1, 0, 2], [0.5, 0.5, 1], [0, 1, 2]),
        conic([0, 1, 2], [0, 0.5, 3], [0, 0, 2]),
      ],
      { tolerance: '1%' },
    );
  const { positions } = make();
  expect(positions.every(Number.isFinite)).toBe(true);
  for (let run = 0; run < 100; run++) expect(make().positions.join()).toBe(positions.join());
});

test.each([0, 0.3])(
  'two lines and a concave arc lifted by %f give one surface in every order and direction',
  (lift) => {
    const curves = [
      line([0, 0, 0], [2, 0, 0]),
      conic([2, 0, 0], [0.6, 0.6, lift], [0, 2, 0]),
      line([0, 2, 0], [0, 0, 0]),
    ];
    const expected = meshOf(curves);
    for (const order of ['012', '021', '102', '120', '201', '210']) {
      for (const turns of upTo(8)) {
        const given = [...order].map((k, i): Curve => ((turns >> i) & 1 ? reverse(curves[+k]) : curves[+k]));
        expect(distanceBetween(meshOf(given), expected)).toBeLessThan(0.006);
      }
    }
  },
);

test('a trimmed side is followed over its span only', () => {
  const parabola = bspline({
    degree: 2,
    knots: [0, 0, 0, 1, 1, 1],
    points: [
      [0, 0, 0],
      [2, 4, 0],
      [4, 0, 0],
    ],
  });
  const side = trim(parabola, 0.25, 0.75);
  // Archimedes: two thirds of the box round the arc.
  expect(areaOf(meshOf([side, line(side.point(1), side.point(0))], { tolerance: 1e-4 }))).toBeCloseTo(
    (2 / 3) * 2 * 0.5,
    3,
  );
});

test('an open loop gives the gap and its place', () => {
  const curves = [line([0, 0, 0], [1, 0, 0]), line([1, 0, 0], [0, 1, 0]), line([0, 1, 0], [0, 0.125, 0])];
  expect(() => fillLoop(curves)).toThrow(/gap of 0\.125 at \(0, 0\.125, 0\)/);
});
