/** The loops along which some faces meet the rest of their part. */
import { chainCycles } from '../math/cycles.js';
import type { Vec3 } from '../math/vec3.js';
import type { Face, OrientedEdge } from '../model/model.js';
import type { FaceGraph } from './face-graph.js';

/** An edge with its vertices in walking order. */
export interface Step extends OrientedEdge {
  points: Vec3[];
}

/** An edge between a face that goes, which is on its left, and one that stays. */
export interface BorderStep extends Step {
  /** Absent on a free edge. */
  neighbour: Face | undefined;
}

export const reverseStep = ({ edge, reversed, points }: Step): Step => ({
  edge,
  reversed: !reversed,
  points: points.toReversed(),
});

/** The loops round some faces. Returns nothing if they do not close, as where the faces' loops have gaps. */
export function openingsOf(graph: FaceGraph, faces: readonly Face[]): BorderStep[][] | undefined {
  const inside = new Set(faces);
  return loopsOf(
    faces.flatMap((face) =>
      face.loops.flat().flatMap((use) => {
        const neighbour = graph.across(face, use);
        return neighbour && inside.has(neighbour) ? [] : { ...use, points: graph.pointsOf(use), neighbour };
      }),
    ),
  );
}

/** Joins steps end to start into loops that pass no vertex twice. Returns nothing if a step is left over. */
export function loopsOf<T extends Step>(steps: readonly T[]): T[][] | undefined {
  const arcs = steps.map((step) => ({ step, from: step.points[0].join(), to: step.points.at(-1)?.join() }));
  const loops = chainCycles(arcs).map((cycle) => cycle.map(({ step }) => step));
  return loops.flat().length === steps.length ? loops : undefined;
}

/** A loop of steps as the mesher takes it. `edgeOf` names the edge of each. */
export function outlineOf(
  loop: readonly Step[],
  edgeOf: (step: Step) => number | null = ({ edge }) => edge,
): { start: Vec3; edge: number | null }[] {
  return loop.flatMap((step) => step.points.slice(0, -1).map((start) => ({ start, edge: edgeOf(step) })));
}
