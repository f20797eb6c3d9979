import { describe, expect, test } from 'vitest';
import {
  type Vec3,
  conic,
  contourLevels,
  contourLines,
  curvatureColour,
  curvatureOf,
  curvatureRange,
  fillLoop,
  line,
} from '../src/index.js';
import { cube, linesRound, upTo } from './shapes.js';

/** The torus of radii 3 and 1, with its true normals. */
function torus(steps: number) {
  const angles = upTo(steps).flatMap((i) => upTo(steps).map((j) => [i, j].map((k) => (2 * Math.PI * k) / steps)));
  const vertex = (i: number, j: number) => (i % steps) * steps + (j % steps);
  const quad = (i: number, j: number) => [
    vertex(i, j),
    vertex(i + 1, j),
    vertex(i + 1, j + 1),
    vertex(i, j),
    vertex(i + 1, j + 1),
    vertex(i, j + 1),
  ];
  return {
    angles,
    positions: Float64Array.from(
      angles.flatMap(([u, v]) => [(3 + Math.cos(v)) * Math.cos(u), (3 + Math.cos(v)) * Math.sin(u), Math.sin(v)]),
    ),
    normals: Float32Array.from(
      angles.flatMap(([u, v]) => [Math.cos(v) * Math.cos(u), Math.cos(v) * Math.sin(u), Math.sin(v)]),
    ),
    indices: Uint32Array.from(upTo(steps).flatMap((i) => upTo(steps).flatMap((j) => quad(i, j)))),
  };
}

describe('curvature', () => {
  test('of the patch z = xy is that of the hyperbolic paraboloid', () => {
    const piece = fillLoop(
      linesRound([
        [0, 0, 0],
        [1, 0, 0],
        [1, 1, 1],
        [0, 1, 0],
      ]),
    );
    const { mean, gaussian } = curvatureOf(piece);
    mean.forEach((value, i) => {
      const [x, y] = piece.positions.subarray(3 * i);
      expect(value).toBeCloseTo((x * y) / (1 + x * x + y * y) ** 1.5, 2);
      expect(gaussian[i]).toBeCloseTo(-1 / (1 + x * x + y * y) ** 2, 2);
    });
  });

  test('of a shallow cylinder is half its bend, with the sign of its side', () => {
    const [sin, cos] = [Math.sin(0.3), Math.cos(0.3)];
    const at = (x: number, y: number, z: number): Vec3 => [5 * x, y, 5 * z];
    const end = (y: number) => conic(at(-sin, y, cos), at(0, y, 1 / cos), at(sin, y, cos), cos);
    const piece = fillLoop([end(0), end(4), ...[-sin, sin].map((x) => line(at(x, 0, cos), at(x, 4, cos)))]);
    const { mean, gaussian } = curvatureOf(piece);
    for (const value of mean) expect(value).toBeCloseTo(0.1, 2);
    for (const value of gaussian) expect(value).toBeCloseTo(0, 3);
    expect(curvatureOf({ ...piece, normals: piece.normals.map((x) => -x) }).mean[0]).toBeCloseTo(-0.1, 2);
  });

  test('of a mesh is that of its torus', () => {
    const mesh = torus(48);
    const { mean, gaussian } = curvatureOf(mesh);
    mesh.angles.forEach(([, v], i) => {
      const round = Math.cos(v) / (3 + Math.cos(v));
      expect(mean[i]).toBeCloseTo((1 + round) / 2, 2);
      expect(gaussian[i]).toBeCloseTo(round, 1.9);
    });
  });
});

describe('the colour scale', () => {
  test('ignores outliers', () => {
    expect(
      curvatureRange([
        [...upTo(99), 1e9],
        [-1e9, NaN],
      ]),
    ).toEqual([4, 94]);
  });

  test('weighs by area, if it is given the meshes', () => {
    const [large, small] = [cube(0, 10)[0], cube(0, 1)[0]];
    expect(curvatureRange([[1, 1, 1, 2, 2, 2], Array(6).fill(50)], [large, small])).toEqual([1, 2]);
  });

  test('has a width where all values are the same', () => {
    const [low, high] = curvatureRange([[0.5, 0.5]]);
    expect([low < 0.5, high > 0.5]).toEqual([true, true]);
  });

  test('runs from blue through green to red, and stops at its ends', () => {
    const strongest = (value: number) => {
      const rgb = curvatureColour(value, [-1, 1]).slice(0, 3);
      return rgb.indexOf(Math.max(...rgb));
    };
    expect([-1, 0, 1].map(strongest)).toEqual([2, 1, 0]);
    expect(curvatureColour(50, [-1, 1])).toEqual(curvatureColour(1, [-1, 1]));
  });
});

describe('contours', () => {
  const lengthOf = (ends: Float64Array) =>
    upTo(ends.length / 6).reduce(
      (sum, i) => sum + Math.hypot(...upTo(3).map((k) => ends[6 * i + k] - ends[6 * i + 3 + k])),
      0,
    );

  test('of a torus are two circles, at the level asked for', () => {
    const ends = contourLines(torus(64), { direction: [0, 0, 2], levels: [0.6, 5] });
    expect(lengthOf(ends)).toBeCloseTo(2 * Math.PI * 6, 1);
    for (const z of ends.filter((_, i) => i % 3 === 2)) expect(z).toBeCloseTo(0.6, 12);
  });

  test('that run along mesh edges are drawn once', () => {
    expect(lengthOf(contourLines(torus(64), { direction: [0, 0, 1], levels: [0] }))).toBeCloseTo(2 * Math.PI * 6, 1);
  });

  test('are spread evenly', () => {
    expect(contourLevels(cube(0, 8), [0, 1, 0], 4)).toEqual([1, 3, 5, 7]);
  });
});
