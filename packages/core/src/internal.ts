/** What the other polypatch packages share with core. It is not for users, and may change in any release. */
export { type Crew, type Task, setCrew, shareOut } from './crew.js';
export { approximateCurve, quinticThrough } from './curves/approximate.js';
export { angleOnConic, circleThrough, ellipseThrough, pointOnConic } from './curves/conic-through.js';
export { assertOneOf } from './errors.js';
export { BoxTree } from './math/box-tree.js';
export { boxOf, diagonal, grow } from './math/box.js';
export { DisjointSets } from './math/disjoint-sets.js';
export { invert, multiply } from './math/matrix.js';
export { clamp, maxOf, minBy, minOf, pushTo, radians, range, sortBy, sumBy, tally } from './math/numbers.js';
export { distanceToSegment } from './math/triangle.js';
export {
  add,
  addScaled,
  angleBetween,
  areaNormal,
  cross,
  distance,
  dot,
  flatten,
  lerp,
  norm,
  perpendicular,
  reject,
  scale,
  sub,
  unflatten,
  unit,
  vectorAt,
} from './math/vec3.js';
export { facetedFace } from './mesh/faceted-face.js';
export { pairKey } from './mesh/half-edges.js';
export { vertexNormals } from './mesh/normals.js';
export { triangulate } from './mesh/triangulate.js';
export { VertexIndex } from './mesh/vertex-index.js';
export { lengthUnitNamed } from './model/units.js';
export { flipMesh } from './orient/flip.js';
export { DEFAULT_COLOUR, hexOf } from './output/colour.js';
export type { IndexedSurface } from './output/indexed-surface.js';
export { weldManifold } from './output/manifold.js';
export { type Region, regionsOf } from './output/regions.js';
export { distinctSinglePositions } from './output/single-precision.js';
export { describeSurfaces } from './repair/describe-fill.js';
export { projectorOf } from './surfaces/project.js';
export { type Uv, surfaceFrom } from './surfaces/surface.js';
export { MESH_FACES, TASKS } from './tasks.js';
export { type SurfaceVertex, exactProbe } from './tessellate/probe.js';
export { refine } from './tessellate/refine.js';
export { meshTrimmed } from './tessellate/tessellate-trimmed.js';
export type { Outline } from './tessellate/trimmed/lift.js';
export { type Fineness, DEFAULT_ANGLE, SIDE_ANGLE } from './tessellate/trimmed/spacing.js';
export { withoutCollapsed } from './topology/stitch.js';
