import {
  DEFAULT_TOLERANCE,
  type FilledModel,
  type FilledPart,
  InvalidInputError,
  resolveLength,
} from '@polypatch/core';
import { distance, vectorAt } from '@polypatch/core/internal';
import type { Kernel } from '../kernel/kernel.js';
import type { Source, SourcePart } from '../source/source.js';
import { fromPoint } from './geometry.js';

/** How many of a part's edges are compared with the source's. */
const SPOT_CHECKS = 20;

/** The model names faces and edges by their places in the source, so any other source would make nonsense of it. */
export function assertSameSource(kernel: Kernel, model: FilledModel, source: Source | undefined): void {
  if (!source) {
    if (model.parts.every(({ faces }) => faces.length === 0)) return;
    throw new InvalidInputError('Exact faces can be written only with the file or shape that they were read from.');
  }
  const { parts } = source;
  if (parts.length === model.parts.length && model.parts.every((part, i) => matches(kernel, part, parts[i]))) return;
  throw new InvalidInputError('The model was not read from this source, or was read with other options.');
}

function matches(kernel: Kernel, part: FilledPart, source: SourcePart): boolean {
  if (source.faces.length === 0) return part.faces.length === 0;
  const stride = Math.ceil(part.edges.length / SPOT_CHECKS);
  const reach = Math.max(toleranceOf(part), 0.01 * source.diagonal);
  return (
    part.faces.every(({ id }) => id in source.faces) &&
    part.edges.every(({ id, positions }, i) => {
      if (!(id in source.edges) || i % stride > 0) return id in source.edges;
      const vertex = kernel.TopExp.FirstVertex(source.edges[id], false);
      return vertex.IsNull() || distance(fromPoint(kernel.BRep_Tool.Pnt(vertex)), vectorAt(positions, 0)) < reach;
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
