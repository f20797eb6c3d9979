/** Small filled models, written out so that these tests lean on no filling code. */
import type { Colour, Face, FilledModel, FilledPart, Hole, Instance, Vec3 } from '@polypatch/core';

export const RED: Colour = [0.8, 0.1, 0.1, 1];
export const GREEN: Colour = [0.292, 0.716, 0.107, 1];
export const BLUE: Colour = [0.1, 0.1, 0.8, 1];

/** A flat convex polygon, counter-clockwise about its normal. */
export function polygon(id: number, corners: number[][], normal: number[]): Face {
  return {
    id,
    positions: new Float64Array(corners.flat()),
    normals: new Float32Array(corners.flatMap(() => normal)),
    indices: new Uint32Array(corners.slice(2).flatMap((_, k) => [0, k + 1, k + 2])),
    loops: [],
  };
}

export function holeSpannedBy(id: number, { positions, normals, indices }: Face, colour?: Colour): Hole {
  const piece = { positions, normals, indices, surface: { kind: 'mesh' as const }, uv: new Float64Array(), loops: [] };
  const patch = { pieces: [piece], colour };
  return {
    id,
    status: 'filled',
    method: 'planar',
    sides: 4,
    size: 1,
    centre: [0, 0, 0],
    rim: false,
    outlines: [],
    patch,
  };
}

/** A prism over a convex outline, whose top is a patch. */
export function prism(outline: number[][], bottom: number, top: number): FilledPart {
  const ring = (z: number) => outline.map(([x, y]) => [x, y, z]);
  const [low, high] = [ring(bottom), ring(top)];
  const walls = outline.map(([x, y], k) => {
    const next = (k + 1) % outline.length;
    const normal = [outline[next][1] - y, x - outline[next][0], 0]; // Not of unit length, on purpose.
    return polygon(k, [low[k], low[next], high[next], high[k]], normal);
  });
  const faces = [...walls, polygon(outline.length, low.toReversed(), [0, 0, -1])];
  return { name: 'Prism', faces, edges: [], holes: [holeSpannedBy(1, polygon(0, high, [0, 0, 1]))], watertight: true };
}

export function box([dx, dy, dz]: Vec3 = [10, 20, 30], [x, y, z]: Vec3 = [0, 0, 0]): FilledPart {
  const outline = [
    [x, y],
    [x + dx, y],
    [x + dx, y + dy],
    [x, y + dy],
  ];
  return { ...prism(outline, z, z + dz), name: 'Box' };
}

export const circle = (count: number, radius: number): number[][] =>
  Array.from({ length: count }, (_, k) => [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * k) / count)));

export const instance = (name: string, fields: Partial<Instance> = { part: 0 }): Instance => ({
  name,
  children: [],
  ...fields,
});

export const modelOf = (part: FilledPart, roots = [instance(part.name)]): FilledModel => ({
  parts: [part],
  roots,
  unit: 'mm',
  warnings: [],
});

export const moved = (x: number, y: number, z: number): number[] => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
