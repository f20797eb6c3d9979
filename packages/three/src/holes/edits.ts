/** Each edit makes the next settings of the current ones. The model is always filled afresh from its source. */
import { type Hole, InvalidOptionError, type MethodChoice } from '@polypatch/core';
import type { FillSettings } from '../fill-settings.js';

export function withFill(settings: FillSettings, holes: Hole[], id: number, method?: MethodChoice): FillSettings {
  const methodByHole = method ? { ...settings.methodByHole, [id]: method } : settings.methodByHole;
  return { ...settings, maxSize: undefined, holes: [...otherIds(settings, holes, id), id], methodByHole };
}

export function withoutFill(settings: FillSettings, holes: Hole[], id: number): FillSettings {
  return { ...settings, maxSize: undefined, holes: otherIds(settings, holes, id) };
}

/** Resurfacing numbers the holes anew, so choices by id do not carry over. */
export function withResurface(settings: FillSettings, resurface: boolean): FillSettings {
  const holes = Array.isArray(settings.holes) ? undefined : settings.holes;
  return { ...settings, resurface, holes, methodByHole: undefined };
}

/** The holes other than `id` that the settings ask to fill. */
function otherIds({ holes: choice = 'auto', maxSize = Infinity }: FillSettings, holes: Hole[], id: number): number[] {
  if (!holes.some((hole) => hole.id === id)) throw new InvalidOptionError(`The model has no hole ${id}.`);
  const listed = Array.isArray(choice) && new Set(choice);
  const isAsked = (hole: Hole): boolean =>
    hole.status !== 'skipped' ||
    (hole.size <= maxSize && (listed ? listed.has(hole.id) : choice === 'all' || (choice === 'auto' && !hole.rim)));
  return holes.filter((hole) => hole.id !== id && isAsked(hole)).map((hole) => hole.id);
}
