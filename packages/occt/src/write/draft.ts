import { type FilledModel, type FilledPart, type Instance, InvalidInputError } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import type { Source } from '../source/source.js';
import { lostPlacements } from './count.js';
import { AssemblyDocument } from './document.js';
import { brepBytes } from './files.js';
import { healFaces } from './heal.js';
import { untouchedPart, withHiddenNodes } from './hidden.js';
import { assertSameSource } from './match.js';
import { type RepairedPart, repairPart } from './repair-part.js';
import { joinSpreadBodies } from './spread-bodies.js';
import { type ExpectedBody, stepFile } from './step/write-step.js';
import { type Verdict, verdictOn } from './verdict.js';

/** A written file, and what is known of it before it is read back. All of it is plain data. */
export interface Draft {
  bytes: Uint8Array;
  /** For each part and then each spread body. A part that is written only within such a body, or is hidden, has none. */
  verdicts: (Verdict | undefined)[];
  /** What a STEP file must hold. */
  bodies: ExpectedBody[];
  /** What is wrong with the file as a whole. */
  problems: string[];
}

export function draftFile(
  kernel: Kernel,
  opened: Source | undefined,
  model: FilledModel,
  format: 'step' | 'brep',
): Draft {
  // The parts and edges of a wireframe are core's own, and hold all that is needed.
  const source = opened?.parts.some(({ faces }) => faces.length > 0) ? opened : undefined;
  assertSameSource(kernel, model, source);
  const hiddenParts = source?.parts.slice(model.parts.length).map(untouchedPart) ?? [];
  const repaired = [...model.parts, ...hiddenParts].map((part, i) => repairPart(kernel, part, source?.parts[i]));
  if (repaired.every(({ faces, lost }) => faces.length + lost.length === 0)) {
    throw new InvalidInputError('The model has neither a face nor a patch to write.');
  }
  const tree = source ? withHiddenNodes(model.roots, source.roots) : model.roots;
  const { roots, bodies } = joinSpreadBodies(kernel, model, tree, repaired);

  const [placed, joined] = [new Set(roots.flatMap(partsBelow)), new Set(bodies.flatMap(({ parts }) => parts))];
  const results = [
    ...repaired.map((own, i): Judged => {
      const isJudged = i < model.parts.length ? placed.has(i) || !joined.has(i) : own.lost.length > 0;
      const promise = model.parts[i] ?? hiddenParts[i - model.parts.length];
      return isJudged ? judge(kernel, own, promise, [i]) : { repaired: own };
    }),
    ...bodies.map((body) => judge(kernel, body.repaired, body.promise, body.parts)),
  ];
  const [parts, verdicts] = [results.map((result) => result.repaired), results.map(({ verdict }) => verdict)];
  const document = new AssemblyDocument(kernel, parts, roots);
  const file =
    format === 'step' ? stepFile(kernel, document, model.unit) : { bytes: brepBytes(kernel, document), bodies: [] };
  return { ...file, verdicts, problems: lostPlacements(kernel, document, format === 'step' ? file.bytes : undefined) };
}

interface Judged {
  repaired: RepairedPart;
  verdict?: Verdict;
}

const partsBelow = ({ part, children }: Instance): number[] => [part ?? [], children.flatMap(partsBelow)].flat();

/** The part as it was repaired or, if only that makes it valid, healed as well. */
function judge(kernel: Kernel, repaired: RepairedPart, promise: FilledPart, parts: number[]): Judged {
  const verdict = verdictOn(kernel, repaired, promise, parts);
  const healed = verdict.problems.length === 0 ? undefined : healFaces(kernel, repaired, promise);
  const second = healed && verdictOn(kernel, healed, promise, parts);
  return healed && second?.problems.length === 0 ? { repaired: healed, verdict: second } : { repaired, verdict };
}
