import type { Piece } from '../filled-model.js';
import { type Loop, boxOfLoops, lengthOf, pointsOf, reversed } from '../loops/loop.js';
import type { Opening } from '../loops/opening.js';
import { meanPlaneOf } from '../loops/plane.js';
import { diagonal } from '../math/box.js';
import { clamp, runningShares } from '../math/numbers.js';
import type { Vec3 } from '../math/vec3.js';
import { cotangentWeights, solveLaplace } from '../meshing/laplace.js';
import { vertexNormals } from '../meshing/normals.js';
import { toPiece } from '../meshing/piece.js';
import { soapFilm } from '../meshing/soap-film.js';
import { triangulate } from '../meshing/triangulate.js';
import type { Uv } from '../patch/surface.js';
import { leastBendingTriangles } from './least-bending.js';
import { triangulateOver } from './planar.js';
import type { Strategy } from './strategy.js';
import { alignWall } from './wall.js';

/** Triangles on the loops' own vertices, and where those vertices lie in a flattening. */
interface Start {
  loops: readonly Loop[];
  uv: Uv[];
  indices: number[];
}

/** The soap film. */
export const harmonic: Strategy = {
  method: 'harmonic',
  /** The film is dear, so it is kept for a whole hole. On a flat one it would be the same surface once more. */
  isWorthTrying({ farEnd }, { isWhole, isTrial, bestSoFar }): boolean {
    return isWhole && bestSoFar !== 'planar' && (!isTrial || farEnd !== undefined);
  },
  *candidates(opening, { tolerance }): Iterable<Piece[]> {
    for (const start of startsFor(opening)) {
      const points = start.loops.flatMap(pointsOf);
      const size = diagonal(boxOfLoops(start.loops));
      const spacing = clamp(1.5 * Math.sqrt(tolerance * size), size / 80, size / 8);
      yield [pieceOf(start, soapFilm({ points, indices: start.indices }, points.length, spacing, tolerance))];
    }
  },
};

/** What the film starts from, as it is: faceted, but cheap, and often sound where nothing else is. */
export const facets: Strategy = {
  method: 'harmonic',
  *candidates(opening): Iterable<Piece[]> {
    for (const start of startsFor(opening)) {
      yield [pieceOf(start, { points: start.loops.flatMap(pointsOf), indices: start.indices })];
    }
  },
};

function* startsFor(opening: Opening): Iterable<Start> {
  const { outer, farEnd, islands } = opening;
  if (farEnd) {
    const { near, far } = alignWall(outer, farEnd);
    const rings = [onCircle(near.shares, 1), onCircle(far.shares.toReversed(), 0.7)];
    const indices = islands.length === 0 && triangulate(rings);
    if (indices) yield { loops: [near.loop, reversed(far.loop)], uv: rings.flat(), indices };
    return;
  }
  if (islands.length === 0) {
    yield {
      loops: [outer],
      uv: onCircle(runningShares(outer.map(lengthOf)), 1),
      indices: leastBendingTriangles(outer),
    };
  }
  const fromAbove = triangulateOver(meanPlaneOf(outer), opening);
  if (fromAbove) yield fromAbove;
}

function onCircle(shares: number[], radius: number): Uv[] {
  return shares.slice(0, -1).map((t) => [radius * Math.cos(2 * Math.PI * t), radius * Math.sin(2 * Math.PI * t)]);
}

function pieceOf(start: Start, { points, indices }: { points: Vec3[]; indices: number[] }): Piece {
  // With positive weights the flattening has no overlaps (Tutte's theorem).
  const weights = cotangentWeights(points, indices).map((weight) => clamp(weight, 0.01, 100));
  const uv = solveLaplace(
    indices,
    weights,
    points.map((_, i): Uv => start.uv[i] ?? [0, 0]),
    start.uv.length,
  );
  return toPiece(
    { loops: start.loops, points, normals: vertexNormals(points, indices), uv, indices },
    { kind: 'mesh' },
  );
}
