/** Triangles that have their vertices in common. */
export interface IndexedSurface {
  positions: Float64Array;
  indices: Uint32Array;
  /** For each triangle, the index of the mesh that it came from. */
  sources: Uint32Array;
  /** Whether each edge has exactly two triangles, which run against each other, and each vertex one fan. */
  isManifold: boolean;
}
