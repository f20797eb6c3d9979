/** The last step of a search: the best fill is made tangent where it should be, if that does it no harm. */
import { type HoleBoundary, loopsOfHole } from '../boundary/hole-boundary.js';
import { lengthOf, sizeOf } from '../boundary/loop.js';
import type { BorderLoop } from '../continuity/border.js';
import { withFence, withFenceWhereTangent } from '../continuity/fence.js';
import { type Kink, kinkOf, markTangent, meanKinkOf } from '../continuity/kink.js';
import { angleGoalFor } from '../continuity/plate-face.js';
import { type Region, bordersIn, partOf, regionOf, smoothGroups } from '../continuity/regions.js';
import { type Seam, seamsOf } from '../continuity/seams.js';
import { areaOf } from '../fitting/chart.js';
import { distanceBetween } from '../math/hausdorff.js';
import { sumBy } from '../math/numbers.js';
import { TriangleSet } from '../math/triangle-set.js';
import type { Continuity, Piece } from '../model/patch.js';
import { isExact } from '../surfaces/exact-surface.js';
import { tangentPieces } from '../tessellate/tangent-pieces.js';
import { severity } from '../validate/defect.js';
import type { Validation } from '../validate/validate-patch.js';
import { type Candidate, type Search, isAcceptable } from './search.js';

/** A hemisphere has twice the area of its disc. A surface that grows further than this has ballooned. */
const MAX_GROWTH = 2.5;

/** Normals within this many times the goal for the angle count as tangent, and are made equal. */
const SLACK = 2.5;

export interface TangentFill {
  candidate: Candidate;
  /** Absent if no side should be tangent. */
  kink?: Kink;
  /** Whether the kink is one that shows. */
  isKinked: boolean;
}

/**
 * Replaces each smooth region of free-form pieces with one piece that is tangent along its fence. Exact surfaces stay.
 * A replacement is kept only if it is as valid as what it replaces, so tangency never costs a hole its fill.
 */
export function makeTangent(first: Candidate, hole: HoleBoundary, search: Search): TangentFill {
  const { tolerance, continuity = 'position' } = search;
  const isFreeform = freeformTest(first, continuity);
  // Most holes are one plane, which has nothing to gain.
  if (first.pieces.length === 1 && first.pieces[0].surface.kind === 'plane' && !isFreeform(first.pieces[0])) {
    return { candidate: first, isKinked: false };
  }

  let candidate = first;
  const finished = new Map<Piece, BorderLoop[]>();
  /** Tries the tangent pieces of a region in its place, and tells whether one was kept. */
  const tryPieces = (region: Region): boolean => {
    const [borders, goal] = [region.loops.flat(), angleGoalFor(region.loops)];
    if (continuity === 'position' || (region.pieces.length === 1 && (kinkOf(borders)?.angle ?? 0) <= goal))
      return false;
    for (const piece of tangentPieces(region, tolerance)) {
      const loops = bordersIn(region, piece);
      const isSmoother = meanKinkOf(loops.flat()) <= Math.max(meanKinkOf(borders), SLACK * goal);
      if (!isSmoother || hasBallooned(piece, region, tolerance)) continue;
      const pieces = candidate.pieces.flatMap((old) =>
        old === region.pieces[0] ? piece : region.pieces.includes(old) ? [] : old,
      );
      const validation = search.check(pieces, hole, true);
      if (!isNoWorse(validation, candidate)) continue;
      // A plane that was bent is named after the free-form method that it is now nearest to.
      const bent = piece.surface.kind === 'ribbon' ? 'coons' : 'harmonic';
      const method = candidate.method === 'planar' ? bent : candidate.method;
      candidate = { ...candidate, defect: undefined, ...validation, method, pieces };
      finished.set(piece, loops);
      return true;
    }
    return false;
  };

  const replace = (region: Region): boolean => {
    try {
      return tryPieces(region);
    } catch (error) {
      // As in the search, an exception fails that candidate alone. The kink that is left is reported.
      search.onError?.(error);
      return false;
    }
  };

  const seams = seamsOf(first.pieces, loopsOfHole(hole));
  const torn = seams.length > 1 && first.pieces.some(isFreeform) ? tornRegion(seams) : undefined;
  for (const group of torn && replace(torn) ? [] : smoothGroups(seams, isFreeform)) {
    const bare = regionOf(group);
    if (!isFreeform(bare.pieces[0])) {
      finished.set(bare.whole, withFenceWhereTangent(bare.loops));
      continue;
    }
    const region = { ...bare, loops: withFence(bare.loops, continuity) };
    if (replace(region)) continue;
    for (const part of group.length === 1 ? [region] : group.map((loops) => partOf(region, loops))) {
      if (part === region || !replace(part)) finished.set(part.whole, part.loops);
    }
  }

  const all = [...finished.values()].flat();
  const slack = SLACK * angleGoalFor(all);
  const kink = kinkOf(all.flat());
  const mark = (piece: Piece): Piece => markTangent(piece, finished.get(piece) ?? [], slack);
  const pieces = continuity === 'position' ? first.pieces : candidate.pieces.map(mark);
  return { candidate: { ...candidate, pieces }, kink, isKinked: kink !== undefined && kink.angle > slack };
}

/**
 * Whether a piece has grown or moved more than tangency explains. Bending a surface along a side moves it by less than
 * half that side's length, so the tiny side of a step in a rim cannot swell a whole face.
 */
function hasBallooned(piece: Piece, { pieces, loops }: Region, tolerance: number): boolean {
  const growth = areaOf(piece) / sumBy(pieces, areaOf);
  if (!(growth < MAX_GROWTH)) return true;
  // A plate that is smaller has taken a bulge out of the first fill.
  if (growth < 1) return false;
  const fenced = sumBy(loops.flat(), (border) => (border.fence ? lengthOf(border) : 0));
  // Where several pieces become one, the cuts between them are bent as well.
  if (pieces.length > 1 || fenced > sizeOf(loops[0])) return false;
  return distanceBetween(TriangleSet.of([piece]), TriangleSet.of(pieces)) > fenced / 2 + tolerance;
}

/**
 * All pieces as one region, if the hole is torn out of a smooth plain mesh. Its outline then follows the mesh's edges,
 * and the flat stretches in it are no sign of lost faces.
 */
function tornRegion(seams: Seam[][][]): Region | undefined {
  if (seams.flat(2).some(({ segment }) => segment?.source?.curve)) return undefined;
  const region = regionOf(seams);
  const loops = withFence(region.loops, 'auto');
  return loops.flat().every(({ isRough, fence }) => isRough && fence) ? { ...region, loops } : undefined;
}

/** Which pieces are estimates. A plane is one only beside a guessed cut, or if it is alone and tangency is demanded. */
function freeformTest({ evidence, pieces }: Candidate, continuity: Continuity): (piece: Piece) => boolean {
  // A wall says more of the shape than the slopes along the boundary do.
  if (evidence === 'oppositeWall' && continuity !== 'tangent') return () => false;
  const isBesideGuess = evidence === 'guessedCuts' && pieces.some(({ surface }) => !isExact(surface));
  const isOverruled = evidence !== 'exactSurfaces' && continuity === 'tangent' && pieces.length === 1;
  return ({ surface }) => (surface.kind === 'plane' ? isBesideGuess || isOverruled : !isExact(surface));
}

function isNoWorse(next: Validation, current: Validation): boolean {
  if (!next.defect) return true;
  return isAcceptable(next) && current.defect !== undefined && severity(next.defect) <= severity(current.defect);
}
