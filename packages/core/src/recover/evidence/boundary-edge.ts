/** The edges of a loop, as samples that a surface can be held against. */
import { jointsOf, sidesBetween } from '../../boundary/corners.js';
import { type Loop, type Segment, perimeterOf, pointsOf, sizeOf } from '../../boundary/loop.js';
import { bspline } from '../../curves/bspline.js';
import { memoized } from '../../math/memoized.js';
import { maxOf, minOf, radians, range } from '../../math/numbers.js';
import { distanceToSegment } from '../../math/triangle.js';
import { type Vec3, dot, lerp, sub, unit } from '../../math/vec3.js';
import type { ConicData, ExactSurface } from '../../model/geometry.js';
import { isExact } from '../../surfaces/exact-surface.js';
import { circleThrough } from '../hypotheses/circle-fit.js';
import type { DistanceField } from './carrier.js';

export interface BoundaryEdge {
  segments: readonly Segment[];
  kind: 'line' | 'circle' | 'ellipse' | 'spline';
  conic?: ConicData;
  /** Points of the exact curve, or the vertices where there is none. */
  points: Vec3[];
  /** The neighbour's unit normal at some points of the edge. */
  contacts: { point: Vec3; normal: Vec3 }[];
  /** Whether the points and normals come from exact geometry, and not from a mesh. */
  isExact: boolean;
  /** How far the edge may be from a surface that it lies on. */
  tolerance: number;
  /** The surface of the face beside it. */
  neighbour?: ExactSurface;
}

/** How a surface through an edge meets the neighbour there. */
export interface Contact {
  /** Set if the two are tangent: 1 if the surface's normal is the neighbour's, and −1 if it is the opposite. */
  sense?: 1 | -1;
  /** Whether the surface is the neighbour's own. */
  isContinuation: boolean;
}

/** More points than the curve and any analytic surface can have in common by chance. */
const SAMPLES = { line: 4, circle: 6, ellipse: 7, spline: 15 };

/** Writers round coordinates to about six digits and understate their tolerances, so this fraction of a loop is let off. */
const ROUNDING = 2e-5;

/**
 * A spline that stands for an intersection may be off by a few times its stated tolerance, or by a fraction of its
 * length, which grows with how many of the two edges beside it are on the surface.
 */
const APPROXIMATION = { tolerances: 3, ofLength: [0, 6e-4, 2e-3] };

/** A mesh has only its vertices to go by, but those are good to single precision. */
const MESH_ROUNDING = 2e-6;

/** Blends that are approximated by splines miss tangency by some tenths of a degree. */
const TANGENT = Math.cos(radians(1));

/** Any three vertices lie on a circle, and four often do by symmetry. */
const MIN_CIRCLE_VERTICES = 5;

export const edgesOf = memoized((loop: Loop): BoundaryEdge[] => {
  const joints = jointsOf(loop);
  const size = sizeOf(loop);
  const loosest = maxOf(loop, ({ source }) => source?.tolerance ?? 0);
  return sidesBetween(loop, joints.length > 0 ? joints : [0]).map(
    (run) => exactEdge(run, size, loosest) ?? meshEdge(run, size),
  );
});

/** @param loosest The largest tolerance in the loop. A spline's own speaks of its neighbour only, so it gets that. */
function exactEdge(segments: Segment[], size: number, loosest: number): BoundaryEdge | undefined {
  const { source, neighbour } = segments[0];
  if (!source?.curve || !source.kind || source.positions.length / 3 !== segments.length + 1) return undefined;
  const curve = bspline(source.curve);
  const tolerance = Math.max(2 * (source.tolerance ?? 0), source.kind === 'spline' ? loosest : 0, ROUNDING * size);
  const count = SAMPLES[source.kind];
  const points = range(count).map((i) => curve.point(i / (count - 1)));
  const last = segments[segments.length - 1];
  const contacts = [
    ...spread(segments, count).flatMap(({ start, neighbour }) =>
      neighbour ? { point: start, normal: neighbour.startNormal } : [],
    ),
    ...(last.neighbour ? [{ point: last.end, normal: last.neighbour.endNormal }] : []),
  ];
  return {
    segments,
    points,
    contacts,
    tolerance,
    isExact: true,
    neighbour: neighbour?.surface && isExact(neighbour.surface) ? neighbour.surface : undefined,
    // Many writers store lines and circles as splines.
    ...(source.kind === 'spline' ? recognize(points, ROUNDING * size) : { kind: source.kind, conic: source.conic }),
  };
}

function meshEdge(segments: Segment[], size: number): BoundaryEdge {
  const vertices = [...pointsOf(segments), segments[segments.length - 1].end];
  const tolerance = MESH_ROUNDING * Math.max(size, ...vertices[0].map(Math.abs));
  const shape = recognize(vertices, tolerance);
  const [first, last] = [vertices[0], vertices[vertices.length - 1]];
  return {
    segments,
    points:
      shape.kind === 'line' ? range(SAMPLES.line).map((i) => lerp(first, last, i / (SAMPLES.line - 1))) : vertices,
    // A facet has the surface's normal near the middle of its side.
    contacts: spread(segments, SAMPLES.spline).flatMap(({ start, end, neighbour }) =>
      neighbour ? { point: lerp(start, end, 0.5), normal: neighbour.normal } : [],
    ),
    tolerance,
    isExact: false,
    ...shape,
  };
}

function recognize(points: Vec3[], tolerance: number): Pick<BoundaryEdge, 'kind' | 'conic'> {
  const [first, last] = [points[0], points[points.length - 1]];
  if (maxOf(points, (point) => distanceToSegment(point, first, last)) <= tolerance) return { kind: 'line' };
  const conic = points.length >= MIN_CIRCLE_VERTICES ? circleThrough(points, tolerance) : undefined;
  return conic ? { kind: 'circle', conic } : { kind: 'spline' };
}

/** At most `count` items, spread evenly over a list. */
const spread = <T>(items: readonly T[], count: number): T[] =>
  items.filter((_, i) => i % Math.ceil(items.length / count) === 0);

/** Whether a bent edge of a mesh has so few vertices that it says no more than two lines do. */
export const isSparse = ({ isExact, kind, points }: BoundaryEdge): boolean =>
  !isExact && kind === 'spline' && points.length < SAMPLES.ellipse;

export const liesOn = ({ points, tolerance }: BoundaryEdge, field: DistanceField): boolean =>
  points.every((point) => Math.abs(field(point).distance) <= tolerance);

/** Whether a spline could be a writer's approximation of a curve on a surface: exact at its ends, and close between. */
export function approximates(
  { points, tolerance, segments }: BoundaryEdge,
  field: DistanceField,
  besideCount: number,
): boolean {
  const slack = Math.max(
    APPROXIMATION.tolerances * tolerance,
    APPROXIMATION.ofLength[besideCount] * perimeterOf(segments),
  );
  const isNear = (point: Vec3, limit: number): boolean => Math.abs(field(point).distance) <= limit;
  return (
    [points[0], points[points.length - 1]].every((end) => isNear(end, APPROXIMATION.tolerances * tolerance)) &&
    points.every((point) => isNear(point, slack))
  );
}

/** 1 or −1 if a surface is tangent to the neighbour all along an edge, as {@link Contact.sense}. */
export function tangentSense({ contacts }: BoundaryEdge, field: DistanceField): Contact['sense'] {
  if (contacts.length === 0) return undefined;
  const cosines = contacts.map(({ point, normal }) => dot(field(point).normal, normal));
  return minOf(cosines, (cosine) => cosine) > TANGENT
    ? 1
    : maxOf(cosines, (cosine) => cosine) < -TANGENT
      ? -1
      : undefined;
}

/** The direction of a straight edge. */
export const directionOfLine = ({ points }: BoundaryEdge): Vec3 => unit(sub(points[points.length - 1], points[0]));
