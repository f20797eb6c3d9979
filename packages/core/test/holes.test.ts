import { allTriangles, areaOf, patchTriangles, signedVolume } from '@polypatch/testing/mesh';
import { describe, expect, test } from 'vitest';
import { type Face, type Vec3, fillHoles } from '../src/index.js';
import {
  RING_AREA,
  cube,
  expectSound,
  face,
  fill,
  flipped,
  grid,
  modelOf,
  moved,
  outcomes,
  revolved,
  ring,
  strip,
  upTo,
} from './shapes.js';

const flat = (...corners: [number, number][]) => face(corners.map(([x, y]): Vec3 => [x, y, 0]));

describe('a cube', () => {
  test.each(upTo(6))('without face %i is closed, outward, with its old triangles as they were', (missing) => {
    const model = modelOf(cube().filter((_, i) => i !== missing));
    const before = structuredClone(model);
    const [part] = fillHoles(model).parts;
    expect(part.holes).toMatchObject([{ id: 1, status: 'filled', method: 'planar', sides: 4, size: Math.SQRT2 }]);
    expectSound(part);
    expect(signedVolume(allTriangles(part))).toBeCloseTo(1, 12);
    expect(part.volume).toBeCloseTo(1, 12);
    expect(part.faces).toEqual(before.parts[0].faces);
    expect(model).toEqual(before);
  });

  test('that is whole has no holes', () => {
    expect(fill(cube())).toMatchObject({ holes: [], watertight: true, volume: expect.closeTo(1, 12) });
  });

  test.each([
    ['one face', [2]],
    ['most faces', [0, 1, 3]],
    ['all faces', [0, 1, 2, 3, 4]],
  ])('with %s the wrong way comes out pointing outward', (_, wrong) => {
    const part = fill(
      cube()
        .slice(0, 5)
        .map((f, i) => (wrong.includes(i) ? flipped(f) : f)),
    );
    expectSound(part);
    expect(signedVolume(allTriangles(part))).toBeCloseTo(1, 12);
    expect(part.faces.filter(({ turned }) => turned).map(({ id }) => id)).toEqual(wrong);
    expect(Array.from(part.holes[0].patch!.pieces[0].normals.subarray(0, 3), (x) => x + 0)).toEqual([0, 0, 1]);
  });

  test('keeps a void pointing inward, also when the whole is inside out', () => {
    const hollow = [...cube(0, 3).slice(1), ...cube(1, 2).map(flipped)];
    for (const faces of [hollow, hollow.map(flipped)]) expect(fill(faces).volume).toBeCloseTo(26, 10);
  });

  test('that touches another along an edge is a body of its own', () => {
    const part = fill([...cube().slice(1), ...cube().map((f) => moved(f, ([x, y, z]) => [x + 1, y + 1, z]))]);
    expect(outcomes(part)).toEqual(['planar']);
    expect(part.volume).toBeCloseTo(2, 12);
  });
});

describe('sewing', () => {
  const loose = cube()
    .slice(0, 5)
    .map((f, i) => moved(f, (point) => point.map((x, k) => x + 2e-5 * Math.sin(7 * i + k))));

  test('five loose faces of a cube have one hole, not five', () => {
    const part = fill(loose);
    expect(outcomes(part)).toEqual(['planar']);
    expectSound(part);
    expect(part.volume).toBeCloseTo(1, 3);
  });

  test.each([false as const, 1e-7])('they stay five rims with sew: %s', (sew) => {
    expect(fill(loose, { sew }).holes.map(({ rim }) => rim)).toEqual([true, true, true, true, true]);
  });

  test('one edge meets two shorter ones', () => {
    const halves = face(
      [
        [0, 0, 0],
        [0, 1, 0],
        [0.4, 1, 0],
        [0.4, 0, 0],
      ],
      [
        [0.4, 0, 0],
        [0.4, 1, 0],
        [1, 1, 0],
        [1, 0, 0],
      ],
    );
    const part = fill([...cube().slice(0, 4), halves]);
    expect(outcomes(part)).toEqual(['planar']);
    expectSound(part);
    expect(part.volume).toBeCloseTo(1, 12);
  });
});

describe('sheets', () => {
  test('the rim stays open, with the reason', () => {
    const part = fill([grid(4)]);
    expect(part.holes).toMatchObject([
      { status: 'skipped', rim: true, reason: expect.stringMatching(/rim of a sheet/) },
    ]);
    expect(part).toMatchObject({ watertight: false, volume: undefined });
  });

  test('it is filled on request', () => {
    for (const holes of ['all' as const, [1]])
      expect(areaOf(patchTriangles(fill([grid(4)], { holes })))).toBeCloseTo(16, 12);
  });

  test('only the missing cell is filled', () => {
    const part = fill([grid(4, ['1,2'])]);
    expect(outcomes(part).sort()).toEqual(['planar', 'skipped']);
    expect(areaOf(patchTriangles(part))).toBeCloseTo(1, 12);
  });

  test.each([
    [['1,1', '2,2'], 2],
    [['1,2', '2,1', '3,2', '2,3'], 4],
    [['1,2', '1,1', '2,1', '3,2', '3,3', '2,3'], 2],
  ])('holes that touch at a vertex are separate: %j', (missing, count) => {
    const part = fill([grid(5, missing)]);
    expect(part.holes.filter(({ status }) => status === 'filled')).toHaveLength(count);
    expect(areaOf(patchTriangles(part))).toBeCloseTo(missing.length, 12);
  });

  test('two flat faces far apart are two rims', () => {
    const square = flat([0, 0], [1, 0], [1, 1], [0, 1]);
    expect(outcomes(fill([square, moved(square, ([x, y]) => [x, y, 50])]))).toEqual(['skipped', 'skipped']);
  });

  test('a loose face in a hole is an island, whichever way it points', () => {
    const island = flat([2.25, 2.25], [2.75, 2.25], [2.75, 2.75], [2.25, 2.75]);
    for (const inner of [island, flipped(island)]) {
      const part = fill([grid(5, ['2,2']), inner]);
      expect(areaOf(patchTriangles(part))).toBeCloseTo(0.75, 12);
      expect(part.faces[1].normals[2]).toBe(1);
    }
  });

  test.each([0, 5, 13, 22, 30])('an island may touch its outer loop, at vertex %i', (touching) => {
    const [outer, inner] = [ring(3, 0), ring(2, 0)];
    inner[touching] = outer[touching];
    const part = fill([strip(outer, ring(5, 0)), strip(ring(0, 0), inner)].map(flipped));
    const spike = 2 * Math.sin(Math.PI / 16);
    expect(areaOf(patchTriangles(part))).toBeCloseTo(5 * RING_AREA - spike, 9);
  });

  test('a trough has a rim, though it is not flat', () => {
    const half = (z: number) => ring(1, z).slice(0, 17);
    const trough = face(...upTo(16).map((i) => [half(0)[i], half(0)[i + 1], half(9)[i + 1], half(9)[i]]));
    expect(outcomes(fill([trough]))).toEqual(['skipped']);
  });

  test('a shell declared closed has no rim, unless it is one flat face', () => {
    const lens = revolved([10, 0], [5, 1.5], [0, 2]);
    expect(outcomes(fill(lens))).toEqual(['skipped']);
    expect(outcomes(fillHoles(modelOf(lens, { inClosedShell: true })).parts[0])).toEqual(['planar']);
    expect(outcomes(fillHoles(modelOf([grid(2)], { inClosedShell: true })).parts[0])).toEqual(['skipped']);
  });
});

const boredDisc = revolved([1, 0], [3, 0], [3, 2], [1, 2]);

describe('two loops', () => {
  test('a lost bore comes back, and becomes two caps without bridging', () => {
    const [bored, capped] = [fill(boredDisc), fill(boredDisc, { bridge: false })];
    expect([outcomes(bored), outcomes(capped)]).toEqual([['band'], ['planar', 'planar']]);
    expectSound(bored);
    expect(bored.volume).toBeCloseTo(RING_AREA * 8 * 2, 1);
    expect(capped.volume).toBeCloseTo(RING_AREA * 9 * 2, 10);
  });

  test('a tube without ends gets two caps', () => {
    const part = fill(revolved([2, 0], [2, 5]));
    expect(outcomes(part)).toEqual(['planar', 'planar']);
    expect(part.volume).toBeCloseTo(RING_AREA * 4 * 5, 10);
  });

  test('so does one with chamfered ends', () => {
    expect(outcomes(fill(revolved([1, 0], [2, 1], [2, 4], [1, 5])))).toEqual(['planar', 'planar']);
  });

  test('a lost shaft joins two shells, though one is inside out', () => {
    const part = fill([
      ...revolved([0, 0], [3, 0], [3, 1], [1, 1]),
      ...revolved([1, 5], [2, 5], [2, 6], [0, 6]).map(flipped),
    ]);
    expect(outcomes(part)).toEqual(['band']);
    expect(signedVolume(allTriangles(part))).toBeCloseTo(RING_AREA * (9 + 4 + 4), 1);
  });

  test('a band does not twist when its ends have other vertices', () => {
    const [near, far] = [ring(1, 0, 24), ring(1, 4, 37)];
    const part = fill([strip(near, ring(3, 0, 24)), strip(ring(3, 4, 37), far)], { tolerance: 0.01 });
    expect(outcomes(part).sort()).toEqual(['band', 'band']);
    const radii = patchTriangles(part).map(({ a, b }) => Math.hypot(a.x + b.x, a.y + b.y) / 2);
    expect(Math.min(...radii)).toBeGreaterThan(0.98);
  });

  test('the end of a pipe is a ring', () => {
    const part = fill(revolved([1, 2], [1, 0], [3, 0], [3, 2]));
    expect(outcomes(part)).toEqual(['planar']);
    expect(part.volume).toBeCloseTo(RING_AREA * 8 * 2, 10);
  });
});

test.each<[string, (point: Vec3) => number[]]>([
  ['a thousandth the size', (point) => point.map((x) => x / 1000)],
  ['a thousand times the size', (point) => point.map((x) => x * 1000)],
  ['far from the origin', ([x, y, z]) => [x + 1e6, y - 2e6, z + 3e6]],
  ['turned', ([x, y, z]) => [0.36 * x + 0.48 * y - 0.8 * z, -0.8 * x + 0.6 * y, 0.48 * x + 0.64 * y + 0.6 * z]],
])('the verdicts are the same %s', (_, move) => {
  const saddle = grid(6, ['2,2', '2,3', '3,2', '3,3'], (x, y) => ((x - 3) ** 2 - (y - 3) ** 2) / 20);
  const shapes: [Face[], string[]][] = [
    [boredDisc, ['band']],
    [cube().slice(1), ['planar']],
    [cube().filter((_, i) => i !== 1 && i !== 5), ['split']],
    [[saddle], ['coons', 'skipped']],
  ];
  for (const [faces, expected] of shapes)
    expect(outcomes(fill(faces.map((f) => moved(f, move)))).sort()).toEqual(expected);
});
