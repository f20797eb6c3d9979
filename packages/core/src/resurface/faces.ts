import type { Verdict } from '../check/check.js';
import type { Site } from '../check/site.js';
import type { PlacedOutcome } from '../fill/fill-part.js';
import { listHole, methodFor, outcomeOf, reasonToSkip } from '../fill/hole.js';
import type { FillSettings } from '../fill/options.js';
import type { Hole, Piece } from '../filled-model.js';
import { type Loop, perimeterOf, sizeOf } from '../loops/loop.js';
import type { Opening } from '../loops/opening.js';
import { centreOf, diagonal } from '../math/box.js';
import { sortBy } from '../math/numbers.js';
import { TriangleSet } from '../math/triangle-set.js';
import { type Attempt, climbLadder, isAcceptable, type MethodChoice } from '../methods/ladder.js';
import { flatPlaneOf } from '../methods/planar.js';
import { faceLoops } from '../topology/face-loops.js';
import { distanceBetween } from './distance.js';

/** A patch that is further than this share of its face's diagonal from it does not stand for that face. */
const LOOSE = 0.12;

/** The same for a fill that could be exact: a flat one, or the better of a wall's ruled and rounded strips. */
const CLOSE = 0.01;

/** Gives each face of a site a patch in its place, where its loops describe it. */
export function replaceFaces(site: Site, settings: FillSettings, firstId: number): PlacedOutcome[] {
  const { skin } = site;
  return faceLoops(skin).map(({ index, shell, loops }, i) => {
    const face = skin.part.faces[index];
    const original = TriangleSet.of([face]);
    const listed: Hole = {
      ...listHole(firstId + i, loops, false),
      face: face.id,
      size: diagonal(original.box),
      centre: centreOf(original.box),
    };
    const keep = (reason: string): PlacedOutcome => {
      site.removedFaces.delete(index);
      return { hole: { ...listed, reason }, shell };
    };
    const unwanted = reasonToSkip(listed, settings);
    if (unwanted) return keep(unwanted);
    if (loops.length === 0) return keep('The face keeps its surface: it has no boundary to describe it.');

    site.removedFaces.add(index);
    const method = methodFor(listed, settings);
    const attempt = bestFill(site, loops, original, method);
    if (attempt?.fault?.kind === 'astray')
      return keep('The face keeps its surface: its boundary does not describe it.');
    const { hole, kept } = outcomeOf(listed, attempt, method, face.colour);
    if (!kept?.turns) return keep(`The face keeps its surface. ${hole.reason}`);

    site.patches.push({ triangles: kept.triangles, shell });
    return { hole: { ...hole, distance: distanceBetween(kept.triangles, original) }, kept, shell };
  });
}

function bestFill(site: Site, loops: Loop[], original: TriangleSet, method: MethodChoice): Attempt | undefined {
  const limitFor = (share: number): number => Math.max(2 * site.tolerance, share * diagonal(original.box));
  let first: Attempt | undefined;
  for (const [opening, share] of readingsOf(loops)) {
    const check = (pieces: Piece[], part: Opening, isWhole: boolean): Verdict => {
      const verdict = site.check(pieces, part);
      if (!isWhole || !isAcceptable(verdict)) return verdict;
      if (verdict.turns?.includes(true)) return { ...verdict, turns: undefined, fault: { kind: 'twisted' } };
      // The face itself is at hand, and is better than a patch that sinks deep through a wall.
      const limit = limitFor(verdict.fault ? CLOSE : share);
      return distanceBetween(verdict.triangles, original) > limit ? { ...verdict, fault: { kind: 'astray' } } : verdict;
    };
    const attempt = climbLadder(opening, { method, tolerance: site.tolerance, check });
    if (attempt && isAcceptable(attempt)) return attempt;
    first ??= attempt;
  }
  return first;
}

/** The ways in which a face's loops may bound it, each with how close its patch must come. */
function readingsOf(loops: Loop[]): [Opening, number][] {
  const [outer, ...inner] = sortBy(loops, (loop) => -sizeOf(loop) - 1e-3 * perimeterOf(loop));
  const withIslands: Opening = { outer, islands: inner };
  const isFlat = flatPlaneOf(withIslands) !== undefined;
  if (inner.length === 0) return [[withIslands, isFlat ? CLOSE : LOOSE]];

  const wall: Opening = { outer, farEnd: inner[0], islands: inner.slice(1) };
  return isFlat
    ? [
        [withIslands, CLOSE],
        [wall, CLOSE],
      ]
    : [
        [wall, CLOSE],
        [withIslands, CLOSE],
        [wall, LOOSE],
        [withIslands, LOOSE],
      ];
}
