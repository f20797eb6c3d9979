import { bspline } from '../curves/bspline.js';
import type { Piece } from '../filled-model.js';
import { sidesBetween } from '../loops/corners.js';
import type { Loop } from '../loops/loop.js';
import type { Opening } from '../loops/opening.js';
import { sideCurve } from '../loops/side-curve.js';
import { range } from '../math/numbers.js';
import { dot } from '../math/vec3.js';
import { type Span, meshSpan } from '../meshing/mesh-surface.js';
import { coonsPatch } from '../patch/coons.js';
import { domainPoint } from '../patch/domain.js';
import { cornerChoices } from './corner-choices.js';
import { flatPlaneOf } from './planar.js';
import type { Context, Strategy } from './strategy.js';
import { halvesOfWall } from './wall.js';

/** The n-sided Coons patch, with one choice of corners after another. Those that plainly fold are not meshed. */
export const coons: Strategy = {
  method: 'coons',
  candidates: (opening, context) =>
    opening.farEnd || flatPlaneOf(opening) ? [] : patches(opening, context, (span, n) => !folds(span, n)),
};

/** The same when it is asked for by name: on any opening, and even if it folds. */
export const coonsOnRequest: Strategy = {
  method: 'coons',
  *candidates(opening, context): Iterable<Piece[]> {
    if (!opening.farEnd) return yield* patches(opening, context, () => true);
    const halves = halvesOfWall(opening).map(({ half, corners }) =>
      meshSpan(coonsSpan(half.outer, corners), context.tolerance, half.islands),
    );
    if (halves.every((half) => half !== undefined)) yield halves;
  },
};

function* patches(
  { outer, islands }: Opening,
  { tolerance }: Context,
  isWorthMeshing: (span: Span, sides: number) => boolean,
): Iterable<Piece[]> {
  for (const corners of cornerChoices(outer)) {
    const span = coonsSpan(outer, corners);
    const piece = isWorthMeshing(span, corners.length) && meshSpan(span, tolerance, islands);
    if (piece) yield [piece];
  }
}

/** The Coons patch of a loop with the given corners. The span's loop starts at the first of them. */
export function coonsSpan(loop: Loop, corners: readonly number[]): Span {
  const runs = sidesBetween(loop, corners);
  const curves = runs.map(sideCurve);
  const sides = curves.map(({ spline }) => spline);
  return {
    surface: coonsPatch(sides.map(bspline), { gap: Infinity }),
    data: { kind: 'coons', sides },
    loop: runs.flat(),
    uv: curves.flatMap(({ parameters }, i) => parameters.slice(0, -1).map((t) => domainPoint(runs.length, i, t))),
  };
}

/** Whether the normal turns over between neighbouring samples on rays from the centre. */
function folds({ surface }: Span, sides: number): boolean {
  const centre = surface.normal(0, 0);
  return range(2 * sides).some((ray) => {
    const [u, v] = domainPoint(sides, ray >> 1, (ray % 2) / 2);
    let inner = centre;
    return [0.3, 0.6, 0.8, 0.95].some((radius) => {
      const outer = surface.normal(radius * u, radius * v);
      const turn = dot(inner, outer);
      inner = outer;
      return turn < -0.5;
    });
  });
}
