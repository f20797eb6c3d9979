import { flatPlaneOf } from '../boundary/hole-boundary.js';
import { parallelSpan } from '../recover/wall/parallel-span.js';
import type { Strategy } from './strategy.js';

/** The lost skin of a shelled part, at an even distance from the skin that is left. */
export const offset: Strategy = {
  name: 'offset',
  runsUnder: ['auto'],
  evidence: 'oppositeWall',
  *propose(boundary, { oppositeWall, tolerance, isWhole }) {
    const wall = isWhole && !flatPlaneOf(boundary, tolerance) && oppositeWall?.(boundary);
    const span = wall && parallelSpan(boundary, wall);
    if (!span) return;
    // What looks like the other end of a band may be an island of a skin that curls round.
    const islands = [...boundary.islands, ...(boundary.oppositeLoop ? [boundary.oppositeLoop] : [])];
    yield { method: 'offset', evidence: 'oppositeWall', assumptions: 0, faces: [{ kind: 'span', span, islands }] };
  },
};
