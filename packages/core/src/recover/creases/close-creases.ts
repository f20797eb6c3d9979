/**
 * Joins up the creases that start where a loop passes from one surface to another. Two of them either are one curve,
 * or meet in a corner on a third surface, from which another starts. The shortest are tried first.
 */
import TinyQueue from 'tinyqueue';
import type { Segment } from '../../boundary/loop.js';
import { memoized } from '../../math/memoized.js';
import { sortBy, sumBy } from '../../math/numbers.js';
import { type Vec3, distance } from '../../math/vec3.js';
import type { ExactSurface } from '../../model/geometry.js';
import { isAnalytic } from '../../surfaces/analytic.js';
import { distanceFieldOf } from '../evidence/carrier.js';
import { type Extent, raysFrom } from './intersect.js';
import { type Ray, chordsOf, meetingsOf } from './ray.js';

/** The loose end of a crease: the boundary of a face on `arriving` stops at the point, and one on `leaving` starts there. */
export interface CreaseEnd {
  point: Vec3;
  arriving: ExactSurface;
  leaving: ExactSurface;
}

/** An edge between two new faces. The one on `left` has its segments as they are, and the other reversed. */
export interface Crease {
  left: ExactSurface;
  right: ExactSurface;
  segments: Segment[];
}

/** A stretch of an intersection from a loose end. One of no length has no ray. */
interface Stretch {
  end: CreaseEnd;
  ray?: Ray;
  length: number;
  to: Vec3;
}

/** A way to be rid of two loose ends. */
interface Join {
  ends: [CreaseEnd, CreaseEnd];
  stretches: Stretch[];
  corner?: CreaseEnd;
}

interface State {
  ends: CreaseEnd[];
  stretches: Stretch[];
  /** How many shorter joins were passed over on the way here. */
  discrepancy: number;
}

/** Bounds on the search: the joins tried at each step, and the steps in all. */
const [BRANCHING, MAX_STEPS] = [6, 60];

/** A crease on a free-form surface takes a hundred times as long to trace, so only this many are, for all labellings. */
const MAX_FREE_FORM_ENDS = 16;

/** A point on both surfaces is on a ray, and not on another branch, if it is within this fraction of the length. */
const SAME_BRANCH = 5e-3;

/** Where surfaces meet at a shallow angle, their vertices are this many tolerances apart and yet the same. */
const SAME_VERTEX = 4;

export class CreaseSolver {
  private readonly endsAt = new Map<Vec3, CreaseEnd[]>();
  private freeFormEndsLeft = MAX_FREE_FORM_ENDS;
  private readonly raysOf = memoized(({ point, arriving, leaving }: CreaseEnd) =>
    (isAnalytic(arriving) && isAnalytic(leaving)) || this.freeFormEndsLeft-- > 0
      ? raysFrom(point, arriving, leaving, this.extent)
      : [],
  );
  private readonly joinsOf = memoized((first: CreaseEnd) =>
    memoized((second: CreaseEnd) => this.findJoins(first, second)),
  );

  /** @param meshTolerance The largest distance from a crease to its chords. */
  constructor(
    private readonly extent: Extent,
    private readonly meshTolerance: number,
  ) {}

  /**
   * Sets of creases that leave no end loose. Those that pass over the fewest shorter joins come first (limited
   * discrepancy search: Harvey and Ginsberg 1995, ijcai.org/Proceedings/95-1/Papers/080.pdf).
   */
  *solve(loose: readonly CreaseEnd[]): Iterable<Crease[]> {
    const seen = new Set<string>();
    const pending = new TinyQueue<State>(
      [{ ends: loose.map((end) => this.interned(end)), stretches: [], discrepancy: 0 }],
      (a, b) => a.discrepancy - b.discrepancy || a.ends.length - b.ends.length,
    );
    for (let state; seen.size < MAX_STEPS && (state = pending.pop());) {
      const { ends, stretches, discrepancy } = state;
      // The same creases can be reached in any order, and from either of their ends. None may be there twice.
      const keys = stretches.flatMap(this.keyOf).sort();
      const key = `${ends.length} ${keys}`;
      if (seen.has(key) || keys.some((one, i) => one === keys[i - 1])) continue;
      seen.add(key);
      if (ends.length === 0) yield stretches.flatMap(this.creaseAlong);
      this.joinsAmong(ends).forEach((join, rank) => {
        const rest = ends.filter((end) => !join.ends.includes(end));
        pending.push({
          ends: join.corner ? [...rest, join.corner] : rest,
          stretches: [...stretches, ...join.stretches],
          discrepancy: discrepancy + rank,
        });
      });
    }
  }

  /** The shortest joins. Two ends that are one crease can be joined from either, and are listed once. */
  private joinsAmong(ends: readonly CreaseEnd[]): Join[] {
    const joins = ends.flatMap((first, i) =>
      ends.flatMap((second, j) => {
        if (first.leaving !== second.arriving) return [];
        const isMirror = j < i && first.arriving === second.leaving && this.joinsOf(second)(first).length > 0;
        return isMirror ? [] : this.joinsOf(first)(second);
      }),
    );
    return sortBy(joins, (join) => sumBy(join.stretches, ({ length }) => length)).slice(0, BRANCHING);
  }

  /** A stretch is told by its middle. */
  private readonly keyOf = memoized(({ ray, length }: Stretch): string[] =>
    ray
      ? [
          ray
            .at(length / 2)
            .map((x) => Math.round(x / (SAME_VERTEX * this.extent.tolerance)))
            .join(),
        ]
      : [],
  );

  private findJoins(first: CreaseEnd, second: CreaseEnd): Join[] {
    const ends: Join['ends'] = [first, second];
    if (first.arriving === second.leaving) {
      return this.stretchesTo(first, second.point).map((stretch) => ({ ends, stretches: [stretch] }));
    }
    // Where more than three faces meet, a corner is at a loose end itself.
    const isAtSecond = Math.abs(distanceFieldOf(first.arriving)(second.point).distance) <= this.extent.tolerance;
    const beyond = this.cornersOn(first, second.leaving).filter(({ to }) => to !== second.point);
    return [...(isAtSecond ? this.stretchesTo(first, second.point) : []), ...beyond].flatMap((stretch) =>
      // A face has to have an edge, so its two creases cannot both be of no length.
      this.stretchesTo(second, stretch.to)
        .filter(({ ray }) => ray || stretch.ray)
        .map((other) => ({
          ends,
          stretches: [stretch, other],
          corner: this.interned({ point: stretch.to, arriving: first.arriving, leaving: second.leaving }),
        })),
    );
  }

  /** The stretches from a loose end to where its crease first meets a third surface, along each of its rays. */
  private cornersOn(end: CreaseEnd, third: ExactSurface): Stretch[] {
    const { tolerance } = this.extent;
    const field = distanceFieldOf(third);
    const here = Math.abs(field(end.point).distance) <= tolerance ? [{ end, length: 0, to: end.point }] : [];
    const onward = this.raysOf(end).flatMap((ray) =>
      meetingsOf(ray, field, tolerance)
        .map((length) => ({ end, ray, length, to: this.vertexAt(ray.at(length)) }))
        .filter(({ to, length }) => length > 0 && to !== end.point)
        .slice(0, 2),
    );
    return [...here, ...onward];
  }

  private stretchesTo(end: CreaseEnd, to: Vec3): Stretch[] {
    if (to === end.point) return [{ end, length: 0, to }];
    return this.raysOf(end).flatMap((ray) => {
      const length = ray.nearest(to);
      const slack = SAME_VERTEX * this.extent.tolerance + SAME_BRANCH * distance(end.point, to);
      return length > 0 && distance(ray.at(length), to) <= slack ? { end, ray, length, to } : [];
    });
  }

  private readonly creaseAlong = memoized(({ end, ray, length, to }: Stretch): Crease[] =>
    ray
      ? [{ left: end.arriving, right: end.leaving, segments: chordsOf(ray, length, end.point, to, this.meshTolerance) }]
      : [],
  );

  /** Faces are chained by the identity of their vertices, so a corner that is known already is used again. */
  private vertexAt(point: Vec3): Vec3 {
    for (const known of this.endsAt.keys())
      if (distance(known, point) <= SAME_VERTEX * this.extent.tolerance) return known;
    this.endsAt.set(point, []);
    return point;
  }

  /** One object for equal ends, so that their rays and joins are worked out once. */
  private interned(end: CreaseEnd): CreaseEnd {
    const known = this.endsAt.get(end.point) ?? [];
    this.endsAt.set(end.point, known);
    return (
      known.find(({ arriving, leaving }) => arriving === end.arriving && leaving === end.leaving) ??
      (known.push(end), end)
    );
  }
}
