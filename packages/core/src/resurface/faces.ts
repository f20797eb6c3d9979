import type { MethodChoice } from '../model/patch.js';
import type { Validation } from '../validate/validate-patch.js';
import type { RepairState } from '../validate/repair-state.js';
import type { PlacedOutcome } from '../repair/fill-part.js';
import { choicesFor, finishHole, listHole, reasonToSkip } from '../repair/fill-hole.js';
import type { FillSettings } from '../repair/options.js';
import type { Hole } from '../model/filled-model.js';
import type { Piece } from '../model/patch.js';
import { type Loop, perimeterOf, sizeOf } from '../boundary/loop.js';
import { type HoleBoundary, flatPlaneOf } from '../boundary/hole-boundary.js';
import { centreOf, diagonal } from '../math/box.js';
import { sortBy } from '../math/numbers.js';
import { TriangleSet } from '../math/triangle-set.js';
import { type Candidate, type Search, searchCandidates, isAcceptable } from '../select/search.js';
import { faceLoops } from '../topology/face-loops.js';
import { distanceBetween } from '../math/hausdorff.js';

/** A patch that is further than this fraction of its face's diagonal from it does not stand for that face. */
const LOOSE = 0.12;

/** The same for a fill that could be exact: a flat one, or the better of a band's ruled and rounded strips. */
const CLOSE = 0.01;

/** The largest loop is the outer one. This much of the perimeter decides between loops of one size. */
const PERIMETER_WEIGHT = 1e-3;

/** Gives each face of a part a patch in its place, where its loops describe it. */
export function replaceFaces(state: RepairState, settings: FillSettings, firstId: number): PlacedOutcome[] {
  const { welded } = state;
  return faceLoops(welded).map(({ index, shell, loops }, i) => {
    const face = welded.part.faces[index];
    const original = TriangleSet.of([face]);
    const listed: Hole = {
      ...listHole(firstId + i, loops, false),
      face: face.id,
      size: diagonal(original.box),
      centre: centreOf(original.box),
    };
    const keep = (reason: string): PlacedOutcome => {
      state.removedFaces.delete(index);
      return { hole: { ...listed, reason }, shell };
    };
    const unwanted = reasonToSkip(listed, settings);
    if (unwanted) return keep(unwanted);
    if (loops.length === 0) return keep('The face keeps its surface: it has no boundary to describe it.');

    state.removedFaces.add(index);
    const { method, continuity } = choicesFor(listed, settings);
    const { candidate, boundary, search } = bestFill(state, loops, original, method);
    if (candidate?.defect?.kind === 'astray') {
      return keep('The face keeps its surface: its boundary does not describe it.');
    }
    // A sharp edge of the model was designed so, and stays.
    const smoothing = { ...search, continuity: continuity === 'tangent' ? 'auto' : continuity };
    const { hole, kept } = finishHole(listed, candidate, boundary, smoothing, face.colour);
    if (!kept?.flips) return keep(`The face keeps its surface. ${hole.reason}`);

    state.patches.push({ triangles: kept.triangles, shell });
    return { hole: { ...hole, distance: distanceBetween(kept.triangles, original) }, kept, shell };
  });
}

/** A candidate, with the boundary and the search that it came from. */
interface Found {
  candidate?: Candidate;
  boundary: HoleBoundary;
  search: Search;
}

function bestFill(state: RepairState, loops: Loop[], original: TriangleSet, method: MethodChoice): Found {
  const limitFor = (fraction: number): number => Math.max(2 * state.tolerance, fraction * diagonal(original.box));
  const rejected: Found[] = [];
  for (const [boundary, fraction] of boundariesOf(loops)) {
    const check = (pieces: Piece[], part: HoleBoundary, isWhole: boolean): Validation => {
      const validation = state.check(pieces, part);
      if (!isWhole || !isAcceptable(validation)) return validation;
      if (validation.flips?.includes(true)) return { ...validation, flips: undefined, defect: { kind: 'twisted' } };
      // The face itself is at hand, and is better than a patch that sinks deep through a wall.
      const limit = limitFor(validation.defect ? CLOSE : fraction);
      return distanceBetween(validation.triangles, original) > limit
        ? { ...validation, defect: { kind: 'astray' } }
        : validation;
    };
    const search = { method, tolerance: state.tolerance, check };
    const candidate = searchCandidates(boundary, search);
    if (candidate && isAcceptable(candidate)) return { candidate, boundary, search };
    rejected.push({ candidate, boundary, search });
  }
  return rejected.find(({ candidate }) => candidate) ?? rejected[0];
}

/** The ways in which a face's loops may bound it, each with how close its patch must come. */
function boundariesOf(loops: Loop[]): [HoleBoundary, number][] {
  const [outer, ...inner] = sortBy(loops, (loop) => -sizeOf(loop) - PERIMETER_WEIGHT * perimeterOf(loop));
  const withIslands: HoleBoundary = { outer, islands: inner };
  const isFlat = flatPlaneOf(withIslands, Infinity) !== undefined;
  if (inner.length === 0) return [[withIslands, isFlat ? CLOSE : LOOSE]];

  const band: HoleBoundary = { outer, oppositeLoop: inner[0], islands: inner.slice(1) };
  return isFlat
    ? [
        [withIslands, CLOSE],
        [band, CLOSE],
      ]
    : [
        [band, CLOSE],
        [withIslands, CLOSE],
        [band, LOOSE],
        [withIslands, LOOSE],
      ];
}
