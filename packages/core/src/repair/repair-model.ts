/** The repair of a whole model: its parts are gathered into units, and each unit is diagnosed and filled. */
import { type Task, shareOut } from '../crew.js';
import { type Placement, placementsOf } from '../diagnose/placements.js';
import { NO_NEIGHBOURS, Scene } from '../diagnose/scene.js';
import { type SpreadBody, findSpreadBodies } from '../diagnose/spread-bodies.js';
import { determinantOf } from '../math/matrix.js';
import { pushTo, range } from '../math/numbers.js';
import { OPEN } from '../mesh/half-edges.js';
import type { Body, FilledPart } from '../model/filled-model.js';
import type { Model } from '../model/model.js';
import type { Flaw } from './flaws.js';
import { type UnitRepair, repairAsDraft, repairByIds, withTrueIds } from './hole-ids.js';
import { type Member, joinMembers, membersOf, ownsId } from './joined-part.js';
import { type FillSettings, namesHoles } from './options.js';
import { partOfRepair } from './split-repair.js';
import { type SewnPart, sewPart, sewingGap } from './sew-part.js';
import { Unit } from './unit.js';

export interface ModelRepair {
  parts: FilledPart[];
  bodies: Body[];
  /** What is still wrong, by the index of the part. Sound parts are absent. */
  flaws: Map<number, Flaw[]>;
  /** The indices of the parts whose free edges meet those of others. */
  joined: Set<number>;
}

interface Job {
  model: Model;
  settings: FillSettings;
}

/** Gives nothing for a part that is open. */
export const FINISH_CLOSED_PARTS: Task<Job, FilledPart | undefined> = {
  name: 'finish closed parts',
  prepare: (job) => (index) => finishIfClosed(job, index, new Map()),
};

/** Also takes the indices of the open parts. The holes have draft ids. */
export const REPAIR_UNITS: Task<Job & { open: number[] }, UnitRepair> = {
  name: 'repair units',
  prepare({ model, settings, open }) {
    const sewn = new Map(open.map((index) => [index, sewPart(model.parts[index], settings)]));
    const plans = planUnits({ model, settings }, sewn, emptyRepair());
    return (rank) => repairAsDraft(plans[rank].diagnose());
  },
};

/** A unit that has not been diagnosed yet. */
interface Plan {
  members: readonly Member[];
  body?: SpreadBody;
  diagnose(): Unit;
}

export function repairModel(model: Model, settings: FillSettings): ModelRepair {
  const [job, result] = [{ model, settings }, emptyRepair()];

  // A closed part is finished at once, so that only the open ones are held in their welded form.
  const sewn = new Map<number, SewnPart>();
  const closed = [...shareOut(FINISH_CLOSED_PARTS, job, model.parts.length, (i) => finishIfClosed(job, i, sewn))];
  const open = new Map<number, SewnPart>();
  closed.forEach((filled, index) => {
    if (filled) result.parts[index] = filled;
    else open.set(index, sewn.get(index) ?? sewPart(model.parts[index], settings));
  });

  const plans = planUnits(job, open, result);
  const diagnosed = (rank: number): Unit => plans[rank].diagnose();
  const input = { ...job, open: [...open.keys()] };
  // An option that names a hole needs the true ids beforehand, and so the diagnosis of all the units.
  const repairs = namesHoles(settings)
    ? repairByIds(range(plans.length).map(diagnosed), settings)
    : withTrueIds([...shareOut(REPAIR_UNITS, input, plans.length, (rank) => repairAsDraft(diagnosed(rank)))]);
  plans.forEach(({ members, body }, rank) => {
    const { filled, flaws, owners } = repairs[rank];
    for (const member of members) {
      const holes = filled.holes.filter((_, i) => !member.matrix && owners[i] === member.index);
      result.parts[member.index] = body ? partOfRepair(member, filled, holes) : filled;
      if (body) result.joined.add(member.index);
      for (const [flaw, ids] of flaws)
        if (ids.some((id) => ownsId(member, id))) pushTo(result.flaws, member.index, flaw);
    }
    if (body) result.bodies.push(...occurrencesOf(body, filled));
  });
  return result;
}

function emptyRepair(): ModelRepair {
  return { parts: [], bodies: [], flaws: new Map(), joined: new Set() };
}

const alone = ({ parts }: Model, index: number): Member[] => [
  { index, part: parts[index], offset: 0, idCount: Infinity },
];

/** An open part is put in `open`, as it was sewn. */
function finishIfClosed({ model, settings }: Job, index: number, open: Map<number, SewnPart>): FilledPart | undefined {
  const sewn = sewPart(model.parts[index], settings);
  if (sewn.welded.twins.includes(OPEN)) return void open.set(index, sewn);
  return new Unit(alone(model, index), sewn, settings, NO_NEIGHBOURS).repair([]).filled;
}

/** The open parts, alone or with those that they meet. What needs no repair goes into the result at once. */
function planUnits({ model, settings }: Job, open: Map<number, SewnPart>, result: ModelRepair): Plan[] {
  const placements = open.size > 0 ? placementsOf(model) : [];
  const scene = new Scene(model.parts, placements);
  const meshes = new Map([...open].map(([index, { welded }]) => [index, welded]));
  const gapFor = (extent: number): number => sewingGap(settings, extent);
  const plans: Plan[] = [];
  const closedByOthers = new Set<Placement>();
  for (const body of settings.sew === false ? [] : findSpreadBodies(placements, meshes, gapFor)) {
    const members = membersOf(body.occurrences[0], model.parts);
    const diagnose = (): Unit =>
      new Unit(members, sewPart(joinMembers(members), settings, true), settings, scene.around(body.occurrences));
    if (!body.isShared) {
      plans.push({ members, body, diagnose });
      for (const { index } of members) open.delete(index);
      continue;
    }
    const unit = diagnose();
    if (unit.owners.length === 0) {
      // Its members cannot be changed, but a body that needs no change can still be judged.
      result.bodies.push(...occurrencesOf(body, unit.repair([]).filled));
      for (const placement of body.occurrences.flat()) closedByOthers.add(placement);
    }
  }

  const placementsByPart = new Map<number, Placement[]>();
  for (const placement of placements) pushTo(placementsByPart, placement.part, placement);
  for (const [index, sewn] of open) {
    const own = placementsByPart.get(index) ?? [];
    if (own.length > 0 && own.every((placement) => closedByOthers.has(placement))) {
      result.parts[index] = { ...model.parts[index], holes: [], watertight: false };
      result.joined.add(index);
    } else {
      const [members, around] = [alone(model, index), scene.around(own.map((placement) => [placement]))];
      plans.push({ members, diagnose: () => new Unit(members, sewn, settings, around) });
    }
  }
  return plans;
}

function occurrencesOf({ occurrences, gap }: SpreadBody, { watertight, volume }: FilledPart): Body[] {
  return occurrences.map((members) => ({
    members: members.map(({ path }) => path),
    watertight,
    ...(volume !== undefined && { volume: volume * Math.abs(determinantOf(members[0].matrix)) }),
    gap,
  }));
}
