/** Finds the bodies whose faces are spread over several parts, by matching free edges as they are placed. */
import { type Loop, type Segment, boxOfLoops } from '../boundary/loop.js';
import { grow } from '../math/box.js';
import { BoxTree } from '../math/box-tree.js';
import { DisjointSets } from '../math/disjoint-sets.js';
import { pushTo, sortBy, sumBy } from '../math/numbers.js';
import { pairKey } from '../mesh/half-edges.js';
import { freeLoopsOf } from '../topology/free-loops.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import { findContacts } from './contacts.js';
import { MIN_ASPECT } from './cracks.js';
import { type Matrix, invert, keyOf, mapBox, mapDirection, mapPoint, multiply, scaleOf } from '../math/matrix.js';
import { extentOfMesh } from './measures.js';
import type { Placement } from './placements.js';
import { isDeclaredSolid } from './rim.js';

/** Placed parts whose free edges meet. */
export interface SpreadBody {
  /** Its members wherever the body occurs, each time in the same order. The first member has the most faces. */
  occurrences: Placement[][];
  /** The widest gap between edges that were matched. */
  gap: number;
  /** Whether a member is also placed in another way, so that no change to it could suit all its placements. */
  isShared: boolean;
}

/**
 * @param meshes The mesh of each part that has free edges, by the part's index.
 * @param gapFor The widest gap that sewing closes in a part of a given extent.
 */
export function findSpreadBodies(
  placements: readonly Placement[],
  meshes: ReadonlyMap<number, WeldedMesh>,
  gapFor: (extent: number) => number,
): SpreadBody[] {
  const sets = new DisjointSets(placements.length);
  const links = linksBetween(placements, meshes, gapFor);
  for (const { a, b } of links) sets.join(a, b);
  const [groups, gaps] = [new Map<number, Placement[]>(), new Map<number, number>()];
  for (const { a, width } of links) gaps.set(sets.find(a), Math.max(width, gaps.get(sets.find(a)) ?? 0));
  placements.forEach((placement, i) => gaps.has(sets.find(i)) && pushTo(groups, sets.find(i), placement));

  // A subassembly that is placed twice is one body, which occurs twice.
  const bodies = new Map<string, Omit<SpreadBody, 'isShared'>>();
  for (const [root, group] of groups) {
    const byPart = sortBy(group, ({ part }) => part);
    const members = sortBy(byPart, ({ part }) => -(meshes.get(part)?.part.faces.length ?? 0));
    const toFirst = invert(members[0].matrix);
    const key = members.map(({ part, matrix }) => `${part}:${keyOf(multiply(toFirst, matrix))}`).join(' ');
    const body = bodies.get(key) ?? { occurrences: [], gap: gaps.get(root) ?? 0 };
    bodies.set(key, body);
    body.occurrences.push(members);
  }

  const uses = new Map<number, number>();
  for (const { part } of placements) uses.set(part, (uses.get(part) ?? 0) + 1);
  return [...bodies.values()].map((body) => ({
    ...body,
    isShared: body.occurrences[0].some(({ part }) => uses.get(part) !== body.occurrences.length),
  }));
}

/** The pairs of placements, by index, that have free edges in common. */
function linksBetween(
  placements: readonly Placement[],
  meshes: ReadonlyMap<number, WeldedMesh>,
  gapFor: (extent: number) => number,
): { a: number; b: number; width: number }[] {
  if (placements.filter(({ part }) => meshes.has(part)).length < 2) return [];
  const loops = placements.flatMap(({ part, matrix }, owner) => {
    const welded = meshes.get(part);
    if (!welded) return [];
    const reach = gapFor(extentOfMesh(welded) * scaleOf(matrix));
    return freeLoopsOf(welded).map(({ loop }) => {
      const box = grow(mapBox(matrix, grow(boxOfLoops([loop]), welded.part.tolerance ?? 0)), reach);
      return { loop, matrix, box, owner, reach, isSolid: isDeclaredSolid(loop, welded) };
    });
  });
  // Two solids that have each lost the face where they touch are still two.
  type Owned = Pick<(typeof loops)[number], 'owner' | 'isSolid'>;
  const mayMeet = (a: Owned, b: Owned): boolean => a.owner !== b.owner && !(a.isSolid && b.isSolid);
  const tree = BoxTree.ofBoxes(loops.map(({ box }) => box));
  const lips = loops
    .filter((loop) => tree.overlapping(loop.box).some((other) => mayMeet(loop, loops[other])))
    .flatMap(({ loop, matrix, ...rest }) => mapLoop(matrix, loop).map((segment) => ({ ...rest, segment })));

  const contacts = findContacts(
    lips,
    ({ reach }) => reach,
    (a, b) => (mayMeet(a, b) ? { reach: Math.max(a.reach, b.reach), touching: Math.max(a.reach, b.reach) } : undefined),
  );
  const byPair = new Map<number, typeof contacts>();
  for (const contact of contacts) {
    const [a, b] = contact.lips.map(({ owner }) => owner);
    pushTo(byPair, pairKey(Math.min(a, b), Math.max(a, b)), contact);
  }
  return [...byPair.values()].flatMap((common) => {
    const [a, b] = common[0].lips;
    const width = common.reduce((widest, contact) => Math.max(widest, contact.width), 0);
    const isEdge = sumBy(common, ({ length }) => length) > MIN_ASPECT * Math.max(a.reach, b.reach);
    return isEdge ? { a: a.owner, b: b.owner, width } : [];
  });
}

/** Maps as much of a loop as `findContacts` reads. */
function mapLoop(matrix: Matrix, loop: Loop): Segment[] {
  return loop.map((segment) => ({
    ...segment,
    start: mapPoint(matrix, segment.start),
    end: mapPoint(matrix, segment.end),
    startTangent: mapDirection(matrix, segment.startTangent),
    endTangent: mapDirection(matrix, segment.endTangent),
    neighbour: segment.neighbour && {
      ...segment.neighbour,
      conormal: mapDirection(matrix, segment.neighbour.conormal),
    },
  }));
}
