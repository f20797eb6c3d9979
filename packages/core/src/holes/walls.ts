/** Which two loops bound one missing wall. They are paired by their shape and their neighbours. */
import type { Site } from '../fill/site.js';
import { cornersOf } from '../loops/corners.js';
import { type Loop, centroidOfLoop, meanAlong, sizeOf } from '../loops/loop.js';
import { type Plane, heightAbove, meanPlaneOf, planeOf } from '../loops/plane.js';
import { type Box, centreOf, distanceToBox } from '../math/box.js';
import { degrees, maxOf, range, sortBy, sumBy } from '../math/numbers.js';
import { type Vec3, add, distance, dot, lerp, norm, reject, scale, sub, unit } from '../math/vec3.js';
import { type Rail, type Wall, alignWall, pointOnRail } from '../methods/wall.js';
import type { LoopPool } from './loop-pool.js';
import { isRim } from './rim.js';

/** How many of its nearest loops each loop is tried with. */
const PARTNERS_TRIED = 6;

/** The pairs of loops that look like the two ends of a wall, the nearest first. */
export function* wallEnds(pool: LoopPool, site: Site): Iterable<[Loop, Loop]> {
  const loops = pool.largestFirst().filter((loop) => !isEdgeOfBlend(loop));
  const rank = new Map(loops.map((loop, i) => [loop, i]));
  const centre = (loop: Loop): Vec3 => centreOf(pool.boxOf(loop));

  const pairs = new Map<string, [Loop, Loop]>();
  for (const loop of loops.length > 1 ? loops : []) {
    const plane = meanPlaneOf(loop);
    const from = centre(loop);
    const partners = pool.cheapest(
      PARTNERS_TRIED,
      (other) =>
        other !== loop && rank.has(other) && !isInPlane(pool.boxOf(other), plane)
          ? distance(from, centre(other))
          : Infinity,
      (box) => (isInPlane(box, plane) ? Infinity : distanceToBox(from, box)),
    );
    for (const other of partners) {
      const [a, b] = sortBy([loop, other], (end) => rank.get(end) ?? 0);
      pairs.set(`${rank.get(a)} ${rank.get(b)}`, [a, b]);
    }
  }

  for (const [a, b] of sortBy([...pairs.values()], ([a, b]) => distance(centre(a), centre(b)))) {
    if (!pool.has(a) || !pool.has(b)) continue;
    const wall = alignWall(a, b);
    if (endsMatch(wall) && suitsNeighbours(wall.near, wall.far) && suitsNeighbours(wall.far, wall.near)) {
      if (!(isRim(a, site) && isRim(b, site)) || areEndsOfDrum(a, b)) yield [a, b];
    }
  }
}

function isInPlane({ low, high }: Box, plane: Plane): boolean {
  const reach = sumBy([0, 1, 2], (k) => (Math.abs(plane.normal[k]) * (high[k] - low[k])) / 2);
  return Math.abs(heightAbove(plane, lerp(low, high, 0.5))) + reach < plane.thickness;
}

/**
 * Whether curved faces run tangentially into a loop's plane. They are then the fillets round a lost flat face, where
 * a bore would have been cut into a flat neighbour.
 */
function isEdgeOfBlend(loop: Loop): boolean {
  const plane = planeOf(loop);
  if (!plane) return false;
  const blends = meanAlong(loop, ({ neighbour }) => {
    if (!neighbour) return 0;
    const isTangent = Math.abs(dot(neighbour.across, plane.normal)) < Math.sin(degrees(2));
    return Number(isTangent && Math.abs(dot(neighbour.normal, plane.normal)) < Math.cos(degrees(0.2)));
  });
  return blends > 0.5;
}

/** Seen along the axis, the ends of a bore are the same curve, and those of a cone or a ring fillet are alike. */
function endsMatch({ near, far, axis }: Wall): boolean {
  const [a, b] = [near, far].map((rail) => {
    const points = range(32).map((k) => reject(sub(pointOnRail(rail, k / 32), near.loop[0].start), axis));
    const centre = scale(points.reduce(add), 1 / points.length);
    const radius = sumBy(points, (point) => distance(point, centre)) / points.length;
    return { centre, radius, shape: points.map((point) => scale(sub(point, centre), 1 / radius)) };
  });
  const mismatch = maxOf(a.shape, (point, k) => distance(point, b.shape[k]));
  const slant = Math.min(...[near, far].map(({ loop }) => Math.abs(dot(meanPlaneOf(loop).normal, axis))));
  if (mismatch > 0.3 || distance(a.centre, b.centre) > 0.2 * Math.max(a.radius, b.radius)) return false;
  const isPrism = Math.abs(a.radius - b.radius) < 0.05 * a.radius;
  return slant > Math.cos(degrees(isPrism ? 50 : 15));
}

/** Whether a wall would go on from a rail's neighbours or turn a plain corner, as opposed to leaving a knife edge. */
function suitsNeighbours(from: Rail, to: Rail): boolean {
  const onward = meanAlong(from.loop, ({ start, end, neighbour }, i) => {
    const across = pointOnRail(to, (from.shares[i] + from.shares[i + 1]) / 2);
    return neighbour ? dot(unit(sub(across, lerp(start, end, 0.5))), neighbour.across) : 0;
  });
  // A loop that is not flat has no cap to rival the wall.
  return onward > Math.cos(degrees(planeOf(from.loop) ? 105 : 130));
}

/** Two loose sheets stay apart, unless they are smooth in outline and close, like the ends of a cylinder. */
function areEndsOfDrum(a: Loop, b: Loop): boolean {
  const gap = norm(sub(centroidOfLoop(a), centroidOfLoop(b)));
  return cornersOf(a).length + cornersOf(b).length === 0 && gap < 3 * sizeOf(a);
}
