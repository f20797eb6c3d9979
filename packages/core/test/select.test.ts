import { allTriangles, openEdgeCount, patchTriangles } from '@polypatch/testing/mesh';
import fc from 'fast-check';
import { describe, expect, test, onTestFinished, vi } from 'vitest';
import { type HoleBoundary, loopsOfHole } from '../src/boundary/hole-boundary.js';
import { cut } from '../src/boundary/loop.js';
import type { Vec3 } from '../src/index.js';
import { type Search, searchCandidates } from '../src/select/search.js';
import { CreaseSolver } from '../src/recover/creases/close-creases.js';
import { STRATEGIES } from '../src/strategies/all.js';
import type { Strategy } from '../src/strategies/strategy.js';
import { validatePatch } from '../src/validate/validate-patch.js';
import { cube, face, fill, moved, openTop, revolved, ring, upTo } from './shapes.js';

const boundaryOf = (points: Vec3[]): HoleBoundary => ({
  outer: points.map((point, i) => cut(point, points[(i + 1) % points.length])),
  islands: [],
});

const search = (boundary: HoleBoundary, change: Partial<Search> = {}) =>
  searchCandidates(boundary, {
    method: 'auto',
    tolerance: 0.02,
    check: (pieces, region) => validatePatch(pieces, loopsOfHole(region)),
    ...change,
  });

const saddle = boundaryOf([
  [0, 0, 0],
  [4, 0, 1],
  [4, 4, 0],
  [0, 4, 1],
]);

describe('the search', () => {
  test('gives the same patch in any order of the strategies', () => {
    const fold = boundaryOf([
      [0, 0, 0],
      [2, 0, 0],
      [2, 0, 2],
      [2, 3, 2],
      [2, 3, 0],
      [0, 3, 0],
    ]);
    const star = boundaryOf(
      upTo(10).map((i) => [(i % 2 ? 1 : 5) * Math.cos(0.628 * i), (i % 2 ? 1 : 5) * Math.sin(0.628 * i), (i * i) % 3]),
    );
    const expected = [saddle, fold, star].map((boundary) => search(boundary)?.pieces);
    expect(expected.every(Boolean)).toBe(true);
    const orders = fc.shuffledSubarray([...STRATEGIES], { minLength: STRATEGIES.length });
    const property = fc.property(orders, (strategies) => {
      expect([saddle, fold, star].map((boundary) => search(boundary, { strategies })?.pieces)).toEqual(expected);
    });
    fc.assert(property, { numRuns: 4, seed: 13 });
  });

  test('asks no strategy that could not win', () => {
    const asked: string[] = [];
    const strategies = STRATEGIES.map((strategy): Strategy => ({
      ...strategy,
      propose: (...given) => (asked.push(strategy.name), strategy.propose(...given)),
    }));
    expect(search(saddle, { strategies })?.method).toBe('coons');
    expect(asked).toContain('creaseSplit');
    expect(asked).not.toContain('minimal');
  });

  test('loses one candidate to an exception, and no more', () => {
    const broken = { name: 'broken', runsUnder: ['auto'], evidence: 'exactSurfaces' } as const;
    const strategies: Strategy[] = [
      ...STRATEGIES,
      { ...broken, propose: () => expect.unreachable('in proposing') },
      {
        ...broken,
        name: 'empty',
        propose: () => [
          { method: 'coons', evidence: 'exactSurfaces', assumptions: 0, faces: [{ kind: 'span' } as never] },
        ],
      },
    ];
    const errors: unknown[] = [];
    expect(search(saddle, { strategies, onError: (error) => errors.push(error) })).toMatchObject({
      method: 'coons',
      defect: undefined,
    });
    expect(errors).toHaveLength(2);
  });
});

describe('validation', () => {
  const centred = (faces: ReturnType<typeof cube>) => faces.map((f) => moved(f, ([x, y, z]) => [x + 0.5, y + 0.5, z]));
  const box = cube().slice(0, 5);

  test('a cap is not laid through a rod that has a ring of vertices in its plane', () => {
    const rod = centred(revolved([0, 0.5], [0.2, 0.5], [0.2, 1], [0.2, 3], [0, 3]));
    expect(fill([...box, ...rod]).holes).toMatchObject([
      { status: 'failed', reason: expect.stringMatching(/crosses the part/) },
    ]);
    const [x, y] = fill([...box, ...rod]).holes[0].place!;
    expect(Math.hypot(x - 0.5, y - 0.5)).toBeCloseTo(0.2, 2);
  });

  test('nor through a fin whose edge runs along the diagonals of the cap', () => {
    const outline: Vec3[] = [
      [0.2, 0.2, 1],
      [0.5, 0.5, 1],
      [0.8, 0.2, 1],
    ];
    const fin = outline.flatMap((point, i) => {
      const next = outline[(i + 1) % 3];
      return [face([point, [0.5, 0.3, 2], next]), face([point, next, [0.5, 0.3, 0.4]])];
    });
    expect(fill([...box, ...fin]).holes).toMatchObject([{ status: 'failed' }]);
  });

  test('a spike that only touches the cap from inside is no crossing', () => {
    const part = fill([...box, ...centred(revolved([0, 0.5], [0.2, 0.5], [0, 1]))]);
    expect(part.holes).toMatchObject([{ status: 'filled', method: 'planar' }]);
    expect(openEdgeCount(allTriangles(part))).toBe(0);
  });
});

test('a ring is flat only to within the tolerance', () => {
  const heightAt = (x: number, y: number) => (0.4 * x * y) / 500 ** 2;
  const faces = openTop(ring(500, 0, 96).map(([x, y]): Vec3 => [x, y, heightAt(x, y)]));
  expect(fill(faces, { tolerance: 0.5 }).holes).toMatchObject([{ method: 'planar' }]);

  const fine = fill(faces, { tolerance: 0.002 });
  expect(fine.holes).toMatchObject([{ status: 'filled', method: 'coons' }]);
  for (const { a, b, c } of patchTriangles(fine)) {
    const centre = a.clone().add(b).add(c).divideScalar(3);
    expect(Math.abs(centre.z - heightAt(centre.x, centre.y))).toBeLessThan(0.02);
  }
});

test('a plain mesh gets back the surface that its vertices lie on', () => {
  const { holes } = fill(revolved([1.5, 2], [3, 2], [3, 0], [1.5, 0]));
  expect(holes).toMatchObject([{ method: 'band', surfaces: [{ type: 'cylinder', radius: expect.closeTo(1.5, 9) }] }]);
});

test('an exception in the search for exact faces leaves the holes to other strategies', () => {
  const solve = vi.spyOn(CreaseSolver.prototype, 'solve').mockImplementation(() => {
    throw new TypeError('degenerate');
  });
  onTestFinished(() => solve.mockRestore());
  const part = fill(cube().slice(0, 4));
  expect(solve).toHaveBeenCalled();
  expect(part.volume).toBeCloseTo(1, 9);
});
