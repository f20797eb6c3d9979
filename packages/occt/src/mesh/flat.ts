/** Meshing flat faces without the kernel's mesher, which takes much time and memory even for the simplest. */
import type { Vec3 } from '@polypatch/core';
import { dot, sub, triangulate, unflatten, vectorAt } from '@polypatch/core/internal';
import type { EdgeUse } from './edges.js';
import type { Surface } from './surface.js';
import type { Draft } from './triangulation.js';

/**
 * Triangulates a plane face on the vertices of its edges. Returns nothing unless its loops, as polygons, are one
 * outline round separate islands.
 *
 * @param isReversed Whether the loops have the face on their right in the plane's domain.
 */
export function meshFlatFace(plane: Surface, loops: EdgeUse[][], isReversed: boolean): Draft | undefined {
  const rings = loops.map((loop) => (isReversed ? ringOf(loop).reverse() : ringOf(loop)));
  if (rings.length === 0 || rings.some((ring) => ring.length < 3)) return undefined;

  const derivatives = plane.evaluate(0, 0);
  const [uAxis, vAxis] = [vectorAt(derivatives, 1), vectorAt(derivatives, 2)];
  // The plane's own origin may be far away, and the normal is the same everywhere.
  const project = (point: Vec3): [number, number] => {
    const offset = sub(point, rings[0][0]);
    return [dot(offset, uAxis), dot(offset, vAxis)];
  };
  const polygons = rings.map((ring) => ring.map(project));
  const triangles = triangulate(polygons);

  const [positions, uv]: number[][] = [[], []];
  for (const ring of rings) for (const point of ring) positions.push(...point);
  for (const polygon of polygons) for (const point of polygon) uv.push(...point);
  // By Euler's formula. Loops that touch, or an island that runs the wrong way, give another count.
  const expected = uv.length / 2 + 2 * (rings.length - 1) - 2;
  return triangles?.length === 3 * expected ? { positions, uv, triangles } : undefined;
}

/** The vertices round a loop, or none if it has a gap. */
function ringOf(loop: EdgeUse[]): Vec3[] {
  const runs = loop.map(({ edge, reversed }) => {
    const points = unflatten(edge.points() ?? []);
    return reversed ? points.reverse() : points;
  });
  const meets = (run: Vec3[], next: Vec3[]): boolean =>
    run.length > 0 && run[run.length - 1].every((value, k) => value === next[0]?.[k]);
  return runs.every((run, i) => meets(run, runs[(i + 1) % runs.length])) ? runs.flatMap((run) => run.slice(1)) : [];
}
