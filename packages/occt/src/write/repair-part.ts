import type { FilledPart, Hole } from '@polypatch/core';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { compoundOf, type Shape, subShapes } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourcePart } from '../source/source.js';
import { bodiesOf } from './bodies.js';
import { chooseFaces } from './choose-faces.js';
import { PatchEdges } from './patch-edges.js';
import { patchFace } from './patch-face.js';
import { runsOf } from './runs.js';
import type { ColouredFace, SolidPart } from './solid-part.js';
import { freeEdges } from './topology.js';
import { isValid } from './validity.js';

/** A face of the result, and the hole that it fills if it is new. */
export interface RepairedFace extends ColouredFace {
  hole?: Hole;
  fitError?: number;
}

export interface RepairedPart extends SolidPart {
  faces: RepairedFace[];
}

/**
 * A part's exact faces and a new face for each piece of its patches, as solids and shells. The new faces are made on
 * the very edges of the old, so nothing is sewn and no old surface or curve changes.
 *
 * @param source Absent for a wireframe.
 */
export function repairPart(
  kernel: Kernel,
  part: FilledPart,
  source: SourcePart | undefined,
  tolerance: number,
): RepairedPart {
  const shapeOf = ({ id }: { id: number }): Shape => source?.faces[id].shape;
  const { faces, holes } = chooseFaces(part, (face) => isValid(kernel, shapeOf(face)));
  const pieces = holes.flatMap((hole) => (hole.patch?.pieces ?? []).map((piece) => ({ hole, piece })));
  const runs = runsOf(
    pieces.map(({ piece }) => piece),
    part.edges,
    tolerance,
  );
  const edges = new PatchEdges(kernel, [...runs.values()].flat(2), ({ id }) => source?.edges[id]);

  const added = pieces.flatMap(({ hole, piece }): RepairedFace[] => {
    const face = attempt(kernel, () => patchFace(kernel, piece, runs.get(piece) ?? [], edges, tolerance));
    return face ? [{ shape: face.shape, colour: hole.patch?.colour, hole, fitError: face.error }] : [];
  });
  const kept = faces.map((face): RepairedFace => ({
    shape: face.turned ? shapeOf(face).Reversed() : shapeOf(face),
    colour: face.colour,
  }));
  const all = [...kept, ...added].map((face) => ({ ...face, shape: edges.applyTo(face.shape) }));

  const { solids, rest } = intactSolids(
    kernel,
    source?.shape,
    all.map(({ shape }) => shape),
  );
  const bodies = [...solids, ...bodiesOf(kernel, rest)];
  const shape = bodies.length === 1 ? bodies[0] : compoundOf(kernel, bodies);
  return { name: part.name, colour: part.colour, shape, faces: all };
}

/** The source's solids that the repair has left as they were, and the faces that are not in one of those. */
function intactSolids(kernel: Kernel, source: Shape | undefined, faces: Shape[]): { solids: Shape[]; rest: Shape[] } {
  const [present, taken] = [new ShapeMap<Shape>(kernel), new ShapeMap<boolean>(kernel)];
  for (const face of faces) present.set(face, face);
  const solids = (source ? subShapes(kernel, source, 'SOLID') : []).filter((solid) => {
    const own = subShapes(kernel, solid, 'FACE');
    const isIntact =
      own.length > 0 && own.every((face) => present.get(face)?.IsEqual(face)) && freeEdges(kernel, solid).length === 0;
    if (isIntact) for (const face of own) taken.set(face, true);
    return isIntact;
  });
  return { solids, rest: faces.filter((face) => !taken.get(face)) };
}
