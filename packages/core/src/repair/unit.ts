/** What is repaired as a whole: a part, or the parts over which one body is spread. */
import { loopsOfHole } from '../boundary/hole-boundary.js';
import { type Segment, boxOfLoops, lengthOf } from '../boundary/loop.js';
import { type Crack, isSameCrack } from '../diagnose/cracks.js';
import type { Opening } from '../diagnose/openings.js';
import type { Neighbourhood } from '../diagnose/scene.js';
import { diagonal } from '../math/box.js';
import { memoized } from '../math/memoized.js';
import { minBy, sumBy } from '../math/numbers.js';
import { distance } from '../math/vec3.js';
import type { FilledPart } from '../model/filled-model.js';
import { RepairState } from '../validate/repair-state.js';
import { type PlacedOutcome, closeOpenings, listOpening } from './close-openings.js';
import { finishPart, toleranceFor } from './fill-part.js';
import { type Flaw, flawsOf } from './flaws.js';
import { type Member, ownsId } from './joined-part.js';
import type { FillSettings } from './options.js';
import type { SewnPart } from './sew-part.js';
import { type Survey, surveyPart } from './survey.js';

export interface Repair {
  filled: FilledPart;
  /** Each flaw, with the ids of faces in the bodies that have it. */
  flaws: [Flaw, number[]][];
}

export class Unit {
  /** For each opening, the member that borders most of it. A patch stays in the unit's frame, so its owner is in that. */
  readonly owners: Member[];
  private readonly tolerance: number;
  private readonly survey: Survey;

  constructor(
    readonly members: readonly Member[],
    private readonly sewn: SewnPart,
    private readonly settings: FillSettings,
    private readonly neighbourhood: Neighbourhood,
  ) {
    const { welded } = sewn;
    this.tolerance = toleranceFor(welded.part, diagonal(welded.triangles.box), settings);
    this.survey = this.surveyed();
    this.owners = this.findOwners();
  }

  private findOwners(): Member[] {
    const candidates = this.members.filter(({ matrix }) => !matrix);
    return this.survey.openings.map((opening) => {
      if (candidates.length === 1) return candidates[0];
      const segments = loopsOfHole(opening.boundary).flat();
      const borderOf = (member: Member): number =>
        sumBy(segments, (segment) => (ownsId(member, this.faceIdOf(segment)) ? lengthOf(segment) : 0));
      return minBy(candidates, (member) => -borderOf(member));
    });
  }

  /** @param ids The id of each opening. */
  repair(ids: readonly number[]): Repair {
    const { settings, survey } = this;
    const listed = survey.openings.map((opening, i) => listOpening(opening, ids[i], settings));
    if (listed.length > 0 && listed.every(({ reason }) => reason) && listed.some(({ kind }) => kind === 'crack')) {
      const state = new RepairState(this.sewn.welded, this.tolerance);
      return this.finish(
        state,
        survey,
        listed.map((hole) => ({ hole, shell: -1 })),
      );
    }

    const first = this.close(survey, ids);
    const second = this.withFailedCracksZipped(first.outcomes);
    if (!second) return this.finish(first.state, survey, first.outcomes);
    const { state, outcomes } = this.close(second, ids);
    return this.finish(state, second, outcomes);
  }

  /** A crack that no strip spans is zipped after all, provided that this leaves the same openings under the same ids. */
  private withFailedCracksZipped(outcomes: readonly PlacedOutcome[]): Survey | undefined {
    const { openings } = this.survey;
    const hasFailed = ({ hole, kept }: PlacedOutcome): boolean => hole.status === 'failed' && !kept;
    const failed = openings.flatMap(({ crack }, i) =>
      crack && isZippable(crack) && hasFailed(outcomes[i]) ? crack : [],
    );
    if (failed.length === 0) return undefined;

    const second = this.surveyed((crack) => failed.some((other) => isSameCrack(crack, other)));
    if (second.openings.length !== openings.length) return undefined;
    const boxOfOpening = memoized(({ boundary }: Opening) => boxOfLoops(loopsOfHole(boundary)));
    const offsetBetween = (a: Opening, b: Opening): number =>
      distance(boxOfOpening(a).low, boxOfOpening(b).low) + distance(boxOfOpening(a).high, boxOfOpening(b).high);
    const matched = openings.map((opening) => minBy(second.openings, (other) => offsetBetween(opening, other)));
    return new Set(matched).size === matched.length ? { ...second, openings: matched } : undefined;
  }

  private surveyed(mustZip?: (crack: Crack) => boolean): Survey {
    const survey = surveyPart(this.sewn.welded, this.settings, this.tolerance, this.neighbourhood, mustZip);
    return {
      ...survey,
      openings: survey.openings.filter((opening) => !this.isSeam(opening, survey.environment.touching)),
    };
  }

  /** Where two members meet within the sewing gap, their meshes are zipped, but there is no crack to report. */
  private isSeam({ crack }: Opening, touching: number): boolean {
    return this.members.length > 1 && crack?.remedy === 'zip' && crack.width <= touching;
  }

  private faceIdOf({ neighbour }: Segment): number {
    return neighbour ? this.sewn.welded.part.faces[neighbour.face].id : -1;
  }

  private close(
    { environment, openings }: Survey,
    ids: readonly number[],
  ): { state: RepairState; outcomes: PlacedOutcome[] } {
    const state = new RepairState(environment.welded, this.tolerance);
    return { state, outcomes: closeOpenings(state, openings, ids, this.settings, environment) };
  }

  private finish(state: RepairState, { openings }: Survey, outcomes: PlacedOutcome[]): Repair {
    const { duplicates } = this.sewn;
    const filled = { ...finishPart(state, outcomes), ...(duplicates.length > 0 && { duplicates }) };
    return { filled, flaws: flawsOf(state, openings, filled.holes, this.settings) };
  }
}

/** Zipping the two loops of a lost band would flatten a thin wall or a step all the way round. */
const isZippable = ({ remedy, loops }: Crack): boolean => remedy === 'strip' || loops.length === 1;
