/** The repair of a whole model: all parts are diagnosed, their openings are numbered, and then they are filled. */
import { determinantOf } from '../math/matrix.js';
import { type Placement, placementsOf } from '../diagnose/placements.js';
import { NO_NEIGHBOURS, Scene } from '../diagnose/scene.js';
import { type SpreadBody, findSpreadBodies } from '../diagnose/spread-bodies.js';
import { pushTo, sortBy } from '../math/numbers.js';
import { OPEN } from '../mesh/half-edges.js';
import type { Body, FilledPart } from '../model/filled-model.js';
import type { Model } from '../model/model.js';
import { type Member, joinMembers, membersOf, ownsId } from './joined-part.js';
import { type FillSettings, assertHolesExist } from './options.js';
import { partOfRepair } from './split-repair.js';
import { type SewnPart, sewPart, sewingGap } from './sew-part.js';
import { Unit } from './unit.js';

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

export function repairModel(model: Model, settings: FillSettings): ModelRepair {
  const result: ModelRepair = { parts: [], bodies: [], unclosed: new Set(), severed: new Set(), joined: new Set() };
  const alone = (index: number): Member[] => [{ index, part: model.parts[index], offset: 0, idCount: Infinity }];

  // A closed part is finished at once, so that only the open ones are held in their welded form.
  const open = new Map<number, SewnPart>();
  model.parts.forEach((part, index) => {
    const sewn = sewPart(part, settings);
    if (sewn.welded.twins.includes(OPEN)) open.set(index, sewn);
    else result.parts[index] = new Unit(alone(index), sewn, settings, NO_NEIGHBOURS).repair([]).filled;
  });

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
      units.set(new Unit(alone(index), sewn, settings, scene.around(own.map((placement) => [placement]))), undefined);
    }
  }

  const ids = numberOpenings([...units.keys()], settings);
  for (const [unit, body] of units) {
    const { members, owners } = unit;
    const { filled, unclosed, severed } = unit.repair(ids.get(unit) ?? []);
    for (const member of members) {
      const holes = filled.holes.filter((_, i) => owners[i] === member);
      result.parts[member.index] = body ? partOfRepair(member, filled, holes) : filled;
      if (body) result.joined.add(member.index);
      if (unclosed.some((id) => ownsId(member, id))) result.unclosed.add(member.index);
      if (severed.some((id) => ownsId(member, id))) result.severed.add(member.index);
    }
    if (body) result.bodies.push(...occurrencesOf(body, filled));
  }
  return result;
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
