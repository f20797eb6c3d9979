import { type BentEnds, bentEnds } from '../boundary/bent-ends.js';
import type { Span } from '../boundary/span.js';
import { type BSplineData, bspline } from '../curves/bspline.js';
import { arcHandleLength } from '../curves/hermite.js';
import { arrivingAt, cut, reversed } from '../boundary/loop.js';
import { splineThrough } from '../boundary/side-curve.js';
import { withTangents } from '../boundary/tangents.js';
import { range } from '../math/numbers.js';
import { type Vec3, add, addScaled, angleBetween, distance, norm, reject, sub, unit } from '../math/vec3.js';
import { loft } from '../surfaces/loft.js';
import type { Uv } from '../surfaces/surface.js';
import type { Strategy } from './strategy.js';
import {
  type Rail,
  type LoopCorrespondence,
  correspondLoops,
  closeStrip,
  pointOnRail,
} from '../boundary/loop-correspondence.js';

/** An arc with the sagitta s needs √(s / tolerance) chords. A cubic is less even, and needs this many times more. */
const SEAM_DENSITY = 1.2;

/** A pipe is most often bent in an arc. Where the part is in the way of that, it went round wider or tighter. */
const FULLNESS = [1, 1.15, 0.85];

/**
 * A surface between the two loops of a missing wall: ruled, or else bent like a pipe, or rounded so as to continue its neighbours. A
 * chamfer and a ring fillet have the same two loops, so the simpler surface comes first.
 */
export const band: Strategy = {
  name: 'band',
  runsUnder: ['auto'],
  evidence: 'boundaryCurves',
  *propose({ outer, oppositeLoop, islands }, { tolerance }) {
    if (!oppositeLoop) return;
    const wall = correspondLoops(outer, oppositeLoop, islands);
    const pipe = bentEnds(outer, oppositeLoop);
    const bends = pipe ? FULLNESS.map((fullness) => () => bent(pipe, fullness, tolerance)) : [];
    const spans = [() => spanOf(wall, []), ...bends, () => rounded(wall, tolerance)];
    for (const [assumptions, span] of spans.entries()) {
      const faces = [{ kind: 'span', span: span(), islands }] as const;
      yield { method: 'band', evidence: 'boundaryCurves', assumptions, faces };
    }
  },
};

const rounded = (wall: LoopCorrespondence, tolerance: number): Span =>
  cubic(wall, [controlRail(wall.near, wall.far), controlRail(wall.far, wall.near)], tolerance);

/** Each inner rail is an end, moved along the pipe. */
function bent(pipe: BentEnds, fullness: number, tolerance: number): Span {
  const between = [pipe.near, pipe.far].map(({ loop, parameters }, k) => {
    const { spline } = splineThrough(loop, parameters);
    const moved = (point: Vec3): Vec3 => addScaled(point, pipe.handleAt(point, k), fullness);
    return { ...spline, points: (spline.points as Vec3[]).map(moved) };
  });
  return cubic(pipe, between, tolerance);
}

function cubic(wall: LoopCorrespondence, between: BSplineData[], tolerance: number): Span {
  const span = spanOf(wall, between);

  // The seam is curved too, so it needs vertices, and the same ones on both of its sides.
  const [start, middle, end] = [0, 0.5, 1].map((v) => span.surface.point(0, v));
  const sagitta = distance(add(start, end), add(middle, middle)) / 2;
  const steps = Math.max(2, Math.ceil(SEAM_DENSITY * Math.sqrt(sagitta / tolerance)));
  const heights = range(steps).map((k) => k / steps);
  const points = [
    wall.near.loop[0].start,
    ...heights.slice(1).map((v) => span.surface.point(0, v)),
    wall.far.loop[0].start,
  ];
  const seam = heights.map((_, k) => cut(points[k], points[k + 1]));

  const count = wall.near.parameters.length;
  const side = (u: number): Uv[] => heights.slice(1).map((v) => [u, v]);
  return {
    ...span,
    loop: [...wall.near.loop, ...seam, ...reversed(wall.far.loop), ...reversed(seam)],
    uv: [...span.uv.slice(0, count), ...side(1), ...span.uv.slice(count), ...side(0).reverse()],
  };
}

function spanOf({ near, far }: LoopCorrespondence, between: BSplineData[]): Span {
  const [first, last] = [near, far].map(({ loop, parameters }) => splineThrough(loop, parameters).spline);
  const rails = [first, ...between, last];
  return {
    surface: loft(rails.map(bspline)),
    data: { kind: 'loft', rails },
    loop: closeStrip(near.loop, reversed(far.loop)),
    uv: [...near.parameters.map((u): Uv => [u, 0]), ...far.parameters.map((u): Uv => [u, 1]).reverse()],
  };
}

/** The inner control points, next to a rail, of cubics that leave it along the conormal and are close to arcs. */
function controlRail(rail: Rail, other: Rail): BSplineData {
  const { loop, parameters } = rail;
  const controls = loop.map(({ start, startTangent, neighbour }, i): Vec3 => {
    const chord = sub(pointOnRail(other, parameters[i]), start);
    const before = arrivingAt(loop, i).neighbour;
    const conormal = unit(neighbour && before ? reject(add(neighbour.conormal, before.conormal), startTangent) : chord);
    const angle = Math.min(angleBetween(conormal, chord), Math.PI / 2);
    return addScaled(start, conormal, arcHandleLength(norm(chord), angle));
  });
  const ring = withTangents(
    controls.map((start, i) => ({ start, end: controls[(i + 1) % controls.length], edge: null })),
  );
  return splineThrough(ring, parameters).spline;
}
