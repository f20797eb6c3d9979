import { chainCycles } from '../math/cycles.js';
import { minBy } from '../math/numbers.js';
import { type Vec3, add, cross, dot, reject, scale, sub, unit, vectorAt } from '../math/vec3.js';
import { OPEN, nextHalfEdge, previousHalfEdge, triangleOfHalfEdge } from '../mesh/half-edges.js';
import type { WeldedMesh } from './welded-mesh.js';

/** A half-edge in the direction of the patch beside it, which is against that of its own triangle. */
export interface Step {
  halfEdge: number;
  from: number;
  to: number;
}

export function stepAgainst({ corners, isReversed }: WeldedMesh, halfEdge: number): Step {
  const [first, second] = [corners[halfEdge], corners[nextHalfEdge(halfEdge)]];
  const asStored = isReversed[triangleOfHalfEdge(halfEdge)] === 1;
  return { halfEdge, from: asStored ? first : second, to: asStored ? second : first };
}

/** The normal of a triangle, once it agrees with its shell. */
export function normalOf(welded: WeldedMesh, triangle: number): Vec3 {
  return scale(welded.triangles.at(triangle).normal, welded.isReversed[triangle] ? -1 : 1);
}

/** The free edges of a mesh. */
export function openSteps(welded: WeldedMesh): Step[] {
  const steps: Step[] = [];
  for (let h = welded.twins.indexOf(OPEN); h >= 0; h = welded.twins.indexOf(OPEN, h + 1))
    steps.push(stepAgainst(welded, h));
  return steps;
}

/** Chains steps into cycles that visit no vertex twice. Steps that lead nowhere are left out. */
export function chainSteps(welded: WeldedMesh, steps: readonly Step[]): Step[][] {
  return chainCycles(steps, (arriving, choices) => sameOpening(welded, arriving, choices));
}

/** Where openings touch at a vertex: the step that goes on round the same one as `arriving`. */
function sameOpening(welded: WeldedMesh, arriving: Step, choices: Step[]): Step {
  // Round a face, a free edge has no triangle beside it to go by.
  if ([arriving, ...choices].some(({ halfEdge }) => halfEdge === OPEN)) return choices[0];

  // The far end of the fan of triangles that we arrived along borders the next opening.
  const fanEnd = otherEndOfFan(welded, arriving.halfEdge, arriving.to);
  const others = choices.filter(({ halfEdge }) => halfEdge !== fanEnd);

  const at = (vertex: number): Vec3 => vectorAt(welded.triangles.positions, vertex);
  const axis = unit(
    [arriving, ...choices].map((step) => normalOf(welded, triangleOfHalfEdge(step.halfEdge))).reduce(add),
  );
  const back = reject(sub(at(arriving.from), at(arriving.to)), axis);
  return minBy(others, ({ from, to }) => {
    const ahead = sub(at(to), at(from));
    const angle = Math.atan2(dot(cross(ahead, back), axis), dot(ahead, back));
    return angle < 0 ? angle + 2 * Math.PI : angle;
  });
}

function otherEndOfFan({ corners, twins }: WeldedMesh, start: number, vertex: number): number {
  for (let h = start; ; h = twins[h]) {
    h = corners[h] === vertex ? previousHalfEdge(h) : nextHalfEdge(h);
    if (twins[h] === OPEN || twins[h] === start) return h;
  }
}
