import { boxOf } from '../math/box.js';
import { sumBy } from '../math/numbers.js';
import { addScaled, unflatten, type Vec3, vectorAt } from '../math/vec3.js';
import { vertexNormals } from '../mesh/normals.js';
import { VertexIndex } from '../mesh/vertex-index.js';
import type { IndexedSurface } from './indexed-surface.js';

/** The spacing of single-precision numbers, as a fraction of their size, at its widest. */
const SINGLE_EPSILON = 2 ** -23;

/** More bodies than this at one point are copies on top of each other, which are not worth parting. */
const MAX_STEPS = 64;

/**
 * The positions of some surfaces in single precision, for a format whose readers weld by position, as those of STL do.
 * Where two vertices would be the same, because bodies touch or by rounding, the later one moves into its body by the
 * least that the format can tell. So a manifold stays one. Surfaces that are not manifolds are only rounded.
 */
export function distinctSinglePositions(surfaces: readonly IndexedSurface[]): Float32Array[] {
  const { low, high } = boxOf(surfaces.map(({ positions }) => positions));
  const step = SINGLE_EPSILON * Math.max(...[...low, ...high].map(Math.abs));
  const taken = new VertexIndex(sumBy(surfaces, ({ positions }) => positions.length / 3));
  const rounded = surfaces.map(({ positions }) => Float32Array.from(positions));

  surfaces.forEach(({ isManifold }, k) => {
    if (!isManifold) for (let vertex = 0; 3 * vertex < rounded[k].length; vertex++) taken.add(rounded[k], vertex);
  });
  surfaces.forEach(({ positions, indices, isManifold }, k) => {
    let normals: Vec3[] | undefined;
    for (let vertex = 0; isManifold && 3 * vertex < positions.length; vertex++) {
      for (let steps = 1; steps <= MAX_STEPS && taken.find(rounded[k], vertex) >= 0; steps++) {
        normals ??= vertexNormals(unflatten(positions), indices);
        rounded[k].set(addScaled(vectorAt(positions, vertex), normals[vertex], -steps * step), 3 * vertex);
      }
      taken.add(rounded[k], vertex);
    }
  });
  return rounded;
}
