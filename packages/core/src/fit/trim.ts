import { intervalOf } from '../curves/curve.js';
import { maxOf, range } from '../math/numbers.js';
import type { Uv } from '../patch/surface.js';
import type { BoundaryCurve, Trim } from './fitted-face.js';
import type { Spline } from './spline.js';

/** A parameter of a boundary curve, and the place on the spline that is nearest to the curve there. */
export interface Node {
  t: number;
  uv: Uv;
}

const CHECKS_PER_SPAN = 6;
const MOST_NODES = 600;
const MOST_ROUNDS = 12;

const mix = (a: Uv, b: Uv, share: number): Uv => [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];

/**
 * The image of a boundary curve in a spline's domain, with the curve's own parameter, as a B-rep needs it: a C¹ cubic
 * through feet of the curve, with more of them wherever it strays further than the feet themselves do.
 *
 * @param guide Close nodes all along the curve. The trim starts and ends exactly with them.
 */
export function trimOf(spline: Spline, curve: BoundaryCurve, guide: Node[], goal: number, onSeam: boolean): Trim {
  const guideTimes = guide.map(({ t }) => t);
  const footAt = (t: number): Node & { distance: number } => {
    const i = intervalOf(guideTimes, t);
    const start = mix(guide[i].uv, guide[i + 1].uv, (t - guide[i].t) / (guide[i + 1].t - guide[i].t));
    return { t, ...spline.project(curve.point(t), start, onSeam) };
  };

  let nodes = [guide[0], footAt(0.5), guide[guide.length - 1]];
  for (let round = 0; ; round++) {
    const arcs = bezierArcs(nodes);
    const checks = arcs.map((arc, i) => {
      const [from, to] = [nodes[i].t, nodes[i + 1].t];
      const even = range(CHECKS_PER_SPAN + 1).map((k) => from + (k / CHECKS_PER_SPAN) * (to - from));
      const times = [...even, ...guideTimes.filter((t) => t > from && t < to)];
      const gaps = times.map((t) => spline.distanceAt(pointOn(arc, (t - from) / (to - from)), curve.point(t)));
      const strays = times.some((t, k) => t > 0 && t < 1 && gaps[k] > goal && gaps[k] > 1.5 * footAt(t).distance);
      return { gap: maxOf(gaps, (gap) => gap), middle: strays ? [footAt((from + to) / 2)] : [] };
    });
    const finer = nodes.flatMap((node, i) => [node, ...(checks[i]?.middle ?? [])]);
    if (finer.length === nodes.length || finer.length > MOST_NODES || round === MOST_ROUNDS) {
      const points = [nodes[0].uv, ...arcs.flatMap((arc) => arc.slice(1, 3)), nodes[nodes.length - 1].uv];
      return { gap: maxOf(checks, ({ gap }) => gap), curve: { knots: nodes.map(({ t }) => t), points } };
    }
    nodes = finer;
  }
}

/** Cubic arcs from node to node. The slope at each node is that of the parabola through it and its nearest two. */
function bezierArcs(nodes: Node[]): Uv[][] {
  const handle = (i: number, reach: number): Uv => {
    const [a, b, c] = nodes.slice(Math.min(Math.max(i - 1, 0), nodes.length - 3));
    return nodes[i].uv.map((value, k) => {
      const [early, late] = [(b.uv[k] - a.uv[k]) / (b.t - a.t), (c.uv[k] - b.uv[k]) / (c.t - b.t)];
      return value + reach * (early + ((late - early) * (2 * nodes[i].t - a.t - b.t)) / (c.t - a.t));
    }) as Uv;
  };
  return range(nodes.length - 1).map((i) => {
    const third = (nodes[i + 1].t - nodes[i].t) / 3;
    return [nodes[i].uv, handle(i, third), handle(i + 1, -third), nodes[i + 1].uv];
  });
}

function pointOn(arc: Uv[], share: number): Uv {
  if (arc.length === 1) return arc[0];
  const lower = arc.slice(1).map((point, i) => mix(arc[i], point, share));
  return pointOn(lower, share);
}
