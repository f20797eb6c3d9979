import { type HoleBoundary, loopsOfHole } from '../boundary/hole-boundary.js';
import type { Loop } from '../boundary/loop.js';
import { planeOf } from '../boundary/plane.js';
import type { KindOf } from '../diagnose/kinds.js';
import { minOf, sortBy } from '../math/numbers.js';
import { type Reconstruction, isWellFounded } from '../recover/reconstruction.js';
import { edgesOf } from '../recover/evidence/boundary-edge.js';
import type { RecoveredFace } from '../recover/faces/face.js';
import { Recovery } from '../recover/recovery.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import { areDrumEnds } from './band-ends.js';
import { type Grouping, groupByShape } from './by-shape.js';
import { exactGroups } from './exact-groups.js';
import { MAX_OBSTRUCTION, obstructedFraction, ruledMesh } from './spanning-mesh.js';

/** Within this fraction of its length from an end, a band may touch the mesh of a neighbour that it is tangent to. */
const END_ZONE = 0.05;

/** The loops of one hole, and the exact faces that could close them all, or one of its `others`. */
export interface LoopGroup extends HoleBoundary {
  reconstructions(boundary: HoleBoundary): Reconstruction[];
}

/**
 * Groups loops into holes: first those that lie on the same exact surfaces, and then the rest by their shapes. Nothing
 * is filled on trial, so the holes and their order are the same whichever strategies there are.
 */
export function groupLoops(
  loops: readonly Loop[],
  { welded, tolerance }: { welded: WeldedMesh; tolerance: number },
  bridge: boolean,
  kindOf: KindOf,
): LoopGroup[] {
  let recovery: Recovery | undefined;
  const recover = (): Recovery => (recovery ??= new Recovery(loops, welded.part, tolerance));
  const grouping: Grouping = {
    welded,
    bridge,
    isRim: (loop) => kindOf(loop) === 'rim',
    closesAlone: (loop) =>
      !planeOf(loop) && edgesOf(loop).length > 2 && recover().reconstructionsOf([loop]).some(isWellFounded),
  };
  const accepts = (found: Reconstruction): boolean =>
    mayBeOneHole(found, grouping) && !found.faces.some((face) => runsThroughPart(face, welded));
  const exact = loops.length > 1 ? exactGroups(loops, recover(), accepts) : [];
  const taken = new Set(exact.flat());

  const boundaries = [
    ...exact.map((group): HoleBoundary => {
      const [first, ...others] = groupByShape(group, grouping);
      return others.length > 0 ? { ...first, others } : first;
    }),
    ...groupByShape(
      loops.filter((loop) => !taken.has(loop)),
      grouping,
    ),
  ];
  const reconstructions = (boundary: HoleBoundary): Reconstruction[] =>
    recover().reconstructionsOf(loopsOfHole(boundary));
  return inOrder(boundaries, loops).map((boundary) => ({ ...boundary, reconstructions }));
}

/** Flat sheets are not joined by their rims. Without bridging, loops are joined only as a plane and its islands. */
function mayBeOneHole({ loops, faces }: Reconstruction, { welded, bridge, isRim }: Grouping): boolean {
  if (
    loops.every((loop) => isRim(loop) && planeOf(loop)) &&
    (loops.length > 2 || !areDrumEnds(loops[0], loops[1], welded))
  )
    return false;
  return (
    bridge ||
    faces.some(
      ({ carrier, rings }) =>
        carrier.surface.kind === 'plane' &&
        rings.length === loops.length &&
        rings.every(({ ring }) => ring.edges.length > 0),
    )
  );
}

/** Whether a face is a ruled band that was followed to a crease through the part, where it would have had to stop. */
function runsThroughPart({ carrier, rings }: RecoveredFace, welded: WeldedMesh): boolean {
  const ends = rings.map(({ ring }) => ring).filter(({ winding }) => winding !== undefined);
  const isRuled = carrier.surface.kind === 'cylinder' || carrier.surface.kind === 'cone';
  if (!isRuled || ends.length !== 2 || ends.every(({ edges }) => edges.length > 0)) return false;
  return obstructedFraction(ruledMesh(ends[0].loop, ends[1].loop, END_ZONE), welded.triangles, 0) > MAX_OBSTRUCTION;
}

/** By the ids of their edges, which do not change with the mesh. A plain mesh has only its own order. */
function inOrder(boundaries: HoleBoundary[], loops: readonly Loop[]): HoleBoundary[] {
  const rank = new Map(loops.map((loop, i) => [loop, i]));
  const byRank = sortBy(boundaries, (boundary) => minOf(loopsOfHole(boundary), (loop) => rank.get(loop) ?? 0));
  return sortBy(byRank, (boundary) =>
    minOf(loopsOfHole(boundary).flat(), ({ edge }) => edge ?? Number.MAX_SAFE_INTEGER),
  );
}
