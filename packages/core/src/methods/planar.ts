import type { Piece } from '../filled-model.js';
import { type Loop, areaVectorOf, pointsOf, reversed } from '../loops/loop.js';
import type { Opening } from '../loops/opening.js';
import { type Plane, liesIn, planeOf, project } from '../loops/plane.js';
import { dot } from '../math/vec3.js';
import { type Draft, toPiece } from '../meshing/piece.js';
import { triangulate } from '../meshing/triangulate.js';
import type { Strategy } from './strategy.js';

/** Loops in one plane. The Coons patch of a flat loop is flat, so this is the same surface without its folds. */
export const planar: Strategy = {
  method: 'planar',
  *candidates(opening): Iterable<Piece[]> {
    const plane = flatPlaneOf(opening);
    const draft = plane && triangulateOver(plane, opening);
    if (draft) yield [toPiece(draft, { kind: 'plane', origin: plane.origin, uAxis: plane.uAxis, vAxis: plane.vAxis })];
  },
};

/** The plane that all loops of an opening lie in, if there is one. */
export function flatPlaneOf({ outer, farEnd, islands }: Opening): Plane | undefined {
  const plane = farEnd ? undefined : planeOf(outer);
  return plane && islands.every((island) => liesIn(island, plane)) ? plane : undefined;
}

/** Triangulates an opening as it is seen from a plane, if its loops do not cross in that view. */
export function triangulateOver(plane: Plane, { outer, islands }: Opening): Draft | undefined {
  const clockwise = (loop: Loop): Loop => (dot(areaVectorOf(loop), plane.normal) < 0 ? loop : reversed(loop));
  const loops = [outer, ...islands.map(clockwise)];
  const rings = loops.map((loop) => loop.map(({ start }) => project(plane, start)));
  const indices = triangulate(rings);
  const points = loops.flatMap(pointsOf);
  return indices && { loops, points, normals: points.map(() => plane.normal), uv: rings.flat(), indices };
}
