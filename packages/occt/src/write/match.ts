import {
  DEFAULT_TOLERANCE,
  type FilledModel,
  type FilledPart,
  type Hole,
  InvalidInputError,
  resolveLength,
} from '@polypatch/core';
import { distance, maxOf, vectorAt } from '@polypatch/core/internal';
import type { Kernel } from '../kernel/kernel.js';
import type { Source, SourcePart } from '../source/source.js';
import { vec3Of } from '../shapes/geometry.js';

/** How many of a part's edges are compared with the source's. */
const SPOT_CHECKS = 20;
/** A fraction of the part's diagonal. Healing moves a vertex by far less, and another part's vertices are further off. */
const MAX_VERTEX_SHIFT = 0.01;

/** The model names faces and edges by their places in the source, so any other source would make nonsense of it. */
export function assertSameSource(kernel: Kernel, model: FilledModel, source: Source | undefined): void {
  if (!source) {
    if (model.parts.every(({ faces }) => faces.length === 0)) return;
    throw new InvalidInputError('Exact faces can be written only with the file or shape that they were read from.');
  }
  // The source also has the parts that are invisible, which come last.
  const { parts } = source;
  // A crack in a body that is spread over parts moves the vertices of them all, but is listed in one.
  const shift = maxOf(model.parts, widestCrackOf);
  const isAlike = (part: FilledPart, i: number): boolean => matches(kernel, part, parts[i], shift);
  if (parts.length >= model.parts.length && model.parts.every(isAlike)) return;
  throw new InvalidInputError('The model was not read from this source, or was read with other options.');
}

function matches(kernel: Kernel, part: FilledPart, source: SourcePart, shift: number): boolean {
  if (source.faces.length === 0) return part.faces.length === 0;
  const stride = Math.ceil(part.edges.length / SPOT_CHECKS);
  const reach = Math.max(toleranceOf(part), MAX_VERTEX_SHIFT * source.diagonal) + shift;
  return (
    part.faces.every(({ id }) => id in source.faces) &&
    part.edges.every(({ id, positions }, i) => {
      // Removing a feature adds edges, which the source does not have.
      if (!(id in source.edges)) return part.features !== undefined;
      if (i % stride > 0) return true;
      const vertex = kernel.TopExp.FirstVertex(source.edges[id], false);
      return vertex.IsNull() || distance(vec3Of(kernel.BRep_Tool.Pnt(vertex)), vectorAt(positions, 0)) < reach;
    })
  );
}

/** The tolerance that a part was meshed to. A network of curves has none, and gets the default for its largest hole. */
export const toleranceOf = ({ tolerance, holes }: FilledPart): number =>
  tolerance ??
  resolveLength(
    DEFAULT_TOLERANCE,
    holes.reduce((most, { size }) => Math.max(most, size), 0),
  );

/** The cracks that were closed by moving their sides together. */
export const zippedCracksOf = ({ holes }: FilledPart): Hole[] =>
  holes.filter(({ kind, status, patch }) => kind === 'crack' && status === 'filled' && !patch);

export const widestCrackOf = (part: FilledPart): number =>
  zippedCracksOf(part).reduce((most, { width = 0 }) => Math.max(most, width), 0);
