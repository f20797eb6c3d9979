import { Editor } from './editor.js';
import type { Surface } from './surface.js';
import type { Draft } from './triangulation.js';

/** A triangle is measured in four points, between which it may stray a little further. */
export const MEASURED_SHARE = 0.85;

/** Each round halves the sides that stray, and so quarters their distance. */
const ROUNDS = 8;

/**
 * Splits the triangles that stray from the surface by more than the tolerance: the kernel's mesher only aims at it,
 * and misses by up to five times on spheres, tori and splines. The boundary is left as it is.
 */
export function refine(draft: Draft, surface: Surface, tolerance: number): void {
  const { positions, uv, triangles } = draft;
  const limit = MEASURED_SHARE * tolerance;
  const mean = (values: number[], size: number, nodes: number[]): number[] =>
    Array.from(
      { length: size },
      (_, k) => nodes.reduce((sum, node) => sum + values[size * node + k], 0) / nodes.length,
    );
  const known = new Map<string, number>();
  const distance = (...nodes: number[]): number => {
    const key = nodes.sort((a, b) => a - b).join();
    if (!known.has(key))
      known.set(key, surface.distance(mean(positions, 3, nodes), ...(mean(uv, 2, nodes) as [number, number])));
    return known.get(key) as number;
  };
  const length = ([a, b]: number[]): number =>
    Math.hypot(...[0, 1, 2].map((k) => positions[3 * a + k] - positions[3 * b + k]));

  const editor = new Editor(draft);
  const sideToSplit = (triangle: number): number[] | undefined => {
    const [a, b, c] = editor.corners(triangle);
    // prettier-ignore
    const sides = [[a, b], [b, c], [c, a]];
    if (distance(a, b, c) <= limit && sides.every((side) => distance(...side) <= limit)) return undefined;
    // An edge of the source may itself lie off the surface, and no splitting would mend that.
    const inner = sides.filter(([from, to]) => editor.isInner(from, to));
    if ([[a], [b], [c], ...sides.filter((side) => !inner.includes(side))].some((nodes) => distance(...nodes) > limit))
      return undefined;
    const straying = inner.filter((side) => distance(...side) > limit);
    return (straying.length > 0 ? straying : inner).sort((p, q) => length(q) - length(p))[0];
  };

  for (let round = 0, nodes = 0; round < ROUNDS && nodes < uv.length / 2; round++) {
    nodes = uv.length / 2;
    for (let triangle = 0, count = triangles.length / 3; triangle < count; triangle++) {
      const side = sideToSplit(triangle);
      if (!side) continue;
      const [u, v] = mean(uv, 2, side);
      positions.push(...surface.evaluate(u, v).subarray(0, 3));
      editor.split(side[0], side[1], uv.push(u, v) / 2 - 1);
    }
  }
}
