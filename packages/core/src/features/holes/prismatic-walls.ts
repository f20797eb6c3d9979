/** The walls of slots and polygonal holes: a ring of faces along one direction, with no convex edge between them. */
import { sortBy } from '../../math/numbers.js';
import { type Vec3, cross, dot, perpendicular, sub, unit, unflatten } from '../../math/vec3.js';
import type { Face, OrientedEdge } from '../../model/model.js';
import type { FaceGraph } from '../face-graph.js';
import { BREAKOUT_GAP, breaksOut } from './round-walls.js';
import { PARALLEL, type Shaft, facesAxis, isParallel, reachOf, sectionOf, verticesOf } from './shaft.js';

/** The normals of a ring leave no gap of half a turn, as those of an open channel do. This margin is for rounding. */
const MAX_NORMAL_GAP = Math.PI - 0.01;

/** A hole that breaks out of a side face has at least so many walls left. A dovetail groove has three. */
const MIN_OPEN_WALLS = 4;

/** For each face, the edges along the axis at which it meets another, and which way its loop runs there. */
type Joints = Map<Face, { other: Face; isUpward: boolean }[]>;

/** @param taken Faces that are walls of round holes. */
export function prismaticWalls(graph: FaceGraph, taken: ReadonlySet<Face>): Shaft[] {
  const visited = new Set<number>();
  const shafts: Shaft[] = [];
  for (const face of graph.part.faces) {
    for (const use of face.loops.flat()) {
      const axis = visited.has(use.edge) || taken.has(face) ? undefined : directionOf(graph, use);
      if (!axis || !runsAlong(face, axis)) continue;
      const joints = jointsFrom(graph, face, axis, (other) => !taken.has(other), visited);
      const ring = ringOf(joints);
      const isRing = ring.length > 1;
      const faces = isRing ? ring : [...joints.keys()];
      if (!isRing && faces.length < MIN_OPEN_WALLS) continue;
      if (!surrounds(faces, axis, isRing ? MAX_NORMAL_GAP : BREAKOUT_GAP)) continue;
      const points = verticesOf(faces);
      const section = sectionOf(axis, points);
      const shaft: Shaft = { ...section, faces, radius: reachOf(section, points), section: 'prismatic' };
      if (facesAxis(graph, faces, section) && (isRing || breaksOut(graph, shaft, taken))) shafts.push(shaft);
    }
  }
  return shafts;
}

/** The direction of a straight edge. */
function directionOf(graph: FaceGraph, use: OrientedEdge): Vec3 | undefined {
  const points = graph.pointsOf(use);
  return points.length === 2 ? unit(sub(points[1], points[0])) : undefined;
}

function runsAlong({ normals }: Face, axis: Vec3): boolean {
  for (let i = 0; i < normals.length; i += 3) {
    if (Math.abs(normals[i] * axis[0] + normals[i + 1] * axis[1] + normals[i + 2] * axis[2]) > PARALLEL) return false;
  }
  return normals.length > 0;
}

/** The faces that hang together with one by edges along an axis. */
function jointsFrom(
  graph: FaceGraph,
  start: Face,
  axis: Vec3,
  isFree: (face: Face) => boolean,
  visited: Set<number>,
): Joints {
  const joints: Joints = new Map([[start, []]]);
  for (const [face, own] of joints) {
    for (const use of face.loops.flat()) {
      const [direction, other] = [directionOf(graph, use), graph.across(face, use)];
      if (!direction || !isParallel(direction, axis)) continue;
      if (!other || !isFree(other) || !runsAlong(other, axis) || graph.convexityOf(face, use) > 0) continue;
      visited.add(use.edge);
      own.push({ other, isUpward: dot(direction, axis) > 0 });
      if (!joints.has(other)) joints.set(other, []);
    }
  }
  return joints;
}

/** The faces on a cycle of joints. Each has a joint on both sides, and its loop runs up the one and down the other. */
function ringOf(all: Joints): Face[] {
  const joints = new Map(all);
  for (let size = -1; size !== joints.size;) {
    size = joints.size;
    for (const [face, own] of joints) {
      const sides = new Set(own.filter(({ other }) => joints.has(other)).map(({ isUpward }) => isUpward));
      if (sides.size < 2) joints.delete(face);
    }
  }
  return [...joints.keys()];
}

function surrounds(faces: readonly Face[], axis: Vec3, maxGap: number): boolean {
  const x = perpendicular(axis);
  const y = cross(axis, x);
  const normals = faces.flatMap((face) => unflatten(face.normals));
  const angles = sortBy(
    normals.map((normal) => Math.atan2(dot(normal, y), dot(normal, x))),
    (angle) => angle,
  );
  return angles.every((angle, i) => (angles[i + 1] ?? angles[0] + 2 * Math.PI) - angle < maxGap);
}
