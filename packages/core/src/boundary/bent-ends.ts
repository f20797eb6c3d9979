/** The ends of a lost pipe that bends on its way from one to the other, so that no straight band joins them. */
import { arcHandleLength } from '../curves/hermite.js';
import {
  type Vec3,
  add,
  addScaled,
  angleBetween,
  cross,
  distance,
  dot,
  norm,
  rotate,
  scale,
  sub,
  unit,
} from '../math/vec3.js';
import { radians } from '../math/numbers.js';
import {
  type Loop,
  areaVectorOf,
  centroidOfLoop,
  meanAlong,
  perimeterOf,
  reversed,
  runBetween,
  sizeOf,
} from './loop.js';
import { type LoopCorrespondence, correspondLoops } from './loop-correspondence.js';

export interface BentEnds extends LoopCorrespondence {
  /** From a point of the near end (0) or the far one (1) to the next control point of the cubic that leaves it. */
  handleAt(point: Vec3, end: number): Vec3;
}

/** Perimeters are measured on meshes, whose chords fall short of their arcs by up to this fraction. */
const SAME_PERIMETER = 0.01;

/** A pipe is longer than this many times its size. Between nearer ends, a bend would pinch. */
const MIN_LENGTH = 2;

/** Ends whose planes differ by less than this are those of a straight pipe. */
const MIN_BEND = radians(10);

/** A neighbour shows which way the pipe went on if it leaves the loop's plane by this angle. */
const CONTINUING = Math.sin(radians(60));

export const areEquallyLong = (a: Loop, b: Loop): boolean =>
  Math.abs(perimeterOf(a) / perimeterOf(b) - 1) < SAME_PERIMETER;

/** Lines up two equal loops as the cross sections of one pipe. Returns nothing if that would be straight, or too short. */
export function bentEnds(first: Loop, second: Loop): BentEnds | undefined {
  const [from, to] = [first, second].map((loop) => centroidOfLoop(loop));
  const chord = sub(to, from);
  if (!areEquallyLong(first, second) || norm(chord) < MIN_LENGTH * sizeOf(first)) return undefined;
  const [leaving, arriving] = [directionFrom(first, chord), scale(directionFrom(second, scale(chord, -1)), -1)];
  const bend = angleBetween(leaving, arriving);
  if (bend < MIN_BEND) return undefined;

  // The loops are matched with the pipe straightened out, which turns the second about the axis of the bend.
  const axis = unit(bend < Math.PI - MIN_BEND ? cross(arriving, leaving) : cross(leaving, chord));
  const straightEnd = addScaled(from, leaving, norm(chord));
  const copies = second.map(({ start }) => add(straightEnd, rotate(sub(start, to), axis, bend)));
  const straightened = second.map((segment, i) => ({
    ...segment,
    start: copies[i],
    end: copies[(i + 1) % copies.length],
    startTangent: rotate(segment.startTangent, axis, bend),
    endTangent: rotate(segment.endTangent, axis, bend),
  }));
  const { near, far } = correspondLoops(first, straightened);
  const seam = copies.indexOf(far.loop[0].start);
  const run = runBetween(second, seam, seam);
  const loop = straightened.includes(far.loop[0]) ? run : reversed(run);

  // Each cubic is close to a circular arc, and those on the outside of the bend are longer, so the section stays round.
  const handleAt = (point: Vec3, end: number): Vec3 => {
    const across = end ? add(from, rotate(sub(point, to), axis, bend)) : add(to, rotate(sub(point, from), axis, -bend));
    const direction = end ? scale(arriving, -1) : leaving;
    const angle = angleBetween(end ? arriving : leaving, chord);
    return scale(direction, arcHandleLength(distance(point, across), angle));
  };
  return { near, far: { ...far, loop }, axis: leaving, handleAt };
}

/** A pipe leaves square to its end: on from the neighbour if that is a pipe too, and else towards the other end. */
function directionFrom(loop: Loop, towardsOther: Vec3): Vec3 {
  const normal = unit(areaVectorOf(loop));
  const onward = meanAlong(loop, ({ neighbour }) => (neighbour ? dot(neighbour.conormal, normal) : 0));
  return scale(normal, (Math.abs(onward) > CONTINUING ? onward : dot(normal, towardsOther)) < 0 ? -1 : 1);
}
