import { cross, flatten, scale } from '../../math/vec3.js';
import { triangulate } from '../../mesh/triangulate.js';
import type { AnalyticSurface } from '../../model/geometry.js';
import { projectOntoAnalytic } from '../../surfaces/analytic.js';
import type { Outline } from './lift.js';
import { signedArea } from '../../math/polygon.js';
import type { TrimmedMesh } from './tessellate-region.js';

type Plane = Extract<AnalyticSurface, { kind: 'plane' }>;

/** A flat face needs no inner vertices. */
export function meshPlane(plane: Plane, given: readonly Outline[], sense: 1 | -1): TrimmedMesh | undefined {
  const lifted = given.map((loop) => {
    // The plane's own origin may be far away, which would cost precision.
    const ring = loop.map(({ start }) => projectOntoAnalytic({ ...plane, origin: given[0][0].start }, start));
    for (const uv of ring) uv[0] *= sense;
    return { loop, ring, isOuter: signedArea(ring) > 0 };
  });
  if (lifted.filter(({ isOuter }) => isOuter).length !== 1) return undefined;
  lifted.sort((a, b) => +b.isOuter - +a.isOuter);
  const indices = triangulate(lifted.map(({ ring }) => ring));
  if (!indices) return undefined;
  const points = lifted.flatMap(({ loop }) => loop.map(({ start }) => start));
  const normal = scale(cross(plane.uAxis, plane.vAxis), sense);
  let count = 0;
  return {
    positions: flatten(points),
    normals: flatten(points.map(() => normal)),
    uv: Float64Array.from(points.flatMap((point) => projectOntoAnalytic(plane, point))),
    indices: Uint32Array.from(indices),
    loops: lifted.map(({ loop }) => ({ vertices: loop.map(() => count++), edges: loop.map(({ edge }) => edge) })),
  };
}
