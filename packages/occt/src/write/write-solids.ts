import { type FilledModel, type FilledPart, InvalidInputError } from '@polypatch/core';
import { assertOneOf } from '@polypatch/core/internal';
import { callKernel } from '../kernel/errors.js';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { transaction } from '../kernel/transaction.js';
import type { ReadOptions } from '../options.js';
import { withShapeSource, withSource } from '../source/open.js';
import type { Source } from '../source/source.js';
import { AssemblyDocument } from './document.js';
import { brepBytes, stepBytes } from './files.js';
import { healFaces } from './heal.js';
import { assertSameSource, toleranceOf } from './match.js';
import { type RepairedPart, repairPart } from './repair-part.js';
import { type Verdict, verdictOn, type WrittenPart } from './verdict.js';

export interface WriteOptions {
  /** Default: `'step'`. BREP holds placements, but no names, colours or unit. */
  format?: 'step' | 'brep';
  /** The options that the model was read with. The source is read again, and must give the same faces and edges. */
  read?: ReadOptions;
}

export interface WrittenSolids {
  bytes: Uint8Array;
  /** Whether every part is valid. */
  valid: boolean;
  /** In the order of the model's parts. */
  parts: WrittenPart[];
  /** By hole id: the largest distance between the patch and the faces written for it, in millimetres. */
  fitErrors: Record<number, number>;
  /** The parts' problems, with their names, the fits that missed the tolerance, and volumes far from the mesh's. */
  warnings: string[];
}

/**
 * Writes a filled model as STEP or BREP. Original faces keep their exact geometry, patches become planar or B-spline
 * faces on the holes' own edges, and closed shells become solids. An invalid result is written too, and says so.
 *
 * @param source What the model was read from: the file's bytes or the caller's shape, which is not changed. A model
 *   of curves alone needs none.
 * @throws {InvalidInputError} If the model does not come from this source, or has neither a face nor a patch.
 * @throws {InvalidOptionError} If the format is unknown.
 * @throws {KernelError} If the kernel fails.
 * @example
 * const { bytes, valid } = writeSolids(kernel, step, fillHoles(readModel(kernel, step)));
 */
export function writeSolids(
  kernel: Kernel,
  source: Uint8Array | KernelObject | undefined,
  model: FilledModel,
  { format = 'step', read = {} }: WriteOptions = {},
): WrittenSolids {
  assertOneOf('format', format, ['step', 'brep']);
  const operation = `Writing the ${format.toUpperCase()} file`;
  const work = (opened?: Source): WrittenSolids =>
    callKernel(kernel, operation, () => write(kernel, opened, model, format));
  const options = { ...read, onStage: undefined };
  if (source === undefined) return transaction(kernel, operation, work);
  return source instanceof kernel.TopoDS_Shape
    ? withShapeSource(kernel, source, options, work)
    : withSource(kernel, source, options, work, model);
}

function write(kernel: Kernel, opened: Source | undefined, model: FilledModel, format: 'step' | 'brep'): WrittenSolids {
  // The parts and edges of a wireframe are core's own, and hold all that is needed.
  const source = opened?.parts.some(({ faces }) => faces.length > 0) ? opened : undefined;
  assertSameSource(kernel, model, source);
  const results = model.parts.map((part, i) => bestOf(kernel, repairPart(kernel, part, source?.parts[i]), part));
  const [repaired, verdicts] = [results.map(({ repaired }) => repaired), results.map(({ verdict }) => verdict)];
  if (repaired.every(({ faces }) => faces.length === 0)) {
    throw new InvalidInputError('The model has neither a face nor a patch to write.');
  }
  const document = new AssemblyDocument(kernel, repaired, model.roots);
  return {
    bytes: format === 'step' ? stepBytes(kernel, document, model.unit) : brepBytes(kernel, document),
    valid: verdicts.every(({ part }) => part.valid),
    parts: verdicts.map(({ part }) => part),
    fitErrors: Object.fromEntries(verdicts.flatMap(({ fitErrors }) => fitErrors)),
    warnings: verdicts.flatMap(({ warnings }) => warnings),
  };
}

/** The part as it was repaired or, if only that makes it valid, healed as well. */
function bestOf(
  kernel: Kernel,
  repaired: RepairedPart,
  part: FilledPart,
): { repaired: RepairedPart; verdict: Verdict } {
  const verdict = verdictOn(kernel, repaired, part);
  const healed = verdict.part.valid ? undefined : healFaces(kernel, repaired, toleranceOf(part));
  const second = healed && verdictOn(kernel, healed, part);
  return healed && second?.part.valid ? { repaired: healed, verdict: second } : { repaired, verdict };
}
