/**
 * Which sides of a hole the lost face met in tangent. At a corner of the loop, the two edges span the lost face's
 * tangent plane, so each corner tells whether that face was tangent to a neighbour there.
 */
import { lengthOf } from '../boundary/loop.js';
import { radians, sortBy, sumBy } from '../math/numbers.js';
import { add, angleBetween, cross, dot } from '../math/vec3.js';
import { type Border, type BorderLoop, runsOf } from './border.js';

/** Angles below which two directions count as one. Files keep tangency to a degree or so, and draft starts above that. */
const EXACT_SLACK = radians(2);
/** On a plain mesh, the facets of a smooth surface differ by up to this much, and each is off by half as much. */
const ROUGH_SLACK = radians(25);
/** Two edges that turn by less than this, or nearly double back, span no plane that can be trusted. */
const LEAST_CORNER = radians(5);

/** What a corner says of one of its sides. */
const VOTES = {
  /** The lost face had this side's tangent plane there, and not the other side's. */
  tangent: 2,
  /** It had the plane of both. So it also seems where a crease between two lost faces ran into one smooth neighbour. */
  tangentToBoth: 1,
  /** A flat or reflex corner, at which several lost faces usually met. */
  silent: 0,
  sharp: -2,
};

/** A side is tangent if the first fill already comes within an angle of that. The better its corners' case, the wider. */
const KINK_LIMITS = {
  /** A chamfer meets its neighbours at 30° or more, and looks just like a fillet. */
  silent: radians(20),
  /** One corner says tangent, or one smooth surface goes all round the region. A designed edge is then usually square. */
  doubtful: radians(45),
  /**
   * The first fill has the corners' tangent planes at the side's ends. If it is still nearly square to the side, the
   * corners belong to something small, such as a step in the rim of a flat face, and say nothing of the rest.
   */
  supported: radians(80),
};

/** The borders of a region's loops along which the evidence says that the lost face was tangent. */
export function tangentBorders(loops: readonly BorderLoop[]): Set<Border> {
  const tangent = new Set<Border>();
  for (const loop of loops) {
    const sides = runsOf(loop, areOneSide);
    const isOnlyRing = loops.length === 1 && sides.length === 1 && areOneSide(loop[loop.length - 1], loop[0]);
    sides.forEach((side, i) => {
      const [first, last] = [side[0], side[side.length - 1]];
      if (!first.beyond) return;
      const [before, after] = [sides.at(i - 1)?.at(-1) ?? last, sides[(i + 1) % sides.length][0]];
      const votes = [voteAt(before, first, first), voteAt(last, after, last)];
      const support = votes[0] + votes[1];
      const isDoubtful = isOnlyRing || votes.includes(VOTES.tangent);
      const limit = KINK_LIMITS[support > 0 ? 'supported' : isDoubtful ? 'doubtful' : 'silent'];
      if (support >= 0 && medianKink(side) < limit) for (const border of side) tangent.add(border);
    });
  }
  return tangent;
}

const slackAt = (before: Border, after: Border): number =>
  before.isRough || after.isRough ? ROUGH_SLACK : EXACT_SLACK;

/** Whether the same smooth surface lies beyond two borders in a row. */
export function haveOnePlane(before: Border, after: Border): boolean {
  if (!before.beyond || !after.beyond) return false;
  return angleBetween(before.beyond[1], after.beyond[0]) < slackAt(before, after);
}

/** The outline of a hole in a plain mesh is jagged, so there only a crease in the neighbour starts a new side. */
function areOneSide(before: Border, after: Border): boolean {
  if (!haveOnePlane(before, after)) return false;
  return (before.isRough && after.isRough) || angleBetween(before.endTangent, after.startTangent) < LEAST_CORNER;
}

function voteAt(before: Border, after: Border, side: Border): number {
  const angle = angleBetween(before.endTangent, after.startTangent);
  if (areOneSide(before, after) || angle < LEAST_CORNER || angle > Math.PI - LEAST_CORNER) return VOTES.silent;
  const normal = side.beyond?.[side === after ? 0 : 1] ?? [0, 0, 0];
  const spanned = cross(before.endTangent, after.startTangent);
  if (haveOnePlane(before, after)) return dot(spanned, normal) > 0 ? VOTES.tangentToBoth : VOTES.silent;
  const tilt = angleBetween(spanned, normal);
  const slack = Math.min(slackAt(before, after), ROUGH_SLACK / 2);
  return tilt < slack ? VOTES.tangent : tilt > Math.PI - slack ? VOTES.silent : VOTES.sharp;
}

/** The median, by length, of the angle between a region and what lies beyond a run of its borders. */
export function medianKink(run: readonly Border[]): number {
  const angleAt = ({ own, beyond = own }: Border): number => angleBetween(add(...own), add(...beyond));
  let rest = sumBy(run, lengthOf) / 2;
  return angleAt(sortBy(run, angleAt).find((border) => (rest -= lengthOf(border)) <= 0) ?? run[0]);
}
