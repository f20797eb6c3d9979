import { heightAbove, meanPlaneOf } from '../boundary/plane.js';
import type { Span } from '../boundary/span.js';
import type { Piece } from '../model/patch.js';
import { type Loop, pointsOf, reversed, sizeOf } from '../boundary/loop.js';
import { maxOf } from '../math/numbers.js';
import { signedArea } from '../math/polygon.js';
import { type Vec3, add, norm, sub } from '../math/vec3.js';
import { projectorWithin } from '../surfaces/project.js';
import { cotangentWeights, solveLaplace } from '../mesh/laplace.js';
import { vertexNormals } from '../mesh/normals.js';
import { toPiece } from './piece.js';
import { type SurfaceVertex, spanProbe } from './probe.js';
import { refine } from './refine.js';
import { triangulate } from '../mesh/triangulate.js';

/**
 * Meshes a span to a tolerance, with the loop's vertices as its boundary.
 *
 * Islands are cut out where they lie over the surface, and the mesh is drawn to them if they are not quite on it.
 * Returns nothing if they are not over it, or overlap there.
 */
export function tessellateSpan(span: Span, tolerance: number, islands: readonly Loop[] = []): Piece | undefined {
  const { surface } = span;
  const invert = islands.length > 0 ? projectorWithin(surface, span.uv) : undefined;
  const loops = [span.loop];
  const rings = [span.uv];
  for (const island of islands) {
    const ring = pointsOf(island).flatMap((point) => (invert ? [invert(point)] : []));
    const isClockwise = signedArea(ring) < 0;
    loops.push(isClockwise ? island : reversed(island));
    rings.push(isClockwise ? ring : [ring[0], ...ring.slice(1).reverse()]);
  }
  const coarse = triangulate(rings);
  if (!coarse) return undefined;

  const boundary = loops.flatMap(pointsOf);
  const vertices = rings.flat().map((uv, i): SurfaceVertex => ({
    uv,
    point: i < span.loop.length ? boundary[i] : surface.point(...uv),
    normal: surface.normal(...uv),
  }));
  const indices = refine(surface, vertices, coarse, tolerance, spanProbe(surface, isNearlyFlat(span.loop)));
  const uv = vertices.map((vertex) => vertex.uv);
  const onSurface = vertices.map(({ point }) => point);

  const misses = onSurface.map((point, i): Vec3 => (i < boundary.length ? sub(boundary[i], point) : [0, 0, 0]));
  if (maxOf(misses, norm) <= tolerance) {
    const points = onSurface.map((point, i) => boundary[i] ?? point);
    return toPiece({ loops, points, normals: vertices.map(({ normal }) => normal), uv, indices }, span.data);
  }
  const shifts = solveLaplace(indices, cotangentWeights(onSurface, indices), misses, boundary.length);
  const points = onSurface.map((point, i) => boundary[i] ?? add(point, shifts[i]));
  return toPiece({ loops, points, normals: vertexNormals(points, indices), uv, indices }, { kind: 'mesh' });
}

/** A loop within this fraction of its size from a plane spans a surface whose normals differ by about a degree. */
const NEARLY_FLAT = 2e-3;

function isNearlyFlat(loop: Loop): boolean {
  const plane = meanPlaneOf(loop);
  return maxOf(loop, ({ start }) => Math.abs(heightAbove(plane, start))) < NEARLY_FLAT * sizeOf(loop);
}
