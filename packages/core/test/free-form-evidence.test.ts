import { allTriangles, distanceBetween, patchTriangles, signedVolume, trianglesOf } from '@polypatch/testing/mesh';
import { describe, expect, test } from 'vitest';
import { type Face, type Vec3, fillHoles } from '../src/index.js';
import { expectSound, face, fill, flipped, modelOf, outcomes, ring, strip, upTo } from './shapes.js';

describe('a shelled part that has lost one skin', () => {
  const STEPS = 32;

  /** A saddle with a bump in its middle, which its outline does not show, at a distance along its normal. */
  function pointAt(i: number, j: number, offset: number): Vec3 {
    const [x, y] = [i, j].map((k) => 80 * (k / STEPS - 0.5));
    const bump = 6 * Math.exp(-(x * x + y * y) / 300);
    const normal = [(x * bump) / 150 - x / 200, (y * bump) / 150 + y / 200, 1];
    const step = offset / Math.hypot(...normal);
    return [x + step * normal[0], y + step * normal[1], (x * x - y * y) / 400 + bump + step];
  }
  function skin(offset: number): Face {
    const nodes = upTo((STEPS + 1) ** 2).map((k) => [Math.floor(k / (STEPS + 1)), k % (STEPS + 1)]);
    const cells = nodes.flatMap(([i, j], k) => (i < STEPS && j < STEPS ? k : []));
    return {
      id: 0,
      loops: [],
      positions: new Float64Array(nodes.flatMap(([i, j]) => pointAt(i, j, offset))),
      normals: new Float32Array(nodes.flatMap(([i, j]) => pointAt(i, j, 1).map((x, k) => x - pointAt(i, j, 0)[k]))),
      indices: new Uint32Array(cells.flatMap((k) => [0, STEPS + 1, STEPS + 2, 0, STEPS + 2, 1].map((to) => k + to))),
    };
  }
  const round = [(k) => [k, 0], (k) => [STEPS, k], (k) => [STEPS - k, STEPS], (k) => [0, STEPS - k]].flatMap((side) =>
    upTo(STEPS).map(side),
  );
  const without = (thicknessAt: (i: number) => number) => [
    flipped(skin(0)),
    strip(
      round.map(([i, j]) => pointAt(i, j, 0)),
      round.map(([i, j]) => pointAt(i, j, thicknessAt(i))),
    ),
  ];

  test('gets it back from the other', () => {
    const part = fill(without(() => 1.5));
    expect(part.holes).toMatchObject([{ method: 'offset', confidence: 'estimated' }]);
    expect(distanceBetween(patchTriangles(part), trianglesOf([skin(1.5)]))).toBeLessThan(0.25);
    expectSound(part);
  });

  test('is incomplete if a patch that knows nothing of the other passes through it', () => {
    const model = fillHoles(modelOf(without(() => 1.5)), { recover: false });
    expect(model).toMatchObject({ incomplete: true, parts: [{ holes: [{ status: 'filled' }] }] });
    expect(model.warnings.join()).toContain('intersects itself');
    expect(fillHoles(modelOf(without(() => 1.5))).incomplete).toBeUndefined();
  });

  test('gets a Coons patch if the wall is uneven, or recovery is off', () => {
    expect(outcomes(fill(without((i) => 7 + i / 4)))).toEqual(['coons']);
    expect(
      outcomes(
        fill(
          without(() => 8),
          { recover: false },
        ),
      ),
    ).toEqual(['coons']);
  });
});

describe('a pipe that bends from its stub to its loose end', () => {
  const norm = (x: number, y: number, n: number) => (Math.abs(x) ** n + Math.abs(y) ** n) ** (1 / n);

  /** It turns by a right angle about the line x = 20, z = 0. Its section is |x|ⁿ + |y|ⁿ = 1. */
  function filled(n: number) {
    const section = (scale: number, z: number) =>
      ring(1, z).map(([x, y]): Vec3 => [(scale * x) / norm(x, y, n), (scale * y) / norm(x, y, n), z]);
    const stub = [strip(section(0, -5), section(1, -5)), strip(section(1, -5), section(1, 0))];
    return fill([...stub, face(section(1, 0).map(([x, y]): Vec3 => [20, y, 20 - x]))]);
  }

  test.each([
    [2, Math.PI, 'torus'],
    [3, 3.5333, 'freeform'],
  ])('keeps its section, with n = %d', (n, area, type) => {
    const part = filled(n);
    expect(part.holes).toMatchObject([{ method: 'band', surfaces: [{ type }] }]);
    expectSound(part);
    const radii = patchTriangles(part).map(({ a }) => norm(Math.hypot(a.x - 20, a.z) - 20, a.y, n));
    expect(Math.max(...radii.map((radius) => Math.abs(radius - 1)))).toBeLessThan(0.05);
    expect(signedVolume(allTriangles(part)) / (area * (5 + 10 * Math.PI))).toBeCloseTo(1, 1);
  });
});
