/** Which two loops are the ends of one missing band, as their shapes and their neighbours tell. */
import { areEquallyLong } from '../boundary/bent-ends.js';
import { cornersOf } from '../boundary/corners.js';
import { type LoopCorrespondence, type Rail, correspondLoops, pointOnRail } from '../boundary/loop-correspondence.js';
import { type Loop, centroidOfLoop, meanAlong, shellBeside, sizeOf } from '../boundary/loop.js';
import { type Plane, heightAbove, meanPlaneOf, planeOf } from '../boundary/plane.js';
import { isInClosedShell } from '../diagnose/rim.js';
import { type Box, centreOf, distanceToBox } from '../math/box.js';
import { clamp, maxOf, radians, range, sortBy, sumBy } from '../math/numbers.js';
import { type Vec3, add, distance, dot, lerp, reject, scale, sub, unit } from '../math/vec3.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import type { LoopPool } from './loop-pool.js';

/** How many of its nearest loops each loop is tried with. */
const PARTNERS_TRIED = 6;

/**
 * The largest dihedral angle between a band and its neighbours, as a knife edge is unlikely. A non-planar loop has no
 * planar fill to rival the band, so it is allowed a larger one. Loops that allow no cap at all get the largest.
 */
const MAX_DIHEDRAL = { planar: radians(105), nonPlanar: radians(130), withoutCap: radians(140) };

/** Unlike loops are ends of one band only within this many times their size. */
const MAX_SEPARATION = 3;

/** A neighbour is tangent to a loop's plane within the first angle, and curved if its facet tilts by over the second. */
const [TANGENT, TILTED] = [radians(2), radians(0.2)];

/** Points at which the outlines of two ends are compared. */
const OUTLINE_SAMPLES = 32;

/** As fractions of the mean radius: how far alike outlines may differ, their centres lie apart, and a prism's radii differ. */
const ALIKE = { shape: 0.3, centre: 0.2, radius: 0.05 };

/** A prism's ends may be cut at any slant that leaves a wall, both together. Ends of different sizes must face each other. */
const MAX_SLANT = { prism: radians(100), taper: radians(15) };

/** First the pairs that are alike in shape, the nearest first, and then any that face each other where one allows no cap. */
export function* bandEnds(
  pool: LoopPool,
  welded: WeldedMesh,
  allowsCap: (loop: Loop) => boolean,
  isRim: (loop: Loop) => boolean,
): Iterable<[Loop, Loop]> {
  const unlike: [Loop, Loop][] = [];
  for (const [a, b] of nearPairs(pool)) {
    if (!pool.has(a) || !pool.has(b)) continue;
    const ends = correspondLoops(a, b);
    // The two ends of a band run opposite ways round it, and a shell cannot be flipped against itself.
    if (shellBeside(a) === shellBeside(b) && b.includes(ends.far.loop[0])) continue;
    const dihedral = Math.max(meanDihedral(ends.near, ends.far), meanDihedral(ends.far, ends.near));
    if (dihedral > MAX_DIHEDRAL.withoutCap || (isRim(a) && isRim(b) && !areDrumEnds(a, b, welded))) continue;
    if (dihedral < MAX_DIHEDRAL[planeOf(a) && planeOf(b) ? 'planar' : 'nonPlanar'] && areAlike(ends)) yield [a, b];
    // The ends of a bent pipe are not alike along any axis, but they are equally long.
    else if (areClose(a, b) || areEquallyLong(a, b)) unlike.push([a, b]);
  }
  for (const [a, b] of unlike) if (pool.has(a) && pool.has(b) && !(allowsCap(a) && allowsCap(b))) yield [a, b];
}

/** Two sheets stay apart, unless they are smooth in outline, and either close or declared to be one solid. */
export function areDrumEnds(a: Loop, b: Loop, welded: WeldedMesh): boolean {
  return cornersOf(a).length + cornersOf(b).length === 0 && (areClose(a, b) || isInClosedShell(a, welded));
}

const areClose = (a: Loop, b: Loop): boolean =>
  distance(centroidOfLoop(a), centroidOfLoop(b)) < MAX_SEPARATION * sizeOf(a);

/** Each loop with the nearest ones outside its plane. The nearest pair comes first, and the larger loop of a pair. */
function nearPairs(pool: LoopPool): [Loop, Loop][] {
  const loops = pool.largestFirst().filter((loop) => !isEdgeOfBlend(loop));
  const rank = new Map(loops.map((loop, i) => [loop, i]));
  const centre = (loop: Loop): Vec3 => centreOf(pool.boxOf(loop));
  const pairs = new Map<string, [Loop, Loop]>();
  for (const loop of loops.length > 1 ? loops : []) {
    const [plane, from] = [meanPlaneOf(loop), centre(loop)];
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
  return sortBy([...pairs.values()], ([a, b]) => distance(centre(a), centre(b)));
}

function isInPlane({ low, high }: Box, plane: Plane): boolean {
  const reach = sumBy([0, 1, 2], (k) => (Math.abs(plane.normal[k]) * (high[k] - low[k])) / 2);
  return Math.abs(heightAbove(plane, lerp(low, high, 0.5))) + reach < plane.thickness;
}

/**
 * Whether curved faces run tangentially into a loop's plane along most of it. They are then the fillets round a lost
 * flat face, where a bore would have been cut into a flat neighbour.
 */
function isEdgeOfBlend(loop: Loop): boolean {
  const plane = planeOf(loop);
  if (!plane) return false;
  const blends = meanAlong(loop, ({ neighbour }) => {
    if (!neighbour) return 0;
    const isTangent = Math.abs(dot(neighbour.conormal, plane.normal)) < Math.sin(TANGENT);
    return Number(isTangent && Math.abs(dot(neighbour.normal, plane.normal)) < Math.cos(TILTED));
  });
  return blends > 1 / 2;
}

/** Seen along the axis, the ends of a bore are the same curve, and those of a cone or a ring fillet are similar. */
function areAlike({ near, far, axis }: LoopCorrespondence): boolean {
  const [a, b] = [near, far].map((rail) => {
    const points = range(OUTLINE_SAMPLES).map((k) =>
      reject(sub(pointOnRail(rail, k / OUTLINE_SAMPLES), near.loop[0].start), axis),
    );
    const centre = scale(points.reduce(add), 1 / points.length);
    const radius = sumBy(points, (point) => distance(point, centre)) / points.length;
    return { centre, radius, shape: points.map((point) => scale(sub(point, centre), 1 / radius)) };
  });
  if (maxOf(a.shape, (point, k) => distance(point, b.shape[k])) > ALIKE.shape) return false;
  if (distance(a.centre, b.centre) > ALIKE.centre * Math.max(a.radius, b.radius)) return false;
  const slants = [near, far].map(({ loop }) => Math.acos(Math.min(1, Math.abs(dot(meanPlaneOf(loop).normal, axis)))));
  const isPrism = Math.abs(a.radius - b.radius) < ALIKE.radius * a.radius;
  return isPrism ? slants[0] + slants[1] < MAX_SLANT.prism : Math.max(...slants) < MAX_SLANT.taper;
}

/** The mean dihedral angle between a rail's neighbours and a ruled band to the other rail. */
function meanDihedral(from: Rail, to: Rail): number {
  const cosine = meanAlong(from.loop, ({ start, end, neighbour }, i) => {
    const across = pointOnRail(to, (from.parameters[i] + from.parameters[i + 1]) / 2);
    return neighbour ? dot(unit(sub(across, lerp(start, end, 0.5))), neighbour.conormal) : 0;
  });
  return Math.acos(clamp(cosine, -1, 1));
}
