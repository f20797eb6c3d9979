/** Groups loops by their shapes and their neighbours alone, into boundaries that a free-form patch can span. */
import { bentEnds } from '../boundary/bent-ends.js';
import { type HoleBoundary, loopsOfHole } from '../boundary/hole-boundary.js';
import { type Loop, areaVectorOf, boxOfLoops, centroidOfLoop, meanAlong, sizeOf } from '../boundary/loop.js';
import { planeOf } from '../boundary/plane.js';
import { diagonal, grow } from '../math/box.js';
import { memoized } from '../math/memoized.js';
import { minBy, radians, range } from '../math/numbers.js';
import type { TriangleSet } from '../math/triangle-set.js';
import { distanceToTriangle, isOver } from '../math/triangle.js';
import { cross, dot, sub, unit } from '../math/vec3.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import { bandEnds } from './band-ends.js';
import { takeFlatIslands } from './flat-islands.js';
import { LoopPool } from './loop-pool.js';
import { MAX_OBSTRUCTION, coonsMesh, obstructedFraction, spanningMesh } from './spanning-mesh.js';

export interface Grouping {
  welded: WeldedMesh;
  /** Whether two loops may be the ends of one band. */
  bridge: boolean;
  isRim(loop: Loop): boolean;
  /** Whether exact faces close a loop beyond doubt, so that it is no part of a free-form hole. */
  closesAlone(loop: Loop): boolean;
}

/** An island lies within this fraction of a boundary's size from its spanning mesh. A ruled band is the surer guess. */
const ISLAND_REACH = { band: 0.015, cap: 0.15 };

/** A loop that is more than this fraction of a boundary's size is the other end of a band, and no island. */
const MAX_ISLAND_SIZE = 0.9;

/** An island lies along the face that it is cut out of, to within this angle. */
const MAX_ISLAND_TILT = radians(50);

/** Round an island, a face would lie back on neighbours that run towards its middle within this angle. */
const FOLD_BACK = radians(25);

/** Each boundary is a loop with its islands, the two ends of a missing band, or a loop alone. */
export function groupByShape(loops: readonly Loop[], { welded, bridge, isRim, closesAlone }: Grouping): HoleBoundary[] {
  if (loops.length === 1) return [{ outer: loops[0], islands: [] }];
  const pool = new LoopPool(loops);
  const boundaries = takeFlatIslands(pool, isRim);
  for (const outer of pool.largestFirst().filter(closesAlone)) boundaries.push(pool.take({ outer, islands: [] }));
  for (const outer of pool.largestFirst()) {
    if (!pool.has(outer) || planeOf(outer) || isRim(outer)) continue;
    const boundary = withIslands({ outer, islands: [] }, pool);
    if (boundary.islands.length > 0) boundaries.push(pool.take(boundary));
  }

  const obstruction = (boundary: HoleBoundary): number => obstructedFraction(spanningMesh(boundary), welded.triangles);
  // A B-rep has no edge between two faces in one plane, so a cap there is less likely than a bore. A scan may have.
  const isFlush = (loop: Loop): boolean => !!planeOf(loop) && loop.every(({ source }) => source) && foldsBack(loop);
  const allowsCap = memoized(
    (outer: Loop) => !isRim(outer) && !isFlush(outer) && obstruction({ outer, islands: [] }) === 0,
  );
  for (const [outer, oppositeLoop] of bridge ? bandEnds(pool, welded, allowsCap, isRim) : []) {
    const boundary = withIslands({ outer, oppositeLoop, islands: [] }, pool);
    // A loose disc can be nothing but the end of something, so the pipe to it is left to find its own way.
    const isPipe = (): boolean => isRim(oppositeLoop) !== isRim(outer) && !!bentEnds(outer, oppositeLoop);
    if (boundary.islands.length > 0 || obstruction(boundary) <= MAX_OBSTRUCTION || isPipe())
      boundaries.push(pool.take(boundary));
  }
  return [...boundaries, ...pool.largestFirst().map((outer) => ({ outer, islands: [] }))];
}

/** A curved boundary with the loops that lie on a face across it. */
function withIslands(bare: HoleBoundary, pool: LoopPool): HoleBoundary {
  const ends = loopsOfHole(bare);
  const box = boxOfLoops(ends);
  const reach = ISLAND_REACH[bare.oppositeLoop ? 'band' : 'cap'] * diagonal(box);
  const nearby = pool
    .within(grow(box, reach))
    .filter((loop) => !ends.includes(loop) && sizeOf(loop) < MAX_ISLAND_SIZE * diagonal(box));
  const candidates = nearby.filter((loop) => !foldsBack(loop));
  // A Coons patch follows a rounded loop, and a triangulation a concave one.
  const spans =
    candidates.length === 0 ? [] : [spanningMesh(bare), ...(bare.oppositeLoop ? [] : coonsMesh(bare.outer))];
  const liesOn = (loop: Loop, span: TriangleSet): boolean =>
    loop.every(({ start }) => span.distanceTo(start) < reach) && liesAlong(loop, span);
  return { ...bare, islands: candidates.filter((loop) => spans.some((span) => liesOn(loop, span))) };
}

function liesAlong(loop: Loop, span: TriangleSet): boolean {
  const centre = centroidOfLoop(loop);
  const triangles = range(span.count).map((index) => span.at(index));
  const { normal } = minBy(triangles, (triangle) => distanceToTriangle(centre, triangle));
  return (
    triangles.some((triangle) => isOver(triangle, centre)) &&
    Math.abs(dot(normal, unit(areaVectorOf(loop)))) > Math.cos(MAX_ISLAND_TILT)
  );
}

/** Whether the faces beside a loop surround it, as they do an ordinary hole, where those of an island rise from it. */
function foldsBack(loop: Loop): boolean {
  const normal = areaVectorOf(loop);
  const inward = meanAlong(loop, ({ start, end, neighbour }) =>
    neighbour ? dot(unit(cross(normal, sub(end, start))), neighbour.conormal) : 0,
  );
  return inward > Math.cos(FOLD_BACK);
}
