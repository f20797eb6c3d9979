/** How much of a face is guesswork: whether its edges confirm its surface, and whether a designer would have drawn it. */
import { memoized } from '../../math/memoized.js';
import { sumBy } from '../../math/numbers.js';
import { distance } from '../../math/vec3.js';
import type { ExactSurface } from '../../model/geometry.js';
import { isAnalytic } from '../../surfaces/analytic.js';
import { type BoundaryEdge, isSparse } from '../evidence/boundary-edge.js';
import { curvesOf } from '../evidence/curves.js';
import { type PartEvidence, areParallel } from '../evidence/part-evidence.js';
import { axisOfCircle } from '../hypotheses/revolved.js';
import type { Carrier } from '../surface-pool.js';
import { isFamiliar } from './familiar.js';

/** What fraction of a surface's freedom one curve on it takes away, and what tangency along that curve takes too. */
const CONSTRAINTS: Record<ExactSurface['kind'], Record<BoundaryEdge['kind'] | 'tangency', number>> = {
  plane: { line: 1 / 2, circle: 1, ellipse: 1, spline: 2, tangency: 1 / 2 },
  cylinder: { line: 1 / 3, circle: 1, ellipse: 1, spline: 2, tangency: 1 / 3 },
  cone: { line: 1 / 2, circle: 1 / 2, ellipse: 1, spline: 1, tangency: 1 / 2 },
  sphere: { line: 0, circle: 1 / 2, ellipse: 1 / 2, spline: 2, tangency: 1 / 2 },
  torus: { line: 0, circle: 1 / 3, ellipse: 1, spline: 1, tangency: 1 / 3 },
  nurbs: { line: 2, circle: 2, ellipse: 2, spline: 2, tangency: 0 },
  extrusion: { line: 1 / 4, circle: 1 / 2, ellipse: 3 / 4, spline: 3 / 4, tangency: 1 / 4 },
  revolution: { line: 1 / 2, circle: 1 / 4, ellipse: 3 / 4, spline: 3 / 4, tangency: 1 / 4 },
};

/** Constraints of 1 just fix a surface, so it would fit in any case. Above this, that it fits is evidence. */
const CONFIRMED = 1.2;

/** An unconfirmed surface costs a little if it has the directions and sizes that designers use, and more than a face if not. */
const UNCONFIRMED_COST = { familiar: 0.2, unfamiliar: 1.6 };

/** Designers seldom leave an edge between two faces on one surface, but for the seams that cut a round face in two. */
const CONTINUATION_COST = 0.8;

/** Further such edges are most likely the outline of one lost feature, and add nothing. */
const MAX_CONTINUATIONS = 2;

/** A reconstruction that guesses more than this is less likely than a free-form face. */
export const MAX_DOUBT = 2.4;

/** A reconstruction that guesses no more than this has a familiar surface or two that the boundary just fixes, and no worse. */
const SLIGHT_DOUBT = 0.6;

export const isSlight = (doubt: number): boolean => doubt <= SLIGHT_DOUBT;

/** One surface that the boundary just fixes is what any cap has. Two may be there only to close the loop between them. */
export const isNegligible = (doubt: number): boolean => doubt <= UNCONFIRMED_COST.familiar + Number.EPSILON;

const runDoubts = memoized((part: PartEvidence) =>
  memoized((carrier: Carrier) => {
    const fresh = [...carrier.contacts.keys()].filter((edge) => continuationCost(carrier, edge) === 0);
    return guessCost(carrier, fresh, part);
  }),
);

/** The doubt of a face on a carrier, before it is known which of the carrier's edges it has. */
export const runDoubt = (carrier: Carrier, part: PartEvidence): number => runDoubts(part)(carrier);

/** What a face with these edges leaves to guesswork. */
export function doubtOf(carrier: Carrier, edges: readonly BoundaryEdge[], part: PartEvidence): number {
  const continued = sumBy(curvesOf(edges), (edge) => continuationCost(carrier, edge));
  return guessCost(carrier, edges, part) + Math.min(continued, MAX_CONTINUATIONS * CONTINUATION_COST);
}

export function continuationCost({ surface, contacts }: Carrier, edge: BoundaryEdge): number {
  if (!contacts.get(edge)?.isContinuation || surface.kind === 'nurbs') return 0;
  if (surface.kind === 'plane') return CONTINUATION_COST;
  if (!edge.conic || !('axis' in surface)) return 0;
  const isSeam =
    surface.kind === 'sphere'
      ? distance(edge.conic.centre, surface.origin) <= edge.tolerance
      : !areParallel(axisOfCircle(edge.conic).axis, surface.axis);
  return isSeam ? 0 : CONTINUATION_COST;
}

function guessCost(carrier: Carrier, edges: readonly BoundaryEdge[], part: PartEvidence): number {
  const { surface, contacts, isKnown } = carrier;
  const weights = CONSTRAINTS[surface.kind];
  const curves = curvesOf(edges);
  const constraints = sumBy(
    curves,
    (edge) =>
      (isSparse(edge) ? 2 * weights.line : weights[edge.kind]) + (contacts.get(edge)?.sense ? weights.tangency : 0),
  );
  // A half-round that is tangent to one of two parallel faces is tangent to the other, so that is no further evidence.
  const normals = curves.filter((edge) => contacts.get(edge)?.sense).map((edge) => edge.contacts[0].normal);
  const isHalfRound = curves.length === 2 && normals.length === 2 && areParallel(normals[0], normals[1]);
  if (constraints - (isHalfRound ? weights.tangency : 0) > CONFIRMED) return 0;
  if (isKnown) return UNCONFIRMED_COST.familiar / 2;
  return isAnalytic(surface) && isFamiliar(surface, curves, carrier, part)
    ? UNCONFIRMED_COST.familiar
    : UNCONFIRMED_COST.unfamiliar;
}
