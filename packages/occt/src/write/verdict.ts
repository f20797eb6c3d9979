import type { FilledPart } from '@polypatch/core';
import { sumBy } from '@polypatch/core/internal';
import type { Kernel } from '../kernel/kernel.js';
import { isExact } from '../modelling/surfaces.js';
import { subShapes } from '../shapes/explore.js';
import { toleranceOf } from './match.js';
import { problemsOf } from './problems.js';
import type { RepairedPart } from './repair-part.js';
import { areaOf, volumeOf } from '../modelling/topology.js';

export interface WrittenPart {
  /**
   * Whether the part passes the kernel's check, has a close face for every patch and, if its mesh is watertight, is
   * solid. In STEP, that also holds when the file is read back.
   */
  valid: boolean;
  solids: number;
  /** Why it is not valid, one sentence each. */
  problems: string[];
}

/** On a part, or on a body that is spread over several. */
export interface Verdict {
  name: string;
  /** The model's parts that it speaks for. Its solids count for the first. */
  parts: number[];
  solids: number;
  problems: string[];
  fitErrors: [hole: number, error: number][];
  warnings: string[];
}

/** Just under 1%, as the volume shifts a little more when the file is read back. */
const VOLUME_SLACK = 0.009;
/** A volume that seems to be off is integrated again to this fraction, which is well within the slack. */
const VOLUME_PRECISION = 1e-3;
/** In degrees. Modellers commonly take faces that meet at a larger angle for a crease. */
const MAX_KINK = 1;

const rounded = (value: number): number => Number(value.toPrecision(4));

/** Holds a repaired part against the kernel's check, and against what its mesh promises. */
export function verdictOn(kernel: Kernel, repaired: RepairedPart, part: FilledPart, parts: number[]): Verdict {
  const problems = problemsOf(kernel, repaired, part);
  const warnings: string[] = [];
  for (const { id } of repaired.approximated) {
    warnings.push(`Hole ${id} of "${part.name}": a face could not be made on its exact surface, and is fitted to it.`);
  }
  if (repaired.dropped) {
    warnings.push(`Faces of "${part.name}" that are invalid and have no width are left out: ${repaired.dropped}.`);
  }

  const errors = new Map<number, number>();
  for (const { hole, fitError = 0 } of repaired.faces)
    if (hole) errors.set(hole.id, Math.max(errors.get(hole.id) ?? 0, fitError));
  const tolerance = toleranceOf(part);
  for (const [id, error] of [...errors].filter(([, error]) => error > tolerance)) {
    warnings.push(
      `Hole ${id} of "${part.name}": its faces are up to ${rounded(error)} mm from the patch, ` +
        `past the tolerance of ${rounded(tolerance)} mm.`,
    );
  }

  for (const { hole, kink = 0 } of repaired.faces) {
    if (kink <= MAX_KINK) continue;
    warnings.push(
      `Hole ${hole?.id} of "${part.name}": a face has a kink of ${kink.toFixed(1)}° where the patch is tangent.`,
    );
  }

  if (part.volume && errors.size > 0 && problems.length === 0) {
    // Where every face is exact, it is the mesh that falls short, by up to the tolerance all over.
    const isAllExact = repaired.faces.every(({ piece }) => !piece || isExact(piece.surface));
    const slack = Math.max(VOLUME_SLACK * part.volume, isAllExact ? tolerance * areaOf(kernel, repaired.shape) : 0);
    const rough = volumeOf(kernel, repaired.shape);
    const volume = Math.abs(rough - part.volume) > slack ? volumeOf(kernel, repaired.shape, VOLUME_PRECISION) : rough;
    if (volume < 0) problems.push('Its solid is inside out.');
    else if (Math.abs(volume - part.volume) > slack) {
      warnings.push(
        `"${part.name}" has ${rounded(volume)} mm³ as a solid, but ${rounded(part.volume)} mm³ as a mesh. ` +
          'Look at its patches, or try a finer tolerance.',
      );
    }
  }
  const solids = subShapes(kernel, repaired.shape, 'SOLID').length;
  return { name: part.name, parts, solids, problems, fitErrors: [...errors], warnings };
}

export const warningsOf = ({ name, problems, warnings }: Verdict): string[] => [
  ...problems.map((problem) => `"${name}" is not valid. ${problem}`),
  ...warnings,
];

/** What the verdicts say of one of the model's parts. */
export function summaryOf(verdicts: Verdict[], part: number): WrittenPart {
  const own = verdicts.filter(({ parts }) => parts.includes(part));
  const problems = own.flatMap((verdict) => verdict.problems);
  const solids = sumBy(own, (verdict) => (verdict.parts[0] === part ? verdict.solids : 0));
  return { valid: problems.length === 0, solids, problems };
}
