import { InvalidInputError } from '../errors.js';
import { removeFeatures } from '../features/remove-features.js';
import type { FilledModel, FilledPart } from '../model/filled-model.js';
import type { Mesh, Model, Part } from '../model/model.js';
import { FLAWS } from './flaws.js';
import { type FillOptions, type FillSettings, assertHolesExist, settingsFrom } from './options.js';
import { repairModel } from './repair-model.js';

/**
 * Says what each opening of a model is, closes its cracks, and gives each hole the best patch that is valid. Rims,
 * windows, junctions and holes that no patch fits stay open, with the reason. Parts whose free edges meet are repaired
 * as one body. The model is not changed, and the same input gives the same result.
 *
 * @throws {InvalidInputError} If the model has no faces.
 * @throws {InvalidOptionError} If an option makes no sense, or names a hole that is not there.
 * @throws {LimitError} If the tolerance is too fine for a part.
 * @example
 * const filled = fillHoles(model, { maxSize: 20 });
 * const failed = filled.parts.flatMap((part) => part.holes).filter((hole) => hole.status === 'failed');
 */
export function fillHoles(model: Model, options: FillOptions = {}): FilledModel {
  if (!hasFaces(model)) {
    const hasCurves = model.parts.some(({ edges }) => edges.length > 0);
    throw new InvalidInputError(
      hasCurves
        ? 'The model has curves but no faces, so it has no holes. Use resurface to span its loops.'
        : 'The model has no faces.',
    );
  }
  const settings = settingsFrom(options);
  // A removal is tried on its part alone, whichever holes the caller has chosen.
  const { recover, tolerance, sew } = settings;
  const defeatured = removeFeatures(model, settings, (part) => {
    const roots = [{ name: part.name, part: 0, children: [] }];
    return fillHoles({ ...model, parts: [part], roots }, { recover, tolerance, sew }).parts[0];
  });
  const { parts, bodies, flaws, joined } = repairModel(defeatured, settings);
  const warnings = parts.flatMap((part, index) => [
    ...warningsOf(part, joined.has(index)),
    ...(flaws.get(index) ?? []).map((flaw) => `"${part.name}" ${FLAWS[flaw]}`),
  ]);
  return {
    ...defeatured,
    parts: parts.map(withoutOmitted),
    warnings: [...defeatured.warnings, ...warnings],
    ...(bodies.length > 0 && { bodies }),
    ...(flaws.size > 0 && { incomplete: true }),
  };
}

export function hasFaces({ parts }: Model): boolean {
  return parts.some(({ faces }) => faces.some(({ indices }) => indices.length > 0));
}

/** Numbers the holes through the whole model, and gathers their warnings. */
export function fillEachPart(
  model: Model,
  options: FillOptions,
  fillPart: (part: Part, settings: FillSettings, firstId: number, warn: (message: string) => void) => FilledPart,
): FilledModel {
  const settings = settingsFrom(options);
  const warnings = [...model.warnings];
  let count = 0;
  const parts = model.parts.map((part) => {
    const filled = fillPart(part, settings, count + 1, (message) => warnings.push(message));
    count += filled.holes.length;
    warnings.push(...warningsOf(filled));
    return withoutOmitted(filled);
  });
  assertHolesExist(settings, count);
  return { ...model, parts, warnings };
}

/** @param isJoined Whether other parts explain the part's free edges. */
function warningsOf({ name, faces, holes, watertight, duplicates = [] }: FilledPart, isJoined = false): string[] {
  const warnings = holes.flatMap(({ id, face, warning }) =>
    warning ? `${face === undefined ? 'Hole' : 'Patch'} ${id} of "${name}": ${warning}` : [],
  );
  if (duplicates.length === 1) warnings.push(`A face of "${name}" was left out: it is a copy of another.`);
  if (duplicates.length > 1)
    warnings.push(`${duplicates.length} faces of "${name}" were left out: each is a copy of another.`);
  const isExplained = isJoined || holes.some(({ face, status }) => face === undefined && status !== 'filled');
  if (!watertight && !isExplained && faces.some(({ indices }) => indices.length > 0)) {
    warnings.push(`"${name}" is not watertight: it has edges on which its faces do not pair up.`);
  }
  return warnings;
}

/** Invisible faces have kept their shells closed until now. */
function withoutOmitted(part: FilledPart): FilledPart {
  const empty = (): Mesh => ({
    positions: new Float64Array(),
    normals: new Float32Array(),
    indices: new Uint32Array(),
  });
  return { ...part, faces: part.faces.map((face) => (face.omitted ? { ...face, ...empty() } : face)) };
}
