import { sumBy } from '../../math/numbers.js';
import type { Vec3 } from '../../math/vec3.js';
import type { Uv } from '../../surfaces/surface.js';

/** A vertex of a face's boundary, in space and in the surface's domain. */
export interface PathVertex {
  uv: Uv;
  point: Vec3;
  /** The id of the model's edge that leaves the vertex, or `null` on a seam. */
  edge: number | null;
}

/**
 * A boundary loop in a surface's domain, with the face on its left. Its last vertex repeats its first, whole periods
 * away if the loop winds round the surface. A pole comes as two vertices, at the u of arrival and at that of departure.
 */
export type Path = readonly PathVertex[];

export const shifted = (path: Path, [du, dv]: Uv): PathVertex[] =>
  path.map((vertex) => ({ ...vertex, uv: [vertex.uv[0] + du, vertex.uv[1] + dv] }));

/** How far a path's end is from its start along one parameter. */
export const advanceOf = (path: Path, parameter: 0 | 1): number =>
  path[path.length - 1].uv[parameter] - path[0].uv[parameter];

/** The integral of v du along a path. For a closed one, that is minus the area on its left. */
export const integralOf = (path: Path): number =>
  sumBy(path.slice(1), ({ uv }, i) => ((uv[0] - path[i].uv[0]) * (uv[1] + path[i].uv[1])) / 2);

/** The vertices from one index up to another, that one left out. From an index to itself, that is the whole loop. */
export function runOf(path: Path, from: number, to: number): PathVertex[] {
  if (from < to) return path.slice(from, to);
  return [...path.slice(from, -1), ...shifted(path.slice(0, to), [advanceOf(path, 0), 0])];
}
