import type { FilledPart } from '@polypatch/core';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { sewFaces } from '../sewing/sew-faces.js';
import type { Shape } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourcePart } from '../source/source.js';
import { assemble } from './assemble.js';
import { toleranceOf, widestCrackOf, zippedCracksOf } from './match.js';
import { type PartFaces, partFaces } from './part-faces.js';
import { withShortArcs } from './short-arcs.js';
import type { SolidFace, SolidPart } from './solid-part.js';

export interface RepairedPart extends SolidPart, Omit<PartFaces, 'edits'> {
  /** How many faces healing has left out, because they have no width. */
  dropped?: number;
}

/**
 * A part's exact faces and a new face for each piece of its patches, as solids and shells. The new faces are made on
 * the very edges of the old, and what was zipped in the mesh is sewn, so no old surface changes.
 *
 * @param given Absent for a network of curves.
 */
export function repairPart(kernel: Kernel, part: FilledPart, given: SourcePart | undefined): RepairedPart {
  const source = given && withShortArcs(kernel, part, given);
  const { edits, ...made } = partFaces(kernel, part, source);
  const lips = new ShapeMap<boolean>(kernel);
  for (const id of zippedCracksOf(part).flatMap(({ edges = [] }) => edges)) {
    if (source?.edges[id]) for (const edge of edits.edgesFor(source.edges[id])) lips.set(edge, true);
  }
  // Whatever is still open in a watertight part, the mesh has closed.
  const isWanted = (edge: Shape): boolean => part.watertight || lips.get(edge) === true;
  const mayBeOpen = part.watertight || lips.values.length > 0;
  const faces = mayBeOpen ? sewn(kernel, made.faces, widestCrackOf(part), toleranceOf(part), isWanted) : made.faces;

  const shapes = faces.map(({ shape }) => shape);
  // A part of curves alone stays as it is, and so keeps its place in the assembly.
  const shape =
    part.faces.length + faces.length === 0 && source ? source.shape : assemble(kernel, shapes, source?.shape);
  return { ...made, name: part.name, colour: part.colour, shape, faces };
}

/**
 * The faces, sewn where their meshes were. The exact edges may each lie a tolerance further apart than the meshes did,
 * and the vertices on two sides of a gap are staggered.
 */
export function sewn(
  kernel: Kernel,
  faces: SolidFace[],
  meshGap: number,
  tolerance: number,
  isWanted?: (edge: Shape) => boolean,
): SolidFace[] {
  const before = faces.map(({ shape }) => shape);
  const after = attempt(kernel, () => sewFaces(kernel, before, 2 * (meshGap + tolerance), isWanted, true));
  return after ? faces.map((face, i) => ({ ...face, shape: after[i] })) : faces;
}
