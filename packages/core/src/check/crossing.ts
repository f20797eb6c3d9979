import type { Loop } from '../loops/loop.js';
import { type Box, grow } from '../math/box.js';
import { type Triangle, centroidOf, heightOver, trianglesCross, trianglesOverlap } from '../math/triangle.js';
import type { TriangleSet } from '../math/triangle-set.js';
import { dot } from '../math/vec3.js';
import type { Fault } from './fault.js';

/** Triangles that a patch must keep clear of. */
export interface Obstacle {
  triangles: TriangleSet;
  /**
   * How a triangle stands to a shell: 1 or −1 if they are one body and it points the same or the other way, 0 if it
   * belongs to another body, and nothing if it does not count.
   */
  bearing(triangle: number, shell: number | undefined): number | undefined;
}

/** The part round a hole, with the patches that it has so far. */
export interface Surroundings {
  obstaclesIn(box: Box): Obstacle[];
  /** Whether the shells beside some loops can be turned so, given how earlier patches have joined them. */
  allowsTurns(loops: readonly Loop[], turns: readonly boolean[]): boolean;
  /** How far meshes may be from their surfaces. Two bodies that touch can seem to cross by as much. */
  tolerance: number;
}

/** Less than this share of the hole is rounding, not crossing. */
const MARGIN = 1e-7;

export function findSelfCrossing(patch: TriangleSet, size: number): Fault | undefined {
  const margin = MARGIN * size;
  for (let i = 0; i < patch.count; i++) {
    const triangle = patch.at(i);
    for (const j of patch.near(triangle, margin)) {
      if (j > i && clash(triangle, patch.at(j), margin)) return { kind: 'selfCrossing', place: centroidOf(triangle) };
    }
  }
  return undefined;
}

/** The most pairs of triangles whose shallow crossing is put down to the coarseness of the meshes. */
const MOST_GRAZES = 12;

/** Tells a patch that only grazes its own body, or dips through the back of a wall, from one that crosses more. */
export function findCrossing(
  patch: TriangleSet,
  size: number,
  shell: number | undefined,
  surroundings: Surroundings,
): Fault | undefined {
  const margin = MARGIN * size;
  const clashes: { triangle: Triangle; isDeep: boolean; facesBack: boolean }[] = [];
  for (const { triangles, bearing } of surroundings.obstaclesIn(grow(patch.box, margin))) {
    for (let i = 0; i < patch.count; i++) {
      const triangle = patch.at(i);
      for (const j of triangles.near(triangle, margin)) {
        const other = triangles.at(j);
        const sign = bearing(j, shell);
        if (sign === undefined || !clash(triangle, other, margin)) continue;
        const isDeep =
          Math.min(reachThrough(triangle, other), reachThrough(other, triangle)) > 2 * surroundings.tolerance;
        if (sign === 0 && isDeep) return { kind: 'crossing', place: centroidOf(triangle) };
        if (sign !== 0) clashes.push({ triangle, isDeep, facesBack: sign * dot(triangle.normal, other.normal) < -0.3 });
      }
    }
  }
  if (clashes.length === 0) return undefined;

  const place = centroidOf(clashes[0].triangle);
  if (clashes.filter(({ facesBack }) => facesBack).length > clashes.length / 2)
    return { kind: 'throughThinWall', place };
  return { kind: clashes.length > MOST_GRAZES || clashes.some(({ isDeep }) => isDeep) ? 'crossing' : 'grazing', place };
}

/** How far a triangle sticks out on the lesser side of another's plane. */
function reachThrough({ corners }: Triangle, other: Triangle): number {
  const heights = corners.map((corner) => heightOver(other, corner));
  return Math.min(Math.max(...heights), -Math.min(...heights));
}

function clash(a: Triangle, b: Triangle, margin: number): boolean {
  return trianglesCross(a, b, margin) || trianglesOverlap(a, b, margin);
}
