/**
 * Ids run through the model's parts in order, from 1, so a unit's ids depend on the units before it. Unless an option
 * names a hole, they decide nothing. Each unit is then repaired on its own with draft ids, which are replaced at the end.
 */
import { sortBy } from '../math/numbers.js';
import { type FillSettings, assertHolesExist } from './options.js';
import type { Repair, Unit } from './unit.js';

export interface UnitRepair extends Repair {
  /** For each hole, the index of the part that it is listed with. */
  owners: number[];
}

/** A reason may quote its hole's id. No other number in it has these ten digits. */
const FIRST_DRAFT_ID = 1_000_000_001;

const ownersOf = (unit: Unit): number[] => unit.owners.map(({ index }) => index);

export function repairByIds(units: Unit[], settings: FillSettings): UnitRepair[] {
  const owners = units.map(ownersOf);
  const ids = idsOf(owners);
  assertHolesExist(settings, ids.flat().length);
  return units.map((unit, rank) => ({ ...unit.repair(ids[rank]), owners: owners[rank] }));
}

export const repairAsDraft = (unit: Unit): UnitRepair => ({
  ...unit.repair(unit.owners.map((_, i) => FIRST_DRAFT_ID + i)),
  owners: ownersOf(unit),
});

export function withTrueIds(drafts: UnitRepair[]): UnitRepair[] {
  const ids = idsOf(drafts.map(({ owners }) => owners));
  return drafts.map((draft, rank) => {
    const holes = draft.filled.holes.map((hole) => {
      const id = ids[rank][hole.id - FIRST_DRAFT_ID];
      return { ...hole, id, ...(hole.reason && { reason: hole.reason.replaceAll(String(hole.id), String(id)) }) };
    });
    return { ...draft, filled: { ...draft.filled, holes } };
  });
}

/** Takes the owners of each unit's holes. */
function idsOf(owners: number[][]): number[][] {
  const ids = owners.map((): number[] => []);
  const holes = owners.flatMap((parts, rank) => parts.map((part, i) => ({ part, list: ids[rank], i })));
  sortBy(holes, ({ part }) => part).forEach(({ list, i }, place) => (list[i] = place + 1));
  return ids;
}
