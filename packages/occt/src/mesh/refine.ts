import { Editor, type Side, sideKey } from './editor.js';
import type { Surface } from './surface.js';
import type { Draft } from './triangulation.js';

/** A triangle is measured in four points, between which it may stray a little further. */
export const MEASURED_SHARE = 0.85;

/** Two or three rounds halve a triangle's sides, and so quarter its distance. */
const ROUNDS = 16;

/**
 * Splits the triangles that stray from the surface by more than the tolerance: the kernel's mesher only aims at it,
 * and misses by up to five times on spheres, tori and splines. The boundary is left as it is.
 */
export function refine(draft: Draft, surface: Surface, tolerance: number): void {
  const { positions, uv, triangles } = draft;
  const editor = new Editor(triangles);
  const strays = (nodes: number[]): boolean =>
    surface.isFurther(MEASURED_SHARE * tolerance, mean(positions, 3, nodes), mean(uv, 2, nodes));
  const measured = new Map<number, boolean>();
  const sideStrays = ([a, b]: Side): boolean => {
    const key = sideKey(Math.min(a, b), Math.max(a, b));
    if (!measured.has(key)) measured.set(key, strays([a, b]));
    return measured.get(key) as boolean;
  };

  const sideToSplit = (triangle: number): Side | undefined => {
    const [corners, sides] = [editor.corners(triangle), editor.sides(triangle)];
    const straying = sides.filter(sideStrays);
    if (straying.length === 0 && !strays(corners)) return undefined;
    // An edge of the source may itself lie off the surface, and no splitting would mend that.
    if (straying.some((side) => !editor.isInner(...side)) || corners.some((node) => strays([node]))) return undefined;
    const length = ([a, b]: Side): number => Math.hypot(...offset(positions, a, b));
    return (straying.length > 0 ? straying : sides.filter((side) => editor.isInner(...side))).sort(
      (p, q) => length(q) - length(p),
    )[0];
  };

  // After the first round, only triangles on a node of the round before can have changed.
  for (let round = 0, firstNew = 0; round < ROUNDS && firstNew < uv.length / 2; round++) {
    const nodes = uv.length / 2;
    for (let triangle = 0, count = triangles.length / 3; triangle < count; triangle++) {
      const side = Math.max(...editor.corners(triangle)) >= firstNew && sideToSplit(triangle);
      if (!side) continue;
      const [u, v] = mean(uv, 2, side);
      positions.push(...surface.evaluate(u, v).subarray(0, 3));
      restoreDelaunay(editor, draft, editor.split(...side, uv.push(u, v) / 2 - 1));
    }
    firstNew = nodes;
  }
}

/** Flips the sides round a new node wherever that gives better triangles in space and valid ones in the domain. */
function restoreDelaunay(editor: Editor, { positions, uv }: Draft, pending: Side[]): void {
  const angle = (apex: number, a: number, b: number): number => {
    const [u, v] = [offset(positions, apex, a), offset(positions, apex, b)];
    return Math.acos((u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) / (Math.hypot(...u) * Math.hypot(...v)));
  };
  const turnsLeft = (a: number, b: number, c: number): boolean =>
    (uv[2 * b] - uv[2 * a]) * (uv[2 * c + 1] - uv[2 * a + 1]) >
    (uv[2 * b + 1] - uv[2 * a + 1]) * (uv[2 * c] - uv[2 * a]);
  for (const [a, b] of pending) {
    if (!editor.canFlip(a, b)) continue;
    const [near, far] = [editor.opposite(a, b), editor.opposite(b, a)];
    if (angle(near, a, b) + angle(far, a, b) > Math.PI + 1e-6 && turnsLeft(near, a, far) && turnsLeft(near, far, b)) {
      editor.flip(a, b);
      pending.push([a, far], [far, b]);
    }
  }
}

const offset = (positions: number[], from: number, to: number): number[] =>
  [0, 1, 2].map((k) => positions[3 * to + k] - positions[3 * from + k]);

function mean(values: number[], size: number, nodes: number[]): number[] {
  const sum = size === 2 ? [0, 0] : [0, 0, 0];
  for (const node of nodes) for (let k = 0; k < size; k++) sum[k] += values[size * node + k] / nodes.length;
  return sum;
}
