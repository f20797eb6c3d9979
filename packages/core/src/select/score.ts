/**
 * A score says how much has to be taken on trust to believe that a patch is the faces that were lost. Lower is better.
 * Its terms are compared in order: the patch's defect, the kind of evidence for it, and its assumptions.
 */
import type { Evidence, Proposal } from '../strategies/proposal.js';
import { type Defect, severity } from '../validate/defect.js';

export type Score = readonly [severity: number, evidence: number, assumptions: number];

/** Strongest first. */
const EVIDENCE: readonly Evidence[] = [
  'exactSurfaces',
  'oppositeWall',
  'exactCuts',
  'boundaryCurves',
  'guessedCuts',
  'fairing',
  'vertices',
];

/** Without a defect, this is the best score that the proposal can get, so it is known before tessellating. */
export function scoreOf({ evidence, assumptions }: Pick<Proposal, 'evidence' | 'assumptions'>, defect?: Defect): Score {
  return [defect ? severity(defect) : 0, EVIDENCE.indexOf(evidence), assumptions];
}

/** Negative if the first score is the better. */
export function compareScores(a: Score, b: Score): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}
