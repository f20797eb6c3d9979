import type { Vec3 } from '@polypatch/core';

export const pointAt = (positions: Float64Array, i: number): Vec3 => [
  positions[3 * i],
  positions[3 * i + 1],
  positions[3 * i + 2],
];

export const pointsOf = (positions: Float64Array): Vec3[] =>
  Array.from({ length: positions.length / 3 }, (_, i) => pointAt(positions, i));

/** Names a vertex by its position, which is bit for bit the same in every face, edge and piece that has it. */
export const placeAt = (positions: Float64Array, i: number): string => pointAt(positions, i).join();

export const distance = (a: Vec3, b: Vec3): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
