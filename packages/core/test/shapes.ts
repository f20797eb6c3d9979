import {
  allTriangles,
  crossingCount,
  foldCount,
  openEdgeCount,
  patchTriangles,
  trianglesOf,
} from '@polypatch/testing/mesh';
import { expect } from 'vitest';
import {
  type Face,
  type FillOptions,
  type FilledPart,
  type Model,
  type Vec3,
  fillHoles,
  line,
  meshModel,
} from '../src/index.js';

export const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

/** A face of convex polygons, each counter-clockwise from outside. */
export function face(...polygons: Vec3[][]): Face {
  const positions = polygons.flatMap((p) => p.slice(2).flatMap((_, i) => [p[0], p[i + 1], p[i + 2]])).flat();
  return meshModel({ positions }).parts[0].faces[0];
}

export function modelOf(faces: Face[], change: Partial<Face> = {}): Model {
  const parts = [{ name: 'Shape', faces: faces.map((f, id) => ({ ...f, id, ...change })), edges: [] }];
  return { parts, roots: [{ name: 'Shape', part: 0, children: [] }], unit: 'mm', warnings: [] };
}

export const fill = (faces: Face[], options?: FillOptions) => fillHoles(modelOf(faces), options).parts[0];

export function moved(original: Face, move: (point: Vec3) => number[]): Face {
  const { positions } = original;
  const points = upTo(positions.length / 3).flatMap((i) =>
    move([positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]]),
  );
  return meshModel({ positions: points, indices: original.indices }).parts[0].faces[0];
}

export const flipped = (original: Face): Face => ({
  ...original,
  indices: original.indices.toReversed(),
  normals: original.normals.map((x) => -x),
});

/** The faces of a cube in the order −x, +x, −y, +y, −z, +z. */
export function cube(low = 0, high = 1): Face[] {
  return [0, 1, 2].flatMap((axis) =>
    [low, high].map((level) => {
      const square = [
        [low, low],
        [high, low],
        [high, high],
        [low, high],
      ].map(([a, b]) => {
        const point: Vec3 = [0, 0, 0];
        [point[axis], point[(axis + 1) % 3], point[(axis + 2) % 3]] = [level, a, b];
        return point;
      });
      return face(level === high ? square : square.reverse());
    }),
  );
}

export const ring = (radius: number, z: number, count = 32): Vec3[] =>
  upTo(count).map((i) => [
    radius * Math.cos((2 * Math.PI * i) / count),
    radius * Math.sin((2 * Math.PI * i) / count),
    z,
  ]);

/** The area of a `ring` of radius 1. */
export const RING_AREA = 16 * Math.sin(Math.PI / 16);

/** The strip between two rings. It faces outward if they are counter-clockwise and the second is above. */
export const strip = (from: Vec3[], to: Vec3[]) =>
  face(...from.map((point, i) => [point, from[(i + 1) % from.length], to[(i + 1) % from.length], to[i]]));

/** One face for each step of a profile of radii and heights, counter-clockwise round the section. */
export const revolved = (...profile: [radius: number, z: number][]) =>
  profile.slice(1).map((to, i) => strip(ring(...profile[i]), ring(...to)));

/** A sheet of unit squares, without some. */
export function grid(size: number, missing: string[] = [], height: (x: number, y: number) => number = () => 0) {
  const at = (x: number, y: number): Vec3 => [x, y, height(x, y)];
  const cells = upTo(size).flatMap((x) => upTo(size).map((y) => [x, y]));
  const kept = cells.filter((cell) => !missing.includes(cell.join()));
  return face(...kept.map(([x, y]) => [at(x, y), at(x + 1, y), at(x + 1, y + 1), at(x, y + 1)]));
}

/** A prism on a flat floor whose top, along the given loop, is missing. */
export function openTop(loop: Vec3[], floor = -10): Face[] {
  const base = loop.map(([x, y]): Vec3 => [x, y, floor]);
  return [
    strip(base, loop),
    strip(
      base.map((): Vec3 => [0, 0, floor]),
      base,
    ),
  ];
}

export const linesRound = (points: Vec3[]) => points.map((point, i) => line(point, points[(i + 1) % points.length]));

export const outcomes = ({ holes }: FilledPart) => holes.map(({ status, method }) => method ?? status);

export function expectSound(part: FilledPart) {
  const [patch, faces] = [patchTriangles(part), trianglesOf(part.faces)];
  expect(part.watertight).toBe(true);
  expect(openEdgeCount(allTriangles(part))).toBe(0);
  expect(foldCount(patch, faces)).toBe(0);
  expect(crossingCount(patch, [...patch, ...faces])).toBe(0);
}
