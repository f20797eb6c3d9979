import type { Piece } from '../filled-model.js';
import { turnAt } from '../loops/corners.js';
import { type Loop, centroidOfLoop, lengthOf, sizeOf } from '../loops/loop.js';
import type { Opening } from '../loops/opening.js';
import { meanPlaneOf, encloses, heightAbove, project } from '../loops/plane.js';
import { minBy, runningShares, sortBy } from '../math/numbers.js';
import { distance } from '../math/vec3.js';
import { type Chord, leastBendingChords, splitAlong } from './least-bending.js';
import { flatPlaneOf } from './planar.js';
import type { Context, Strategy } from './strategy.js';
import { halvesOfWall } from './wall.js';

const CUTS_TRIED = 3;

/** Cuts a loop in two along a chord of its least-bending triangulation, or a wall across, and sends both halves up the ladder. */
export const split: Strategy = {
  method: 'split',
  *candidates(opening, context): Iterable<Piece[]> {
    const { outer, farEnd, islands } = opening;
    if (outer.length < 4 || flatPlaneOf(opening)) return;
    const divisions = farEnd
      ? [halvesOfWall(opening).map(({ half }) => half.outer)]
      : bestCuts(outer)
          .slice(0, CUTS_TRIED)
          .map(({ from, to }) => splitAlong(outer, from, to));
    for (const parts of divisions) {
      const pieces = fillParts(parts, islands, context);
      if (pieces) yield pieces;
    }
  },
};

/** Fills each part of a loop that was cut up, with the islands that lie in it. */
export function fillParts(parts: readonly Loop[], islands: readonly Loop[], context: Context): Piece[] | undefined {
  const homes = islands.map((island) => minBy(parts, (part) => remoteness(island, part)));
  const pieces: Piece[] = [];
  for (const outer of parts) {
    const opening: Opening = { outer, islands: islands.filter((_, i) => homes[i] === outer) };
    const filled = context.fill(opening);
    if (!filled) return undefined;
    pieces.push(...filled);
  }
  return pieces;
}

function remoteness(island: Loop, part: Loop): number {
  const plane = meanPlaneOf(part);
  const outline = part.map(({ start }) => project(plane, start));
  const outside = encloses(outline, project(plane, island[0].start)) ? 0 : sizeOf(part);
  return outside + Math.abs(heightAbove(plane, centroidOfLoop(island)));
}

/** A good cut is a crease, or a short way between corners that leaves two sizeable halves. */
function bestCuts(loop: Loop): Chord[] {
  const shares = runningShares(loop.map(lengthOf));
  const size = sizeOf(loop);
  return sortBy(leastBendingChords(loop), ({ from, to, bend }) => {
    const share = shares[to] - shares[from];
    const balance = Math.min(share, 1 - share, 0.3);
    const corners = Math.min(turnAt(loop, from), 0.5) + Math.min(turnAt(loop, to), 0.5);
    const crease = bend > 0.5 && bend < 2 ? bend : 0;
    return 0.5 * (distance(loop[from].start, loop[to].start) / size) - 5 * balance - corners - 2 * crease;
  });
}
