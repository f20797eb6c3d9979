import type { HoleBoundary } from '../boundary/hole-boundary.js';
import type { Proposal } from '../strategies/proposal.js';
import type { Context, Strategy } from '../strategies/strategy.js';
import { type Score, compareScores, scoreOf } from './score.js';

interface Stream {
  name: string;
  /** No proposal that is still to come from the strategy scores better than this. */
  bound: Score;
  /** The proposal that has that score, once it has been asked for. */
  head?: Proposal;
  rest: Iterator<Proposal>;
}

/** The proposals of all strategies in order of their score. A strategy does no work until it could be next. */
export class ProposalQueue {
  private streams: Stream[];

  /** @param onError Is told of an exception in a strategy, which ends that strategy alone. */
  constructor(
    strategies: readonly Strategy[],
    boundary: HoleBoundary,
    context: Context,
    private readonly onError: (error: unknown) => void,
  ) {
    function* lazily(strategy: Strategy): Iterator<Proposal> {
      yield* strategy.propose(boundary, context);
    }
    this.streams = strategies.map((strategy) => ({
      name: strategy.name,
      bound: scoreOf({ evidence: strategy.evidence, assumptions: 0 }),
      rest: lazily(strategy),
    }));
  }

  /** The best proposal that is left among those that are `wanted`. */
  next(wanted: (bound: Score) => boolean): Proposal | undefined {
    for (;;) {
      this.streams.sort((a, b) => compareScores(a.bound, b.bound) || (a.name < b.name ? -1 : 1));
      const stream = this.streams.find(({ bound }) => wanted(bound));
      if (!stream) return undefined;
      const { head } = stream;
      stream.head = head ? undefined : this.pull(stream);
      if (head) return head;
      if (stream.head) stream.bound = scoreOf(stream.head);
      else this.streams = this.streams.filter((other) => other !== stream);
    }
  }

  private pull({ rest }: Stream): Proposal | undefined {
    try {
      return rest.next().value;
    } catch (error) {
      this.onError(error);
      return undefined;
    }
  }
}
