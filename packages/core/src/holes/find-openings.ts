import { checkPatch } from '../check/check.js';
import type { Site } from '../check/site.js';
import { type Loop, boxOfLoops, sizeOf } from '../loops/loop.js';
import { type Opening, loopsOfOpening } from '../loops/opening.js';
import { planeOf } from '../loops/plane.js';
import { diagonal, grow } from '../math/box.js';
import { memoized } from '../math/memoized.js';
import { minOf, sortBy } from '../math/numbers.js';
import { type Attempt, climbLadder, isAcceptable } from '../methods/ladder.js';
import { takeFlatIslands } from './flat-islands.js';
import { LoopPool } from './loop-pool.js';
import { isRim } from './rim.js';
import { wallEnds } from './walls.js';

/** Trial patches are meshed to this share of their size, so that the grouping does not hang on the tolerance. */
const TRIAL_TOLERANCE = 5e-3;

/** A loop is an island if it lies within this share of an opening's size from its trial patch. */
const ISLAND_REACH = { wall: 0.01, cap: 0.15 };

/** Groups loops into holes: a loop with its islands, the two ends of a missing wall, or a loop alone. */
export function findOpenings(loops: readonly Loop[], site: Site, bridge: boolean): Opening[] {
  const pool = new LoopPool(loops);
  const openings = takeFlatIslands(pool, (loop) => isRim(loop, site));

  for (const outer of pool.largestFirst()) {
    if (!pool.has(outer) || planeOf(outer)) continue;
    const opening = withIslands({ outer, islands: [] }, pool, site);
    if (opening) openings.push(pool.take(opening));
  }
  const takesCap = memoized((outer: Loop) => !isRim(outer, site) && !trial({ outer, islands: [] }, site)?.fault);
  for (const [outer, farEnd] of bridge ? wallEnds(pool, site, takesCap) : []) {
    const bare = { outer, farEnd, islands: [] };
    const opening = withIslands(bare, pool, site) ?? (canBeFilled(bare, site) ? bare : undefined);
    if (opening) openings.push(pool.take(opening));
  }
  for (const outer of pool.largestFirst()) openings.push({ outer, islands: [] });

  // By the ids of their edges, which do not change with the mesh. A plain mesh has only its own order.
  const rank = new Map(loops.map((loop, i) => [loop, i]));
  const byRank = sortBy(openings, (opening) => minOf(loopsOfOpening(opening), (loop) => rank.get(loop) ?? 0));
  return sortBy(byRank, (opening) =>
    minOf(loopsOfOpening(opening).flat(), ({ edge }) => edge ?? Number.MAX_SAFE_INTEGER),
  );
}

/** A curved opening with the loops that lie on its patch, if there are any and it can be filled round them. */
function withIslands(bare: Opening, pool: LoopPool, site: Site): Opening | undefined {
  const ends = loopsOfOpening(bare);
  const box = boxOfLoops(ends);
  const reach = ISLAND_REACH[bare.farEnd ? 'wall' : 'cap'] * diagonal(box);
  const nearby = pool
    .within(grow(box, reach))
    .filter((loop) => !ends.includes(loop) && sizeOf(loop) < 0.9 * diagonal(box));
  if (nearby.length === 0 || (!bare.farEnd && isRim(bare.outer, site))) return undefined;

  const patch = trial(bare)?.triangles;
  const islands = nearby.filter((loop) => patch && loop.every(({ start }) => patch.distanceTo(start) < reach));
  const opening = { ...bare, islands };
  return islands.length > 0 && canBeFilled(opening, site) ? opening : undefined;
}

function trial(opening: Opening, site?: Site): Attempt | undefined {
  return climbLadder(opening, {
    method: 'auto',
    isTrial: true,
    tolerance: TRIAL_TOLERANCE * diagonal(boxOfLoops(loopsOfOpening(opening))),
    check: (pieces, part) => checkPatch(pieces, loopsOfOpening(part), site),
  });
}

function canBeFilled(opening: Opening, site: Site): boolean {
  const attempt = trial(opening, site);
  return attempt !== undefined && isAcceptable(attempt);
}
