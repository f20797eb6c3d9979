import type { Face, FilledPart, Hole } from '@polypatch/core';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { compoundOf, type Shape, subShapes } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourcePart } from '../source/source.js';
import { bodiesOf } from './bodies.js';
import { chooseFaces } from './choose-faces.js';
import { toleranceOf } from './match.js';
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
  /** Holes for a piece of which the kernel refused to make a face. */
  unbuilt: Hole[];
}

/**
 * A part's exact faces and a new face for each piece of its patches, as solids and shells. The new faces are made on
 * the very edges of the old, so nothing is sewn and no old surface or curve changes.
 *
 * @param source Absent for a network of curves.
 */
export function repairPart(kernel: Kernel, part: FilledPart, source: SourcePart | undefined): RepairedPart {
  const tolerance = toleranceOf(part);
  const shapeOf = ({ id }: Face): Shape => source?.faces[id].shape;
  const { faces, holes } = chooseFaces(part, (face) => isValid(kernel, shapeOf(face)));
  const pieces = holes.flatMap(({ patch }) => patch?.pieces ?? []);
  const runs = runsOf(pieces, part.edges, tolerance);
  const edges = new PatchEdges(kernel, [...runs.values()].flat(2), source?.faces.length ? source.edges : undefined);

  const all = faces.map((face): RepairedFace => ({
    shape: face.turned ? shapeOf(face).Reversed() : shapeOf(face),
    colour: face.colour,
  }));
  const unbuilt = new Set<Hole>();
  for (const hole of holes) {
    for (const piece of hole.patch?.pieces ?? []) {
      const face = attempt(kernel, () => patchFace(kernel, piece, runs.get(piece) ?? [], edges, tolerance));
      if (face) all.push({ ...face, colour: hole.patch?.colour, hole });
      else unbuilt.add(hole);
    }
  }
  for (const face of all) face.shape = edges.applyTo(face.shape);

  // A part of curves alone stays as it is, and so keeps its place in the assembly.
  const shape = all.length === 0 && source ? source.shape : assemble(kernel, source, all);
  return { name: part.name, colour: part.colour, shape, faces: all, unbuilt: [...unbuilt] };
}

/** Solids of the source that the repair has not touched stay as they were. The other faces make new bodies. */
function assemble(kernel: Kernel, source: SourcePart | undefined, faces: RepairedFace[]): Shape {
  const [present, taken] = [new ShapeMap<Shape>(kernel), new ShapeMap<boolean>(kernel)];
  for (const { shape } of faces) present.set(shape, shape);
  const intact = (source ? subShapes(kernel, source.shape, 'SOLID') : []).filter((solid) => {
    const own = subShapes(kernel, solid, 'FACE');
    // The kernel's STEP writer would make a product of a placed solid, and its reader may misjudge which shell is a void.
    const isPlain = solid.Location_1().IsIdentity() && subShapes(kernel, solid, 'SHELL').length === 1;
    const isIntact =
      isPlain && own.every((face) => present.get(face)?.IsEqual(face)) && freeEdges(kernel, solid).length === 0;
    if (isIntact) for (const face of own) taken.set(face, true);
    return isIntact;
  });
  const rest = present.values.filter((face) => !taken.get(face));
  const bodies = [...intact, ...bodiesOf(kernel, rest)];
  return bodies.length === 1 ? bodies[0] : compoundOf(kernel, bodies);
}
