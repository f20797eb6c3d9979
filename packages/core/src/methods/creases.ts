import type { Piece } from '../filled-model.js';
import { cornersOf, jointsOf } from '../loops/corners.js';
import { type Loop, type Segment, areaVectorOf, cut, meanAlong, runBetween } from '../loops/loop.js';
import { planeOf } from '../loops/plane.js';
import { sortBy } from '../math/numbers.js';
import { dot, norm } from '../math/vec3.js';
import { splitAlong } from './least-bending.js';
import { flatPlaneOf } from './planar.js';
import { fillParts } from './split.js';
import type { Strategy } from './strategy.js';

/** The search for flat stretches is cubic in the joints. */
const MOST_JOINTS = 80;

/**
 * A loop that was left by several faces, one of them flat, is cut along that face's crease. This comes before the
 * Coons patch, which would pass the check on such a loop but round the crease off.
 */
export const creases: Strategy = {
  method: 'split',
  *candidates(opening, context): Iterable<Piece[]> {
    const { outer, farEnd, islands } = opening;
    if (farEnd || flatPlaneOf(opening)) return;
    for (const [from, to] of flatFaces(outer).slice(0, 2)) {
      const pieces = fillParts(splitAlong(outer, from, to), islands, context);
      if (pieces) yield pieces;
    }
  },
};

/** The stretches of a loop that outline a flat face, from one joint to another, the largest face first. */
function flatFaces(loop: Loop): [from: number, to: number][] {
  const joints = jointsOf(loop);
  if (joints.length < 5 || joints.length > MOST_JOINTS) return [];
  const found: { stretch: [number, number]; area: number }[] = [];
  joints.forEach((from, i) => {
    let longest: (typeof found)[number] | undefined;
    for (let edges = 3; edges <= joints.length - 2; edges++) {
      const to = joints[(i + edges) % joints.length];
      const run = runBetween(loop, from, to);
      const outline = [...run, cut(loop[to].start, loop[from].start)];
      if (!planeOf(outline)) break;
      if (isLostFace(run, outline)) longest = { stretch: [from, to], area: norm(areaVectorOf(outline)) };
    }
    if (longest) found.push(longest);
  });
  return sortBy(found, ({ area }) => -area).map(({ stretch }) => stretch);
}

/** A curved face also has flat stretches, where it meets a flat neighbour. A lost face has neighbours off its plane. */
function isLostFace(run: Segment[], outline: Loop): boolean {
  const plane = planeOf(outline);
  if (!plane || cornersOf(outline).length < 4) return false;
  const inPlane = ({ neighbour }: Segment): number =>
    Number(!neighbour || Math.abs(dot(neighbour.normal, plane.normal)) > 0.9999);
  return (
    meanAlong(
      run.filter(({ edge, neighbour }) => edge !== null || neighbour),
      inPlane,
    ) < 0.3
  );
}
