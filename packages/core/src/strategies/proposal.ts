/** What a strategy hands on: surfaces and the curves between them, not yet meshed. */
import type { HoleBoundary } from '../boundary/hole-boundary.js';
import type { Loop } from '../boundary/loop.js';
import type { Plane } from '../boundary/plane.js';
import type { Span } from '../boundary/span.js';
import type { ExactSurface } from '../model/geometry.js';
import type { Method } from '../model/patch.js';

/** One face of a proposal. Faces that meet have the same segments in their loops, in opposite directions. */
export type ProposedFace =
  /** A region of a plane. */
  | { kind: 'flat'; plane: Plane; boundary: HoleBoundary }
  /** A region of an exact surface. `sense` is 1 if the face points along the surface's own normal. */
  | { kind: 'trimmed'; surface: ExactSurface; sense: 1 | -1; loops: readonly Loop[] }
  /** A surface whose domain ends at the outer loop, with islands cut out of it. */
  | { kind: 'span'; span: Span; islands: readonly Loop[] }
  /** A triangulation of the boundary's own vertices, either as it is or relaxed to a minimal surface. */
  | { kind: 'faceted' | 'minimal'; boundary: HoleBoundary; layout: Layout }
  /** A smaller hole, whose surface is left to a search of its own. */
  | { kind: 'open'; boundary: HoleBoundary };

/** How a boundary is triangulated: by least bending, as seen along its mean normal, or as a ring between two loops. */
export type Layout = 'minWeight' | 'projected' | 'annulus';

/** What a proposal's shape rests on. `select/score.ts` ranks these. */
export type Evidence =
  /** Every face lies on an exact surface that the boundary, its neighbours or the rest of the part determine. */
  | 'exactSurfaces'
  /** The boundary keeps an even distance from other faces, and so does the patch. */
  | 'oppositeWall'
  /** The boundary shows a crease, a profile or a sphere, and the hole is cut along it. Patches span the parts. */
  | 'exactCuts'
  /** One patch interpolates the boundary curves. */
  | 'boundaryCurves'
  /** The hole is cut along a chord that nothing in the part shows. */
  | 'guessedCuts'
  /** Only the boundary's vertices count, and a smooth surface is relaxed between them. */
  | 'fairing'
  /** Only the boundary's vertices count, and flat facets join them. */
  | 'vertices';

export interface Proposal {
  method: Method;
  evidence: Evidence;
  /** How many choices the proposal makes that its evidence does not force. Fractions stand for lesser ones. */
  assumptions: number;
  /** Set on exact surfaces that rest on guesses. They are not `certain`, and a free-form patch is their rival. */
  isDoubtful?: boolean;
  faces: readonly ProposedFace[];
}
