import type { HoleBoundary } from '../boundary/hole-boundary.js';
import type { Piece } from '../model/patch.js';
import { STRATEGIES } from '../strategies/all.js';
import type { Proposal } from '../strategies/proposal.js';
import type { Context, Strategy } from '../strategies/strategy.js';
import { tessellateFace } from '../tessellate/tessellate-face.js';
import type { Validation } from '../validate/validate-patch.js';
import { type Candidate, isAcceptable } from './candidate.js';
import { ProposalQueue } from './proposal-queue.js';
import { couldRival, withRivals } from './rivals.js';
import { type Score, compareScores, scoreOf } from './score.js';

export { type Candidate, isAcceptable };

/**
 * How many regions of a hole's regions get a search of their own. It is a count and not a time, so that runs repeat.
 * The regions of the hole itself always do, so that no proposal goes untried because an earlier one used up the count.
 */
const MAX_REGIONS = 60;

export interface Search extends Omit<Context, 'isWhole' | 'continuity'>, Partial<Pick<Context, 'continuity'>> {
  check(pieces: Piece[], boundary: HoleBoundary, isWhole: boolean): Validation;
  /** By default all of them. */
  strategies?: readonly Strategy[];
  /** Is told of an exception in a candidate, which fails that candidate alone. */
  onError?(error: unknown): void;
}

/** The candidate with the best score, if there is any at all. It has a defect only if all others have. */
export function searchCandidates(boundary: HoleBoundary, search: Search): Candidate | undefined {
  return rankCandidates(boundary, search)[0];
}

/**
 * The best candidate, followed by the exact fills that rival it. This is a best-first search: proposals are tessellated
 * in order of the best score that they can get, until none that is left can beat or rival the best so far.
 */
export function rankCandidates(hole: HoleBoundary, search: Search): Candidate[] {
  const { method, tolerance, reconstructions, oppositeWall, continuity = 'position', onError = () => {} } = search;
  const strategies = (search.strategies ?? STRATEGIES).filter(({ runsUnder }) => runsUnder.includes(method));
  let regionsLeft = MAX_REGIONS;

  function rank(boundary: HoleBoundary): Candidate[] {
    const isWhole = boundary === hole;
    const context = { method, tolerance, continuity, isWhole, reconstructions, oppositeWall };
    const able = strategies.filter(({ spansOthers }) => spansOthers || !boundary.others);
    const queue = new ProposalQueue(able, boundary, context, onError);
    let ranked: Candidate[] = [];
    const isWanted = (bound: Score): boolean =>
      ranked.length === 0 || compareScores(bound, ranked[0].score) < 0 || (isWhole && couldRival(ranked, bound));

    for (let proposal; (proposal = queue.next(isWanted));) {
      try {
        const candidate = evaluate(proposal, boundary, isWhole);
        if (candidate) ranked = withRivals([...ranked, candidate]);
      } catch (error) {
        onError(error);
      }
    }
    return ranked;
  }

  function evaluate({ faces, ...proposal }: Proposal, boundary: HoleBoundary, isWhole: boolean): Candidate | undefined {
    const pieces: Piece[] = [];
    for (const face of faces) {
      const meshed = face.kind === 'open' ? fillRegion(face.boundary, isWhole) : tessellateFace(face, tolerance);
      if (!meshed) return undefined;
      pieces.push(...[meshed].flat());
    }
    const validation = search.check(pieces, boundary, isWhole);
    // Cutting a region further does not lift it out of a thin wall, so only the whole hole holds out for better.
    // Nor does a guess beat exact surfaces whose meshes alone overlap.
    const isMeshNoise = proposal.evidence === 'exactSurfaces' && validation.defect?.isShallow;
    const isExcused = isAcceptable(validation) && (!isWhole || isMeshNoise);
    return { ...proposal, ...validation, pieces, score: scoreOf(proposal, isExcused ? undefined : validation.defect) };
  }

  function fillRegion(region: HoleBoundary, isOfWhole: boolean): Piece[] | undefined {
    const [best] = isOfWhole || regionsLeft-- > 0 ? rank(region) : [];
    return best && isAcceptable(best) ? best.pieces : undefined;
  }

  return rank(hole);
}
