/**
 * What a reconstruction assumes, counted in faces: each face costs 1, and lesser assumptions cost fractions of that.
 * The shortest description of the boundary is the likeliest (Rissanen 1978, doi:10.1016/0005-1098(78)90005-5).
 */
import { perimeterOf } from '../../boundary/loop.js';
import { planeOf } from '../../boundary/plane.js';
import { sumBy } from '../../math/numbers.js';
import { dot } from '../../math/vec3.js';
import type { AnalyticSurface, ExactSurface } from '../../model/geometry.js';
import { isAnalytic } from '../../surfaces/analytic.js';
import { curvesOf } from '../evidence/curves.js';
import type { PartEvidence } from '../evidence/part-evidence.js';
import type { FaceRing, RecoveredFace } from '../faces/face.js';
import type { Carrier } from '../surface-pool.js';
import { doubtOf, runDoubt } from './doubt.js';

/** Simpler surfaces are more common. A chamfer is so preferred to a fillet, until the rest of the part says otherwise. */
const KIND_COST: Record<ExactSurface['kind'], number> = {
  plane: 0,
  cylinder: 0.05,
  cone: 0.1,
  sphere: 0.4,
  torus: 0.6,
  nurbs: 0.1,
  extrusion: 0.5,
  revolution: 0.5,
};

/** A surface that the part has already needs no description of its own, however rare its kind. */
const kindCost = ({ surface, isKnown }: Carrier): number =>
  Math.min(KIND_COST[surface.kind], isKnown ? KIND_COST.cylinder : Infinity);

/** A face that is the greater part of a sphere is rare, and more so where one circle is all that speaks for it. */
const BALL_COST = { flatLoop: 2, curvedLoop: 0.2, severalLoops: 0.4 };

/** Parts seldom have a wedge sharper than about 50° all round a loop. This is the cosine between its normals, and its cost. */
const [KNIFE_EDGE, KNIFE_EDGE_COST] = [-0.65, 1.5];

/** The rest of the part has the same radius or angle, or even the same face; or a face blends into a neighbour on one side or two. */
const BONUS = { angle: 0.15, radius: 0.3, twin: 0.3, tangency: 0.1 };

export interface FaceCost {
  total: number;
  /** The part of it that comes from guessing. */
  doubt: number;
}

/** A face that its neighbours imply is free if the part has others like it. */
export function faceCost({ carrier, rings }: RecoveredFace, part: PartEvidence): FaceCost {
  const edges = rings.flatMap(({ ring }) => ring.edges);
  const { surface } = carrier;
  if (carrier.isImplied) return { total: isAnalytic(surface) && part.hasSizeOf(surface) ? 0 : 1, doubt: 0 };
  const doubt =
    doubtOf(carrier, edges, part) + KNIFE_EDGE_COST * rings.filter(isKnifeEdge).length + ballCost({ carrier, rings });
  const perimeter = sumBy(rings, ({ ring }) => perimeterOf(ring.loop));
  // A surface that the part has itself would be its own precedent.
  const isCurved = isAnalytic(surface) && surface.kind !== 'plane' && !carrier.isKnown;
  const bonus =
    isCurved && part.hasSizeOf(surface) ? sizeBonus(surface) + (part.hasTwin(surface, perimeter) ? BONUS.twin : 0) : 0;
  const blends = curvesOf(edges).filter(
    (edge) => carrier.contacts.get(edge)?.sense && !carrier.contacts.get(edge)?.isContinuation,
  );
  return { total: 1 + kindCost(carrier) + doubt - bonus - BONUS.tangency * Math.min(blends.length, 2), doubt };
}

function ballCost({ carrier, rings }: RecoveredFace): number {
  if (carrier.surface.kind !== 'sphere' || rings.some(({ side, ring }) => side === ring.inside)) return 0;
  if (rings.length > 1) return BALL_COST.severalLoops;
  return planeOf(rings[0].ring.loop) ? BALL_COST.flatLoop : BALL_COST.curvedLoop;
}

const isKnifeEdge = ({ ring, side }: FaceRing): boolean =>
  ring.loop.every(
    ({ start, neighbour }) =>
      neighbour && side * dot(ring.carrier.field(start).normal, neighbour.startNormal) < KNIFE_EDGE,
  );

/** A cylinder's radius is that of any circle on it, so finding it elsewhere tells little. */
const sizeBonus = ({ kind }: AnalyticSurface): number =>
  kind === 'cone' ? BONUS.angle : kind === 'cylinder' ? 0 : BONUS.radius;

/** The cost of a face on a carrier, before it is known which of the carrier's edges it has. */
export const runCost = (carrier: Carrier, part: PartEvidence): number =>
  1 + kindCost(carrier) + runDoubt(carrier, part);
