import { pushTo, sumBy } from '../math/numbers.js';
import { findTwins, nextHalfEdge, OPEN, pairKey } from '../mesh/half-edges.js';
import { VertexIndex } from '../mesh/vertex-index.js';
import type { Mesh } from '../model/model.js';
import { pairRadially } from './radial-pairing.js';
import type { IndexedSurface } from './indexed-surface.js';
import { splitPinchedEdges } from './split-pinched.js';

/**
 * Welds meshes where their positions are identical. If the result is closed, it is made a 2-manifold as well: where
 * bodies touch along an edge or at a vertex, each gets vertices of its own, at the same place. This is the cutting of
 * Guéziec, Taubin, Lazarus and Horn, "Cutting and stitching", 2001, https://doi.org/10.1109/2945.928166.
 */
export function weldManifold(meshes: readonly Pick<Mesh, 'positions' | 'indices'>[]): IndexedSurface {
  const { positions, indices, sources } = weld(meshes);
  const twins = findTwins(indices);
  const isClosed = twins.every((twin, h) => twin !== OPEN && indices[twin] !== indices[h]);
  if (!isClosed) return { positions, indices, sources, isManifold: false };

  const singular = singularEdges(indices);
  for (const halfEdges of singular) pairRadially(halfEdges, indices, positions, twins);
  const cut = { ...cutIntoFans(positions, indices, twins), sources };
  const pinched = singular.length > 0 ? singularEdges(cut.indices) : [];
  if (pinched.length === 0) return { ...cut, isManifold: true };
  const parted = splitPinchedEdges(cut, pinched, twins);
  return { ...parted, isManifold: singularEdges(parted.indices).length === 0 };
}

/** Triangles that welding collapses are left out. */
function weld(meshes: Parameters<typeof weldManifold>[0]): Omit<IndexedSurface, 'isManifold'> {
  const vertices = new VertexIndex(sumBy(meshes, ({ positions }) => positions.length / 3));
  const indices = new Uint32Array(sumBy(meshes, (mesh) => mesh.indices.length));
  const sources = new Uint32Array(indices.length / 3);
  let count = 0;
  meshes.forEach((mesh, source) => {
    for (let i = 0; i < mesh.indices.length; i += 3) {
      const a = (indices[3 * count] = vertices.add(mesh.positions, mesh.indices[i]));
      const b = (indices[3 * count + 1] = vertices.add(mesh.positions, mesh.indices[i + 1]));
      const c = (indices[3 * count + 2] = vertices.add(mesh.positions, mesh.indices[i + 2]));
      if (a !== b && b !== c && c !== a) sources[count++] = source;
    }
  });
  return { positions: vertices.positions, indices: indices.slice(0, 3 * count), sources: sources.slice(0, count) };
}

/** In a closed mesh, the half-edges of each edge that has more than two. */
function singularEdges(indices: Uint32Array): number[][] {
  const byEdge = new Map<number, number[]>();
  // With no affinity between any of them, these are the half-edges that are left without a twin.
  findTwins(indices, () => 0).forEach((twin, h) => {
    const [from, to] = [indices[h], indices[nextHalfEdge(h)]];
    if (twin === OPEN) pushTo(byEdge, pairKey(Math.min(from, to), Math.max(from, to)), h);
  });
  return [...byEdge.values()];
}

/** Gives each fan of triangles round a vertex a vertex of its own. */
function cutIntoFans(
  positions: Float64Array,
  indices: Uint32Array,
  twins: Int32Array,
): Pick<IndexedSurface, 'positions' | 'indices'> {
  const fanOf = new Int32Array(indices.length).fill(-1);
  const vertexOf: number[] = [];
  indices.forEach((vertex, start) => {
    if (fanOf[start] >= 0) return;
    for (let h = start; fanOf[h] < 0; h = nextHalfEdge(twins[h])) fanOf[h] = vertexOf.length;
    vertexOf.push(vertex);
  });
  return {
    positions: new Float64Array(3 * vertexOf.length).map((_, i) => positions[3 * vertexOf[(i / 3) | 0] + (i % 3)]),
    indices: Uint32Array.from(fanOf),
  };
}
