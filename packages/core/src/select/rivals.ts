/** Which other candidates a person should be offered beside the best. Only exact fills have any. */
import { range, sumBy } from '../math/numbers.js';
import type { Candidate } from './candidate.js';
import { type Score, compareScores, scoreOf } from './score.js';

/** Exact fills that are within this many assumptions of the best are alternatives to it. Others are far-fetched. */
const RIVAL_MARGIN = 1;

/** A person can step through this many exact fills, the best included. */
const MAX_RIVALS = 4;

/** Two fills whose areas agree to this fraction, on the same kinds of surface, are one fill that was found twice. */
const SAME_AREA = 1e-4;

/** A free-form patch is a rival only if it needs no guessed cut. */
const WORST_FREE_FORM = scoreOf({ evidence: 'boundaryCurves', assumptions: Infinity });

/** Whether a candidate with a score could join the rivals so far, the first of which is the best. */
export function couldRival(rivals: readonly Candidate[], score: Score): boolean {
  const [best] = rivals;
  if (best.evidence !== 'exactSurfaces' || score[0] > 0 || rivals.length >= MAX_RIVALS) return false;
  if (score[1] === best.score[1]) return score[2] <= best.assumptions + RIVAL_MARGIN;
  const hasFreeForm = rivals.some(({ evidence }) => evidence !== 'exactSurfaces');
  // The free-form patch of a flat loop is the same plane.
  return !!best.isDoubtful && best.method !== 'planar' && !hasFreeForm && compareScores(score, WORST_FREE_FORM) < 0;
}

/** The best of some candidates, followed by its rivals. */
export function withRivals(candidates: readonly Candidate[]): Candidate[] {
  const rivals: Candidate[] = [];
  for (const candidate of candidates.toSorted((a, b) => compareScores(a.score, b.score))) {
    const isNew = (): boolean => !rivals.some((other) => isSameFill(other, candidate));
    if (rivals.length === 0 || (couldRival(rivals, candidate.score) && isNew())) rivals.push(candidate);
  }
  return rivals;
}

function isSameFill(a: Candidate, b: Candidate): boolean {
  const kindsOf = ({ pieces }: Candidate): string =>
    pieces
      .map(({ surface }) => surface.kind)
      .sort()
      .join();
  const areaOf = ({ triangles }: Candidate): number => sumBy(range(triangles.count), (i) => triangles.at(i).area);
  return kindsOf(a) === kindsOf(b) && Math.abs(areaOf(a) / areaOf(b) - 1) < SAME_AREA;
}
