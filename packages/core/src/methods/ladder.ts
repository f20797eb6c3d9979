import type { Verdict } from '../check/check.js';
import { slightness } from '../check/fault.js';
import type { Method, Piece } from '../filled-model.js';
import type { Opening } from '../loops/opening.js';
import { balls } from './balls.js';
import { band } from './band.js';
import { coons, coonsOnRequest } from './coons.js';
import { creases } from './creases.js';
import { facets, harmonic } from './harmonic.js';
import { planar } from './planar.js';
import { split } from './split.js';
import type { Context, Strategy } from './strategy.js';
import { strips } from './strips.js';

/** `auto` is the ladder. The others force one method, whose patch is kept even if it fails the check. */
export type MethodChoice = 'auto' | 'coons' | 'harmonic';

const LADDERS: Record<MethodChoice, readonly Strategy[]> = {
  auto: [planar, band, creases, strips, balls, coons, split, harmonic, facets],
  coons: [coonsOnRequest],
  harmonic: [harmonic, facets],
};

/** How many parts of one hole may be sent up the ladder. A count and not a clock, so that runs repeat exactly. */
const MOST_PARTS = { fill: 60, trial: 24 };

/** A candidate, and what the check made of it. */
export interface Attempt extends Verdict {
  method: Method;
  pieces: Piece[];
}

export interface Climb {
  method: MethodChoice;
  tolerance: number;
  /** A trial only asks whether an opening could be filled. Most are of wrong guesses, so it gives up early. */
  isTrial?: boolean;
  check(pieces: Piece[], opening: Opening, isWhole: boolean): Verdict;
}

/** The first candidate that passes the check, or else the one with the slightest fault, if there is any at all. */
export function climbLadder(opening: Opening, { method, tolerance, check, isTrial }: Climb): Attempt | undefined {
  let partsLeft = MOST_PARTS[isTrial ? 'trial' : 'fill'];
  const context: Context = {
    tolerance,
    fill(part) {
      const attempt = partsLeft-- > 0 ? climb(part) : undefined;
      return attempt && isAcceptable(attempt) ? attempt.pieces : undefined;
    },
  };

  function climb(current: Opening): Attempt | undefined {
    const isWhole = current === opening;
    let best: Attempt | undefined;
    for (const strategy of LADDERS[method]) {
      if (strategy.isWorthTrying?.(current, { isWhole, isTrial, bestSoFar: best?.method }) === false) continue;
      for (const pieces of strategy.candidates(current, context)) {
        const attempt = { method: strategy.method, pieces, ...check(pieces, current, isWhole) };
        // Cutting a part further does not lift it out of a thin wall, so only the whole holds out for better.
        if (!attempt.fault || (!isWhole && isAcceptable(attempt))) return attempt;
        if (!best?.fault || slightness(attempt.fault) > slightness(best.fault)) best = attempt;
      }
    }
    return best;
  }

  return climb(opening);
}

/** Whether a patch is kept: it passed, or, for want of a better, it only grazes the part or dips through a thin wall. */
export function isAcceptable({ fault }: Verdict): boolean {
  return !fault || fault.kind === 'throughThinWall' || fault.kind === 'grazing';
}
