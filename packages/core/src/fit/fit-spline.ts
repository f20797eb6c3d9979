import type { Piece } from '../filled-model.js';
import { maxOf, range } from '../math/numbers.js';
import type { Uv } from '../patch/surface.js';
import type { Chart } from './chart.js';
import type { BicubicSurface, BoundaryCurve, FittedFace } from './fitted-face.js';
import type { Station } from './outline.js';
import { type Goals, refineFit } from './refine.js';
import { boundarySample, innerSamples, isOnSeam } from './samples.js';
import type { Spline } from './spline.js';
import { type Node, trimOf } from './trim.js';

/** Fits a spline over one chart of a piece, and lays the boundary curves on it. */
export function fitSpline(
  piece: Piece,
  chart: Chart,
  boundary: readonly BoundaryCurve[],
  stations: Station[][],
  goals: Goals,
): FittedFace {
  const outline = stations.flat().map((station) => boundarySample(station, chart));
  const { spline, feet } = refineFit(chart, [...outline, ...innerSamples(piece, chart)], goals);

  // Curves that meet at a vertex share one foot for it, so that their trims meet exactly.
  const cornerFeet = new Map<number, Uv>();
  const share = (node: Node, vertex: number): void => {
    node.uv = cornerFeet.get(vertex) ?? node.uv;
    cornerFeet.set(vertex, node.uv);
  };
  let offset = 0;
  const trims = boundary.map((curve, i) => {
    const guide = stations[i].map(({ t }) => ({ t, uv: feet[offset++].uv }));
    share(guide[0], curve.vertices[0]);
    share(guide[guide.length - 1], curve.vertices[curve.vertices.length - 1]);
    const onSeam = guide.every(({ uv }) => isOnSeam(uv, chart));
    return trimOf(spline, curve, guide, goals.boundary, onSeam);
  });
  return { surface: surfaceData(spline), trims, error: maxOf(feet, (foot) => foot.distance) };
}

const surfaceData = (spline: Spline): BicubicSurface => ({
  kind: 'bicubic',
  uKnots: spline.u.breaks,
  vKnots: spline.v.breaks,
  periodic: spline.u.closed,
  points: range(spline.u.size).map((i) => range(spline.v.size).map((j) => spline.controlPoint(i, j))),
});
