/** The space that a hole takes up: what lies within some distance of an axis. */
import { maxOf, minBy, minOf, range } from '../../math/numbers.js';
import {
  type Vec3,
  addScaled,
  cross,
  distance,
  dot,
  norm,
  perpendicular,
  reject,
  sub,
  unflatten,
} from '../../math/vec3.js';
import type { Face } from '../../model/model.js';
import { integrate } from '../measures.js';
import type { FaceGraph } from '../face-graph.js';

export interface Axis {
  origin: Vec3;
  axis: Vec3;
}

/** Faces round an axis that face it. */
export interface Shaft extends Axis {
  faces: Face[];
  /** The largest distance of the faces from the axis. */
  radius: number;
  section: 'round' | 'prismatic' | 'irregular';
  isThreaded?: boolean;
}

/** Axes within this angle, in radians, are parallel. Files give directions to six digits or more. */
export const PARALLEL = 1e-4;

export const verticesOf = (faces: readonly Face[]): Vec3[] => faces.flatMap(({ positions }) => unflatten(positions));
export const radialOf = ({ origin, axis }: Axis, point: Vec3): Vec3 => reject(sub(point, origin), axis);
export const reachOf = (axis: Axis, points: readonly Vec3[]): number =>
  maxOf(points, (point) => norm(radialOf(axis, point)));
export const isParallel = (a: Vec3, b: Vec3): boolean => norm(cross(a, b)) <= PARALLEL;

export const isCoaxial = (a: Axis, b: Axis, slack: number): boolean =>
  isParallel(a.axis, b.axis) && norm(radialOf(a, b.origin)) <= slack + PARALLEL * distance(a.origin, b.origin);

/** The least and the greatest height of some points along an axis. */
export function spanOf({ origin, axis }: Axis, points: readonly Vec3[]): [low: number, high: number] {
  const heightOf = (point: Vec3): number => dot(sub(point, origin), axis);
  return [minOf(points, heightOf), maxOf(points, heightOf)];
}

/** Whether faces, on the whole, have their material on the side away from an axis. */
export function facesAxis(graph: FaceGraph, faces: readonly Face[], axis: Axis): boolean {
  const flux = (face: Face): number =>
    graph.sideOf(face) * integrate(face, (at, normal) => dot(radialOf(axis, at), normal));
  return faces.reduce((sum, face) => sum + flux(face), 0) < 0;
}

/** Unit vectors at right angles to an axis, evenly spread over half a turn. */
export function directionsAcross(axis: Vec3, count: number): Vec3[] {
  const x = perpendicular(axis);
  const y = cross(axis, x);
  return range(count).map((i) =>
    addScaled(addScaled([0, 0, 0], x, Math.cos((Math.PI * i) / count)), y, Math.sin((Math.PI * i) / count)),
  );
}

/** So many calipers are laid round a section. */
const CALIPERS = 36;

/** An axis in a given direction, through the middle of some points. */
export function sectionOf(axis: Vec3, points: readonly Vec3[]): Axis {
  // The middles of the calipers add up to the centre of a symmetric section.
  let origin = points[0];
  for (const direction of directionsAcross(axis, CALIPERS)) {
    const [low, high] = extremesOf(points, direction);
    const middle = (dot(sub(low, points[0]), direction) + dot(sub(high, points[0]), direction)) / 2;
    origin = addScaled(origin, direction, (2 * middle) / CALIPERS);
  }
  return { origin, axis };
}

/** The largest width of some points across an axis. The widest caliper is turned along its chord until that grows no more. */
export function widthOf(axis: Vec3, points: readonly Vec3[]): number {
  const chordAlong = (direction: Vec3): Vec3 => {
    const [low, high] = extremesOf(points, direction);
    return reject(sub(high, low), axis);
  };
  let chord = minBy(directionsAcross(axis, CALIPERS).map(chordAlong), (found) => -norm(found));
  for (let next = chordAlong(chord); norm(next) > norm(chord); next = chordAlong(chord)) chord = next;
  return norm(chord);
}

const extremesOf = (points: readonly Vec3[], direction: Vec3): Vec3[] =>
  [1, -1].map((sign) => minBy(points, (point) => sign * dot(point, direction)));
