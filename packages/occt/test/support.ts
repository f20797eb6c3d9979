import type { Instance, Model, Part, Vec3 } from '@polypatch/core';
import { loadKernel } from '@polypatch/occt';
import { trianglesOf } from '@polypatch/testing/mesh';
import { shapeBuilders } from '@polypatch/testing/shapes';

export { heapInUse } from '@polypatch/testing/heap';

export const kernel = await loadKernel();
export const make = shapeBuilders(kernel);

export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

export const triangles = (part: Part) => trianglesOf(part.faces);
export const freeEdges = (part: Part) => part.edges.filter((edge) => edge.faces.length === 1);

export const pointsOf = (positions: ArrayLike<number>) =>
  Array.from({ length: positions.length / 3 }, (_, i): Vec3 => [
    positions[3 * i],
    positions[3 * i + 1],
    positions[3 * i + 2],
  ]);

export const distance = (a: readonly number[], b: readonly number[]) =>
  Math.hypot(...a.map((value, k) => value - b[k]));

export const nodesOf = (nodes: Instance[]): Instance[] => nodes.flatMap((node) => [node, ...nodesOf(node.children)]);

/** The lowest and highest corner of all placed faces, rounded to a millionth. */
export function boundsOf({ roots, parts }: Model) {
  const placed = (node: Instance): number[][] => {
    const own = node.part === undefined ? [] : parts[node.part].faces.flatMap((face) => pointsOf(face.positions));
    const points = [...own, ...node.children.flatMap(placed)];
    const m = node.matrix;
    return m
      ? points.map(([x, y, z]) => [0, 1, 2].map((k) => m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k]))
      : points;
  };
  const points = roots.flatMap(placed);
  const corner = (pick: (a: number, b: number) => number) =>
    points
      .reduce((most, point) => most.map((value, k) => pick(value, point[k])))
      .map((value) => Math.round(value * 1e6) / 1e6 + 0);
  return [corner(Math.min), corner(Math.max)];
}

/** The faces of the box from the origin to (size, size, size), each on its own; the top is last. */
export function looseCubeFaces(size = 10) {
  const corner = (bits: number) => [1, 2, 4].map((bit) => (bits & bit ? size : 0));
  // prettier-ignore
  const faces = [[0, 2, 3, 1], [0, 1, 5, 4], [1, 3, 7, 5], [3, 2, 6, 7], [2, 0, 4, 6], [4, 5, 7, 6]];
  return faces.map((face) => face.map(corner));
}
