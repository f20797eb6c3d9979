import { describe, expect, test } from 'vitest';
import { type BicubicSurface, type BoundaryCurve, bspline, fitPiece, type Piece, type Vec3 } from '../../src/index.js';

type Formula = (u: number, v: number) => Vec3;

const upTo = (count: number) => Array.from({ length: count + 1 }, (_, i) => i);
const distance = (a: Vec3, b: Vec3) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** A formula on the unit square as a piece of bare triangles, with its four exact sides. */
function gridPiece(formula: Formula, columns: number, rows: number): { piece: Piece; boundary: BoundaryCurve[] } {
  const at = (i: number, j: number) => i * (rows + 1) + j;
  const uv = upTo(columns).flatMap((i) => upTo(rows).map((j) => [i / columns, j / rows]));
  const indices = upTo(columns - 1).flatMap((i) =>
    upTo(rows - 1).flatMap((j) => [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j), at(i + 1, j + 1), at(i, j + 1)]),
  );
  const boundary = [
    { vertices: upTo(columns).map((i) => at(i, 0)), point: (t: number) => formula(t, 0) },
    { vertices: upTo(rows).map((j) => at(columns, j)), point: (t: number) => formula(1, t) },
    // Edges seldom run at an even pace.
    { vertices: upTo(columns).map((i) => at(columns - i, rows)), point: (t: number) => formula(1 - t ** 2, 1) },
    { vertices: upTo(rows).map((j) => at(0, rows - j)), point: (t: number) => formula(0, 1 - t) },
  ];
  const vertices = boundary.flatMap((side) => side.vertices.slice(0, -1));
  const piece: Piece = {
    positions: new Float64Array(uv.flatMap(([u, v]) => formula(u, v))),
    normals: new Float32Array(3 * uv.length),
    indices: new Uint32Array(indices),
    uv: new Float64Array(uv.flat()),
    surface: { kind: 'mesh' },
    loops: [{ vertices, edges: vertices.map(() => null) }],
  };
  return { piece, boundary };
}

/** Evaluates the result through the library's curves, which share no code with the fit. */
function pointOn({ uKnots, vKnots, periodic, points }: BicubicSurface, [u, v]: number[]): Vec3 {
  const clamped = (knots: readonly number[]) =>
    [-3, -2, -1, ...upTo(knots.length + 2)].map((i) => knots[i] ?? knots.at(i < 0 ? 0 : -1));
  const share = (t: number, knots: readonly number[]) => (t - knots[0]) / (knots.at(-1)! - knots[0]);
  const column = points.map((row) =>
    bspline({ degree: 3, knots: clamped(vKnots), points: row }).point(share(v, vKnots)),
  );
  const period = uKnots.at(-1)!;
  const knots = periodic
    ? [...uKnots.slice(-4, -1).map((t) => t - period), ...uKnots, ...uKnots.slice(1, 4).map((t) => t + period)]
    : clamped(uKnots);
  return bspline({ degree: 3, knots, points: periodic ? [...column, ...column.slice(0, 3)] : column }).point(
    share(u, uKnots),
  );
}

const TOLERANCE = 0.02;
const radial = ([x, y]: Vec3) => Math.hypot(x, y);
const turn = (radius: number, angle: number, z: number): Vec3 => [
  radius * Math.cos(angle),
  radius * Math.sin(angle),
  z,
];

/** Each shape has its formula, and a function that gives the distance of any point from it. */
const SHAPES: Record<string, [Formula, (point: Vec3) => number]> = {
  'a saddle': [(u, v) => [10 * u, 10 * v, 5 * u * v], ([x, y, z]) => z - (x * y) / 20],
  'three quarters of a cylinder': [(u, v) => turn(5, 4.7 * u, 30 * v), (point) => radial(point) - 5],
  'a bend of a torus': [
    (u, v) => turn(10 + 2 * Math.cos(3 * v), 3 * u, 2 * Math.sin(3 * v)),
    (point) => Math.hypot(radial(point) - 10, point[2]) - 2,
  ],
  'a spiral ramp that covers itself': [
    (u, v) => turn(5 - v, 8 * u, 4 * u),
    ([x, y, z]) => Math.sin(2 * z - Math.atan2(y, x)) / 2,
  ],
};

describe.each(Object.entries(SHAPES))('%s', (_, [formula, offset]) => {
  const { piece, boundary } = gridPiece(formula, 48, 16);
  const { surface, trims, error } = fitPiece(piece, boundary, TOLERANCE);
  if (surface.kind !== 'bicubic') throw new Error('A curved piece came out flat.');

  test('is fitted within the tolerance, with few control points', () => {
    const across = upTo(10).flatMap((i) => {
      const [a, b] = [bspline(trims[0].curve!).point(i / 10), bspline(trims[2].curve!).point(Math.sqrt(1 - i / 10))];
      return upTo(10).map((j) =>
        pointOn(
          surface,
          [0, 1].map((k) => a[k] + (j / 10) * (b[k] - a[k])),
        ),
      );
    });
    expect(Math.max(...across.map((point) => Math.abs(offset(point))))).toBeLessThan(TOLERANCE);
    expect(error).toBeLessThan(TOLERANCE);
    expect(surface.points.flat().length).toBeLessThan(600);
  });

  test('meets its exact boundary far more closely, and the gaps say how closely', () => {
    trims.forEach(({ curve, gap }, i) => {
      const gaps = upTo(97).map((k) =>
        distance(pointOn(surface, bspline(curve!).point(k / 97)), boundary[i].point(k / 97)),
      );
      expect(gap).toBeLessThan(TOLERANCE / 20);
      expect(Math.max(...gaps)).toBeLessThan(1.2 * gap + 1e-9);
      expect(curve!.points.at(-1)).toEqual(trims[(i + 1) % 4].curve!.points[0]);
    });
  });
});

test('a flat piece is a plane that faces the same way, whatever made it', () => {
  const { piece, boundary } = gridPiece((u, v) => [u + v ** 2, 3, v], 4, 4);
  const { surface, error } = fitPiece(piece, boundary, TOLERANCE);
  if (surface.kind !== 'plane') throw new Error('A flat piece came out curved.');
  const [[ux, , uz], [vx, , vz]] = [surface.uAxis, surface.vAxis];
  expect(uz * vx - ux * vz).toBeCloseTo(-1, 12);
  expect(error).toBeLessThan(1e-12);
});

test('a band is periodic, and its seam lies where it wraps round', () => {
  const ring = (radius: number, z: number) => ({
    degree: 2,
    knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
    points: upTo(8).map((i) => turn(i % 2 ? radius * Math.SQRT2 : radius, ((i % 8) * Math.PI) / 4, z)),
    weights: upTo(8).map((i) => (i % 2 ? Math.SQRT1_2 : 1)),
  });
  const cone: Formula = (u, v) => bspline(ring(5 - 2 * v, 8 * v)).point(u % 1);
  const { piece, boundary } = gridPiece(cone, 40, 1);
  const band: Piece = { ...piece, surface: { kind: 'loft', rails: [ring(5, 0), ring(3, 8)] } };
  const { surface, trims } = fitPiece(band, boundary, TOLERANCE);
  if (surface.kind !== 'bicubic') throw new Error('A band came out flat.');

  expect(surface.periodic).toBe(true);
  for (const [u] of trims[3].curve!.points) expect(u).toBe(0);
  for (const [u] of trims[1].curve!.points) expect(u).toBe(surface.uKnots.at(-1));
  for (const i of upTo(50)) {
    const point = pointOn(surface, [(i / 50) * surface.uKnots.at(-1)!, 4]);
    expect(Math.abs(radial(point) - (5 - point[2] / 4))).toBeLessThan(TOLERANCE / 20);
  }
});

test.each([
  ['a bend of a torus', SHAPES['a bend of a torus'][0]],
  ['a screw thread of four turns', (u, v) => turn(5 - v, 25 * u, 6 * u + v / 2)],
] as [string, Formula][])('%s is fitted although its own domain is of no use', (_, formula) => {
  const { piece, boundary } = gridPiece(formula, 160, 6);
  // As a flattening into a disc does to a long strip, this crushes one end.
  const crushed = { ...piece, uv: piece.uv.map((x, i) => (i % 2 ? x : x ** 9)) };
  expect(fitPiece(crushed, boundary, 5 * TOLERANCE).error).toBeLessThan(5 * TOLERANCE);
});

test('a tube whose normals cancel exactly is not taken for flat', () => {
  const square = bspline({
    degree: 1,
    knots: [0, 0, 1, 2, 3, 4, 4],
    points: [
      [0, 0, 0],
      [4, 0, 0],
      [4, 4, 0],
      [0, 4, 0],
      [0, 0, 0],
    ],
  });
  const { piece, boundary } = gridPiece((u, v) => [square.point(u)[0], square.point(u)[1], v], 4, 1);
  expect(fitPiece(piece, boundary, 1).surface.kind).toBe('bicubic');
});

test.each([0.001, 1000])('the fit is the same at %f times the size, far from the origin', (size) => {
  const [formula] = SHAPES['a bend of a torus'];
  const [unit, scaled] = [1, size].map((k) => {
    const { piece, boundary } = gridPiece(
      (u, v) => formula(u, v).map((x) => k * (x + (k === 1 ? 0 : 1e4))) as Vec3,
      48,
      16,
    );
    return fitPiece(piece, boundary, k * TOLERANCE);
  });
  expect(scaled.error / size / unit.error).toBeCloseTo(1, 1);
});

test('a tolerance that cannot be met is owned up to', () => {
  const { piece, boundary } = gridPiece((u, v) => [u, v, Math.abs(u - v) / 2], 8, 8);
  const { error } = fitPiece(piece, boundary, 1e-6);
  expect(error).toBeGreaterThan(1e-6);
  expect(error).toBeLessThan(0.01);
});
