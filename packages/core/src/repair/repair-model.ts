/** The repair of a whole model: all parts are diagnosed, their openings are numbered, and then they are filled. */
import { type Task, shareOut } from '../crew.js';
import { type Placement, placementsOf } from '../diagnose/placements.js';
import { NO_NEIGHBOURS, Scene } from '../diagnose/scene.js';
import { type SpreadBody, findSpreadBodies } from '../diagnose/spread-bodies.js';
import { determinantOf } from '../math/matrix.js';
import { pushTo, sortBy } from '../math/numbers.js';
import { OPEN } from '../mesh/half-edges.js';
import type { Body, FilledPart } from '../model/filled-model.js';
import type { Model } from '../model/model.js';
import { type Member, joinMembers, membersOf, ownsId } from './joined-part.js';
import { type FillSettings, assertHolesExist } from './options.js';
import { partOfRepair } from './split-repair.js';
import { type SewnPart, sewPart, sewingGap } from './sew-part.js';
import { type Repair, Unit } from './unit.js';

export interface ModelRepair {
  parts: FilledPart[];
  bodies: Body[];
  /** The indices of the parts with a body that the source declares closed and that is still open. */
  unclosed: Set<number>;
  /** The same for a body that has been closed in pieces. */
  severed: Set<number>;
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

/** Also takes the indices of the open parts. Each thread diagnoses them all, since a unit's ids depend on the others. */
export const REPAIR_UNITS: Task<Job & { open: number[] }, Repair> = {
  name: 'repair units',
  prepare({ model, settings, open }) {
    const sewn = new Map(open.map((index) => [index, sewPart(model.parts[index], settings)]));
    return repairerOf([...findUnits({ model, settings }, sewn, emptyRepair()).keys()], settings);
  },
};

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

  const input = { ...job, open: [...open.keys()] };
  const units = findUnits(job, open, result);
  const repairs = [...shareOut(REPAIR_UNITS, input, units.size, repairerOf([...units.keys()], settings))];
  [...units].forEach(([{ members, owners }, body], rank) => {
    const { filled, unclosed, severed } = repairs[rank];
    for (const member of members) {
      const holes = filled.holes.filter((_, i) => owners[i] === member);
      result.parts[member.index] = body ? partOfRepair(member, filled, holes) : filled;
      if (body) result.joined.add(member.index);
      if (unclosed.some((id) => ownsId(member, id))) result.unclosed.add(member.index);
      if (severed.some((id) => ownsId(member, id))) result.severed.add(member.index);
    }
    if (body) result.bodies.push(...occurrencesOf(body, filled));
  });
  return result;
}

function emptyRepair(): ModelRepair {
  return { parts: [], bodies: [], unclosed: new Set(), severed: new Set(), joined: new Set() };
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

/** Diagnoses the open parts, alone or with those that they meet. What needs no repair goes into the result at once. */
function findUnits(
  { model, settings }: Job,
  open: Map<number, SewnPart>,
  result: ModelRepair,
): Map<Unit, SpreadBody | undefined> {
  const placements = open.size > 0 ? placementsOf(model) : [];
  const scene = new Scene(model.parts, placements);
  const meshes = new Map([...open].map(([index, { welded }]) => [index, welded]));
  const gapFor = (extent: number): number => sewingGap(settings, extent);
  const units = new Map<Unit, SpreadBody | undefined>();
  const closedByOthers = new Set<Placement>();
  for (const body of settings.sew === false ? [] : findSpreadBodies(placements, meshes, gapFor)) {
    const members = membersOf(body.occurrences[0], model.parts);
    const unit = new Unit(
      members,
      sewPart(joinMembers(members), settings, true),
      settings,
      scene.around(body.occurrences),
    );
    if (!body.isShared) {
      units.set(unit, body);
      for (const { index } of members) open.delete(index);
    } else if (unit.owners.length === 0) {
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
      units.set(
        new Unit(alone(model, index), sewn, settings, scene.around(own.map((placement) => [placement]))),
        undefined,
      );
    }
  }
  return units;
}

function repairerOf(units: Unit[], settings: FillSettings): (rank: number) => Repair {
  const ids = numberOpenings(units, settings);
  return (rank) => units[rank].repair(ids.get(units[rank]) ?? []);
}

/** Ids run through the model's parts in order, from 1. */
function numberOpenings(units: Unit[], settings: FillSettings): Map<Unit, number[]> {
  const ids = new Map(units.map((unit): [Unit, number[]] => [unit, []]));
  const openings = [...ids].flatMap(([unit, list]) => unit.owners.map(({ index }, i) => ({ part: index, list, i })));
  sortBy(openings, ({ part }) => part).forEach(({ list, i }, rank) => (list[i] = rank + 1));
  assertHolesExist(settings, openings.length);
  return ids;
}

function occurrencesOf({ occurrences, gap }: SpreadBody, { watertight, volume }: FilledPart): Body[] {
  return occurrences.map((members) => ({
    members: members.map(({ path }) => path),
    watertight,
    ...(volume !== undefined && { volume: volume * Math.abs(determinantOf(members[0].matrix)) }),
    gap,
  }));
}
