import { expect, test } from 'vitest';
import { type BicubicSurface, type Piece, type Vec3, bspline, fitPiece, surfaceOf } from '../../src/index.js';
import { flipPiece } from '../../src/orient/flip.js';
import { type Side, fill, kinkAlong, loopOf, over, sideOf, verticesOf } from './holes.js';
import { type Height, angle, polygon, saddle, sphere } from './known-surfaces.js';

const offSurface = (piece: Piece, height: Height) =>
  Math.max(...verticesOf(piece).map(([x, y, z]) => Math.abs(z - height(x, y)[0])));

const circle = (radius: number, z: number, normal: (cos: number, sin: number) => Vec3, sense = 1): Side => {
  const at = (t: number) => [Math.cos(2 * Math.PI * t), sense * Math.sin(2 * Math.PI * t)] as const;
  return { point: (t) => [radius * at(t)[0], radius * at(t)[1], z], normal: (t) => normal(...at(t)), steps: 32 };
};

/** A quarter round of radius 1 between the planes x = 1 and y = 1, which ends square on the planes z = 0 and z = 3. */
const fillet = () =>
  loopOf([
    { point: (t) => [Math.cos((t * Math.PI) / 2), Math.sin((t * Math.PI) / 2), 0], normal: () => [0, 0, -1] },
    { point: (t) => [0, 1, 3 * t], normal: () => [0, 1, 0] },
    { point: (t) => [Math.sin((t * Math.PI) / 2), Math.cos((t * Math.PI) / 2), 3], normal: () => [0, 0, 1] },
    { point: (t) => [1, 0, 3 - 3 * t], normal: () => [1, 0, 0] },
  ]);

// prettier-ignore
const ELL = [[-1, -1], [1, -1], [1, -0.2], [-0.2, -0.2], [-0.2, 1], [-1, 1]];

test('a five-sided hole in a sphere gets a ribbon patch, and with `position` reports the crease that it keeps', () => {
  const outer = loopOf(over(sphere, polygon(5)));
  const [tangent, position] = (['auto', 'position'] as const).map((choice) => fill({ outer, islands: [] }, choice));
  const [[ribbon], [coons]] = [tangent.patch!.pieces, position.patch!.pieces];
  expect([ribbon.surface.kind, coons.surface.kind]).toEqual(['ribbon', 'coons']);
  expect(kinkAlong(ribbon, outer)).toBeLessThan(1e-4);
  expect(tangent.kink).toBeLessThan(1e-4);
  expect(tangent.warning).toBeUndefined();
  expect(position.kink).toBeGreaterThan(3);
  expect(position.kink).toBeCloseTo(kinkAlong(coons, outer), 3);
  expect(offSurface(ribbon, sphere)).toBeLessThan(0.002);
});

test('`auto` is tangent along the rails of a fillet, and keeps its ends sharp', () => {
  const outer = fillet();
  const hole = fill({ outer, islands: [] }, 'auto');
  const [piece] = hole.patch!.pieces;
  const rails = [...outer.slice(8, 16), ...outer.slice(24)];
  const { edges, tangent } = piece.loops[0];
  expect(new Set(edges.filter((_, i) => tangent![i]))).toEqual(new Set(rails.map(({ edge }) => edge)));
  expect(kinkAlong(piece, rails)).toBeLessThan(0.4);
  for (const [x, y] of verticesOf(piece)) expect(Math.abs(Math.hypot(x, y) - 1)).toBeLessThan(0.005);
});

test('`auto` leaves a curved lid on upright walls as it is', () => {
  const walls = over(saddle, polygon(5)).map(({ point }): Side => {
    const [[x0, y0], [x1, y1]] = [point(0), point(1)];
    return { point, normal: () => [y1 - y0, x0 - x1, 0] };
  });
  const boundary = { outer: loopOf(walls), islands: [] };
  const hole = fill(boundary, 'auto');
  expect(hole.patch).toEqual(fill(boundary, 'position').patch);
  expect(hole.kink).toBeUndefined();
});

test.each([
  ['a concave loop', ELL, []],
  ['a loop with an island', polygon(6), [polygon(4).map(([x, y]) => [0.3 * x + 0.1, -0.3 * y])]],
])('%s on a sphere gets one tangent plate', (_, corners, holes) => {
  const [outer, ...islands] = [corners, ...holes].map((ring) => loopOf(over(sphere, ring)));
  const hole = fill({ outer, islands }, 'auto');
  const [piece, ...others] = hole.patch!.pieces;
  expect([piece.surface.kind, others.length]).toEqual(['plate', 0]);
  expect(kinkAlong(piece, [outer, ...islands].flat())).toBeLessThan(0.5);
  expect(hole.kink).toBeLessThan(0.5);
  expect(offSurface(piece, sphere)).toBeLessThan(0.03);

  // Along the seam, the mesh shows the neighbour's very normals.
  const shown = new Map(verticesOf(piece).map((point, i) => [point.join(), piece.normals.subarray(3 * i, 3 * i + 3)]));
  for (const { start, neighbour } of outer) {
    expect(angle(shown.get(start.join())!, neighbour!.startNormal)).toBeLessThan(1e-6);
  }
});

test('a band between a shaft and its shoulder is a chamfer by default, and a round with `tangent`', () => {
  const outer = loopOf([circle(3, 0, (cos, sin) => [cos, sin, 0])]);
  const oppositeLoop = loopOf([circle(2, 1, () => [0, 0, 1], -1)]);
  const [[chamfer], [round]] = (['auto', 'tangent'] as const).map(
    (choice) => fill({ outer, oppositeLoop, islands: [] }, choice, 0.01).patch!.pieces,
  );
  expect(kinkAlong(chamfer, outer)).toBeCloseTo(45, 1);
  expect(kinkAlong(round, [...outer, ...oppositeLoop])).toBeLessThan(0.5);
  for (const [x, y, z] of verticesOf(round))
    expect(Math.abs(Math.hypot(Math.hypot(x, y) - 2, z) - 1)).toBeLessThan(0.02);
});

test('a fillet that winds three quarters round a shaft is split in two, and comes back as one smooth piece', () => {
  const at = (along: number, across: number, radius: number, major = 8): Vec3 => {
    const [u, v] = [1.5 * Math.PI * along, (Math.PI / 2) * across];
    const r = major + radius * Math.cos(v);
    return [r * Math.cos(u), r * Math.sin(u), radius * Math.sin(v)];
  };
  const outer = loopOf([
    { point: (t) => at(t, 0, 1), normal: (t) => at(t, 0, 1, 0), steps: 30 },
    { point: (t) => at(1, t, 1), normal: () => [1, 0, 0], steps: 4 },
    { point: (t) => at(1 - t, 1, 1), normal: () => [0, 0, 1], steps: 30 },
    { point: (t) => at(0, 1 - t, 1), normal: () => [0, -1, 0], steps: 4 },
  ]);
  const hole = fill({ outer, islands: [] }, 'auto', 0.03);
  const [piece, ...others] = hole.patch!.pieces;
  expect([hole.method, others.length]).toEqual(['split', 0]);
  expect(kinkAlong(piece, [...outer.slice(0, 30), ...outer.slice(34, 64)])).toBeLessThan(0.5);
  for (const [x, y, z] of verticesOf(piece))
    expect(Math.abs(Math.hypot(Math.hypot(x, y) - 8, z) - 1)).toBeLessThan(0.04);
});

test('`tangent` puts a dome on a tube', () => {
  const outer = loopOf([circle(1, 0, (cos, sin) => [cos, sin, 0])]);
  const [dome] = fill({ outer, islands: [] }, 'tangent', 0.005).patch!.pieces;
  expect(kinkAlong(dome, outer)).toBeLessThan(0.5);
  for (const point of verticesOf(dome)) expect(Math.abs(Math.hypot(...point) - 1)).toBeLessThan(0.15);
});

test('neighbours that disagree at a corner leave a kink there alone, and a warning', () => {
  const sides = over(saddle, ELL);
  const { normal } = sides[0];
  sides[0].normal = (t) => [normal(t)[0], normal(t)[1] - 0.2 * (1 - t), 1];
  const outer = loopOf(sides);
  const hole = fill({ outer, islands: [] }, 'tangent');
  expect(hole.kink).toBeGreaterThan(4);
  expect(hole.place).toEqual(outer[0].start);
  expect(hole.warning).toMatch(/kink of \d+\.\d° near \(-1, -1, 0\)/);
  expect(kinkAlong(hole.patch!.pieces[0], outer.slice(1))).toBeLessThan(0.5);
});

test.each([
  ['ribbon', polygon(5), false],
  ['plate', ELL, true],
])('the B-spline face of a %s keeps its tangency', (kind, corners, isFlipped) => {
  const [made] = fill({ outer: loopOf(over(sphere, corners)), islands: [] }, 'auto').patch!.pieces;
  expect(made.surface.kind).toBe(kind);
  const { vertices, edges } = made.loops[0];
  const boundary = [...new Set(edges)].map((edge) => {
    const first = edges.indexOf(edge);
    return { ...sideOf(edge!), vertices: Array.from({ length: 9 }, (_, i) => vertices[(first + i) % vertices.length]) };
  });
  const { surface, trims, kink } = fitPiece(isFlipped ? flipPiece(made) : made, boundary, 0.002);
  const fitted = surfaceOf({ kind: 'plate', spline: surface as BicubicSurface })!;
  expect(kink).toBeLessThan(0.5);
  boundary.forEach(({ normal }, i) => {
    expect(trims[i].gap).toBeLessThan(1e-4);
    for (let t = 0; t <= 1; t += 0.037) {
      const [u, v] = bspline(trims[i].curve!).point(t);
      const expected = normal(t).map((x) => (isFlipped ? -x : x));
      expect((angle(fitted.normal(u, v), expected) * 180) / Math.PI).toBeLessThan(0.5);
    }
  });
});

test('a small step in the rim of a flat face does not swell it', () => {
  const [radius, step] = [20, 0.4];
  const radial = (angle: number): Vec3 => [Math.cos(angle), Math.sin(angle), 0];
  const on = (angle: number, z: number): Vec3 => [radius * Math.cos(angle), radius * Math.sin(angle), z];
  const arc = (from: number, to: number, z: number) => ({
    point: (t: number) => on(from + t * (to - from), z),
    normal: (t: number) => radial(from + t * (to - from)),
    steps: 24,
  });
  const riser = (angle: number, from: number, to: number) => ({
    point: (t: number) => on(angle, from + t * (to - from)),
    normal: () => radial(angle),
    steps: 1,
  });
  const outer = loopOf([arc(0, 4, 0), riser(4, 0, step), arc(4, 2 * Math.PI, step), riser(0, step, 0)]);
  const { patch } = fill({ outer, islands: [] }, 'auto', 0.05);
  const heights = patch!.pieces.flatMap(verticesOf).map(([, , z]) => Math.abs(z - step / 2));
  expect(Math.max(...heights)).toBeLessThan(2 * step);
});
