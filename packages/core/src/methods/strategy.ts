import type { Method, Piece } from '../filled-model.js';
import type { Loop } from '../loops/loop.js';

/**
 * What one patch has to span. The patch is wound by `outer`; the other loops may belong to shells that point the
 * other way, so a strategy turns them as it needs.
 */
export interface Opening {
  outer: Loop;
  /** The other end, if a wall is missing between two loops. */
  farEnd?: Loop;
  /** Loops to be cut out of the patch. */
  islands: readonly Loop[];
}

export interface Context {
  /** The largest distance from mesh to surface. */
  tolerance: number;
  /** Sends a part of the opening up the ladder. Returns nothing if no candidate for it passes. */
  fill(part: Opening): Piece[] | undefined;
}

/** A rung of the ladder. */
export interface Strategy {
  method: Method;
  /** Patches for an opening, the most promising first, or none if the method does not apply. Others judge them. */
  candidates(opening: Opening, context: Context): Iterable<Piece[]>;
}

export function loopsOfOpening({ outer, farEnd, islands }: Opening): Loop[] {
  return farEnd ? [outer, farEnd, ...islands] : [outer, ...islands];
}
