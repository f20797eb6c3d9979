/** Bodies are oriented once their holes are closed, for the kernel may have turned an open one inside out. */
import { type Box, boxOf, contains, diagonal } from '../math/box.js';
import { sortBy, sumBy } from '../math/numbers.js';
import type { TriangleSet } from '../math/triangle-set.js';
import type { RepairState } from '../validate/repair-state.js';
import { type Sheet, closedBodies, nearlyClosedBodies, volumeOf } from './bodies.js';
import { liesInside, sideAtHoles } from './winding.js';

/** A patch can add or cut off no more than this fraction of the cube of its diagonal: a hemisphere has about 1/14. */
const MAX_PATCH_VOLUME = 1 / 8;

/**
 * Whether to flip each shell, so that bodies point outward. One that lies inside another keeps its side relative to
 * that one, for only the source can tell a void from an overlapping solid. Sheets stay as they are.
 */
export function outwardFlips(state: RepairState): boolean[] {
  const { bodies, welded } = state;
  const measured = [...closedBodies(state), ...nearlyClosedBodies(state)].map(([id, sheets]) => {
    const volume = volumeOf(sheets);
    return { id, sheets, volume, isInsideOut: volume < 0 };
  });

  const flipped = new Set<number>();
  const outermost: ((typeof measured)[number] & { box: Box })[] = [];
  const mayHaveVoids = measured.length > 1 && measured.some(({ isInsideOut }) => isInsideOut);
  for (const body of sortBy(measured, ({ volume }) => -Math.abs(volume))) {
    let isVoid = false;
    if (mayHaveVoids) {
      const box = boxOfSheets(body.sheets);
      const container = outermost.find((outer) => contains(outer.box, box) && liesInside(body.sheets, outer.sheets));
      if (container) isVoid = container.isInsideOut !== body.isInsideOut;
      else outermost.push({ ...body, box });
    }
    if (body.isInsideOut !== isVoid) flipped.add(body.id);
  }
  return welded.shells.map((_, shell) => flipped.has(bodies.find(shell)) !== bodies.isFlipped(shell));
}

/**
 * The patches that cut off more of their body than they leave, as a flat cap does on a thin bowl. Such a body has a
 * negative volume if its faces point outward, so it has no right orientation.
 */
export function invertingPatches(state: RepairState): Set<TriangleSet> {
  const { bodies, patches, welded } = state;
  const piercing = patches.filter(({ defect }) => defect);
  const inverting = [...(piercing.length > 0 ? closedBodies(state) : [])].flatMap(([id, sheets]) => {
    const own = piercing.filter(({ shell }) => bodies.find(shell) === id).map(({ triangles }) => triangles);
    const doubt = sumBy(own, ({ box }) => MAX_PATCH_VOLUME * diagonal(box) ** 3);
    const volume = volumeOf(sheets);
    return Math.abs(volume) < doubt && volume * sideAtHoles(welded, sheets) < 0 ? own : [];
  });
  return new Set(inverting);
}

function boxOfSheets(sheets: Sheet[]): Box {
  return boxOf(
    sheets.map(({ triangles, members }) => triangles.boxOf(members)).flatMap(({ low, high }) => [low, high]),
  );
}
