import type { HoleBoundary } from '../boundary/hole-boundary.js';
import type { Continuity, MethodChoice } from '../model/patch.js';
import type { Wall } from '../recover/wall/opposite-wall.js';
import type { Reconstruction } from '../recover/reconstruction.js';
import type { Evidence, Proposal } from './proposal.js';

/** What a strategy knows besides the boundary. */
export interface Context {
  /** The largest distance from mesh to surface. */
  tolerance: number;
  method: MethodChoice;
  continuity: Continuity;
  /** The exact faces that could close a boundary, the cheapest first. Absent where no surface is to be recovered. */
  reconstructions?(boundary: HoleBoundary): readonly Reconstruction[];
  /** The far side of the wall that a boundary is in. Absent where no surface is to be recovered. */
  oppositeWall?(boundary: HoleBoundary): Wall | undefined;
  /** Whether the boundary is the hole's own, and not that of a region cut from it. */
  isWhole: boolean;
}

/** One way to tell which faces could have been in a hole. It neither meshes nor judges, and knows of no other. */
export interface Strategy {
  /** Unique. It decides between equal scores, so that the order of the strategies does not. */
  name: string;
  /** The values of the `method` option under which the strategy runs. */
  runsUnder: readonly MethodChoice[];
  /** Whether it takes in the `others` of a boundary. If not, it is asked only about boundaries that have none. */
  spansOthers?: boolean;
  /** The strongest evidence that any of its proposals has. The search asks for none until that could win. */
  evidence: Evidence;
  /** Proposals in order of their score, best first, or none if the strategy does not apply. */
  propose(boundary: HoleBoundary, context: Context): Iterable<Proposal>;
}
