import type { Piece } from '../filled-model.js';
import { maxOf, minBy, sumBy } from '../math/numbers.js';
import { type Vec3, cross, distance, dot, perpendicular, sub, unflatten, vectorAt } from '../math/vec3.js';
import { areaOf, ownChart } from './chart.js';
import { fitSpline } from './fit-spline.js';
import type { BoundaryCurve, FittedFace } from './fitted-face.js';
import { type Station, stationsOf } from './outline.js';
import { meanNormalOf, projectedChart } from './projection.js';

/** Shares of the tolerance. A gap along an edge becomes that edge's tolerance in a B-rep, so it is held far tighter. */
const INNER_GOAL = 0.7;
const BOUNDARY_GOAL = 0.02;
const STATIONS_ROUND_OUTLINE = 300;

/**
 * A piece of a patch as a trimmed surface: a plane if it is flat, else a bicubic B-spline, fitted by least squares to
 * the piece within `tolerance` and to its exact boundary within a fiftieth of that. If that cannot be reached, the
 * best fit is returned, and its `error` and gaps say so.
 *
 * @param boundary Curves that together cover all the piece's loops.
 */
export function fitPiece(piece: Piece, boundary: readonly BoundaryCurve[], tolerance: number): FittedFace {
  const at = (vertex: number): Vec3 => vectorAt(piece.positions, vertex);
  const perimeter = sumBy(piece.loops, ({ vertices }) =>
    sumBy(vertices, (vertex, i) => distance(at(vertex), at(vertices[(i + 1) % vertices.length]))),
  );
  // The tolerance is the whole part's, and a small piece may be narrower than that.
  const width = (2 * areaOf(piece)) / perimeter;
  const goals = { inner: INNER_GOAL * tolerance, boundary: BOUNDARY_GOAL * Math.min(tolerance, width / 4) };
  const stations = boundary.map((curve) =>
    stationsOf(curve, piece.positions, perimeter / STATIONS_ROUND_OUTLINE, tolerance / 10),
  );

  const flat = fitPlane(piece, stations);
  if (flat.error <= (piece.surface.kind === 'plane' ? tolerance : goals.boundary)) return flat;

  const shortfall = ({ error, trims }: FittedFace): number =>
    Math.max(error / tolerance, maxOf(trims, ({ gap }) => gap) / (5 * goals.boundary));
  const fits: FittedFace[] = [];
  for (const chartOf of [projectedChart, ownChart]) {
    const chart = chartOf(piece);
    if (chart) fits.push(fitSpline(piece, chart, boundary, stations, goals));
    if (fits.some((fit) => shortfall(fit) <= 1)) break;
  }
  return minBy(fits, shortfall);
}

function fitPlane(piece: Piece, stations: Station[][]): FittedFace {
  const points = unflatten(piece.positions);
  const mean = meanNormalOf(piece);
  const uAxis = perpendicular(mean);
  const surface =
    piece.surface.kind === 'plane'
      ? piece.surface
      : ({ kind: 'plane', origin: points[0], uAxis, vAxis: cross(mean, uAxis) } as const);
  const normal = cross(surface.uAxis, surface.vAxis);
  const heightOf = (point: Vec3): number => Math.abs(dot(sub(point, surface.origin), normal));
  const trims = stations.map((along) => ({ gap: maxOf(along, ({ point }) => heightOf(point)) }));
  return { surface, trims, error: Math.max(maxOf(points, heightOf), ...trims.map(({ gap }) => gap)) };
}
