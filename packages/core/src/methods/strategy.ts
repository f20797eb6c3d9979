import type { Method, Piece } from '../filled-model.js';
import type { Opening } from '../loops/opening.js';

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
