import { bspline } from '../curves/bspline.js';
import type { Piece } from '../filled-model.js';
import { reversed } from '../loops/loop.js';
import { splineThrough } from '../loops/side-curve.js';
import { type Span, meshSpan } from '../meshing/mesh-surface.js';
import { loft } from '../patch/loft.js';
import type { Uv } from '../patch/surface.js';
import type { BSplineData } from '../curves/bspline.js';
import type { Strategy } from './strategy.js';
import { type Wall, alignWall, closeStrip } from './wall.js';

/** A strip between the two ends of a missing wall. */
export const band: Strategy = {
  method: 'band',
  *candidates({ outer, farEnd, islands }, { tolerance }): Iterable<Piece[]> {
    if (!farEnd) return;
    const piece = meshSpan(bandSpan(alignWall(outer, farEnd, islands)), tolerance, islands);
    if (piece) yield [piece];
  },
};

/** The loft from one rail to the other, ruled unless there are rails to go between. */
export function bandSpan({ near, far }: Wall, between: BSplineData[] = []): Span {
  const [first, last] = [near, far].map(({ loop, shares }) => splineThrough(loop, shares).spline);
  const rails = [first, ...between, last];
  return {
    surface: loft(rails.map(bspline)),
    data: { kind: 'loft', rails },
    loop: closeStrip(near.loop, reversed(far.loop)),
    uv: [...near.shares.map((u): Uv => [u, 0]), ...far.shares.map((u): Uv => [u, 1]).reverse()],
  };
}
