import { checkPatch } from '../check/check.js';
import { Site, shellBeside } from '../check/site.js';
import type { FilledPart, Hole } from '../filled-model.js';
import { findOpenings } from '../holes/find-openings.js';
import { isRim } from '../holes/rim.js';
import { DEFAULT_TOLERANCE, resolveLength, resolveTolerance } from '../length.js';
import { type Loop, lengthOf } from '../loops/loop.js';
import { type Opening, loopsOfOpening } from '../loops/opening.js';
import { diagonal } from '../math/box.js';
import { minBy, sumBy } from '../math/numbers.js';
import type { Colour, Part } from '../model.js';
import { chainSteps, openSteps } from '../topology/boundary.js';
import { OPEN, triangleOfHalfEdge } from '../topology/half-edges.js';
import { loopsOf } from '../topology/loops-of.js';
import { sew } from '../topology/sew.js';
import { type Skin, skinOf } from '../topology/skin.js';
import { closedBodies, volumeOf } from './bodies.js';
import { type Outcome, fillHole, listHole, methodFor, reasonToSkip } from './hole.js';
import type { FillSettings } from './options.js';
import { outwardTurns } from './orient.js';
import { turnFaces, turnPiece } from './turn.js';

/** An outcome, and the shell like which its patch is wound. */
export interface PlacedOutcome extends Outcome {
  shell: number;
}

/** Sews a part and makes it ready for patches. */
export function openSite(part: Part, settings: FillSettings): Site {
  let skin = skinOf(part, settings.sew === false);
  const size = diagonal(skin.triangles.box);
  const sewn = settings.sew !== false && skin.twins.includes(OPEN) && sew(skin, resolveLength(settings.sew, size));
  if (sewn) skin = skinOf(sewn);
  return new Site(skin, toleranceFor(part, size, settings));
}

export function toleranceFor(part: Part, size: number, { tolerance }: FillSettings): number {
  if (tolerance === undefined && part.tolerance) return part.tolerance;
  return resolveTolerance(tolerance ?? DEFAULT_TOLERANCE, size, `"${part.name}"`);
}

/** Finds the holes of a site and fills those that the settings ask for. */
export function closeHoles(
  site: Site,
  settings: FillSettings,
  firstId: number,
  isNew: (loop: Loop) => boolean = () => true,
): PlacedOutcome[] {
  const { skin, tolerance } = site;
  const steps = openSteps(skin);
  for (const { halfEdge } of steps) site.openEdges[skin.shellOf[triangleOfHalfEdge(halfEdge)]]++;
  if (steps.length === 0) return [];

  const loops = loopsOf(
    skin,
    chainSteps(skin, steps).filter((cycle) => cycle.length > 2),
  );
  return findOpenings(loops.filter(isNew), site, settings.bridge).map((opening, i) => {
    const shell = shellBeside(opening.outer);
    const all = loopsOfOpening(opening);
    const listed = listHole(firstId + i, all, all.length === 1 && isRim(opening.outer, site));
    const reason = reasonToSkip(listed, settings);
    if (reason) return { hole: { ...listed, reason }, shell };

    // A second skin lies on the first by its nature, so one that is asked for is judged on its own.
    const target = listed.rim ? alone(opening) : opening;
    const outcome = fillHole(
      listed,
      target,
      {
        method: methodFor(listed, settings),
        tolerance,
        check: (pieces, part) => (listed.rim ? checkPatch(pieces, loopsOfOpening(part)) : site.check(pieces, part)),
      },
      colourBeside(all, skin),
    );
    if (outcome.kept) site.close(opening, outcome.kept);
    return { ...outcome, shell };
  });
}

/** Orients a site's faces and patches, and measures the result. */
export function finishPart(site: Site, outcomes: readonly PlacedOutcome[], turns = outwardTurns(site)): FilledPart {
  const { skin } = site;
  const holes = outcomes.map(({ hole, shell }): Hole => {
    return hole.patch && turns[shell]
      ? { ...hole, patch: { ...hole.patch, pieces: hole.patch.pieces.map(turnPiece) } }
      : hole;
  });
  const faces = turnFaces(skin, turns).filter((_, index) => !site.removedFaces.has(index));
  const watertight = skin.shells.length > 0 && site.openEdges.every((count) => count === 0) && isOrientable(skin);
  const part = { ...skin.part, tolerance: site.tolerance, faces, holes, watertight, volume: undefined };
  if (!watertight) return part;
  const volume = sumBy([...closedBodies(site)], ([shell, sheets]) => (turns[shell] ? -1 : 1) * volumeOf(sheets));
  return { ...part, volume };
}

function isOrientable({ corners, twins, wrongWay }: Skin): boolean {
  return twins.every((twin, h) => {
    if (twin < h) return true;
    const differ = wrongWay[triangleOfHalfEdge(h)] !== wrongWay[triangleOfHalfEdge(twin)];
    return (corners[h] === corners[twin]) === differ;
  });
}

function alone({ outer }: Opening): Opening {
  return { outer: outer.map((segment) => ({ ...segment, neighbour: undefined })), islands: [] };
}

/** The colour that borders most of some loops. */
function colourBeside(loops: readonly Loop[], { part }: Skin): Colour | undefined {
  const shares = new Map<string, { colour?: Colour; length: number }>();
  for (const segment of loops.flat()) {
    const colour = segment.neighbour && part.faces[segment.neighbour.face].colour;
    shares.set(`${colour}`, { colour, length: (shares.get(`${colour}`)?.length ?? 0) + lengthOf(segment) });
  }
  return minBy([...shares.values()], ({ length }) => -length).colour;
}
