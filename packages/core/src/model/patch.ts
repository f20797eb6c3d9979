/** A patch, and what is known of the faces that it stands for. */
import type { Colour, Mesh } from './model.js';
import type { SurfaceData } from './surface-data.js';

/** How a patch was made. The list may grow. */
export type Method = 'planar' | 'recovered' | 'band' | 'offset' | 'coons' | 'split' | 'harmonic';

/** `auto` takes the best of all methods. The others force one, whose patch is kept even if it is not valid. */
export type MethodChoice = 'auto' | 'coons' | 'harmonic';

/** How a free-form patch meets its neighbours. `auto` is tangent along the sides where the lost face seems to have been. */
export type Continuity = 'auto' | 'position' | 'tangent';

/** `certain`: the evidence allows one result. `likely`: several fit, or it takes a guess. `estimated`: the patch is a free-form span. */
export type Confidence = 'certain' | 'likely' | 'estimated';

/** A new face, as a report gives it. Lengths are in millimetres. */
export interface SurfaceSummary {
  /** The list may grow. `spline` is a B-spline surface of the source, and `freeform` one that polypatch estimates. */
  type: 'plane' | 'cylinder' | 'cone' | 'sphere' | 'torus' | 'extrusion' | 'revolution' | 'spline' | 'freeform';
  /** Of a cylinder or a sphere. */
  radius?: number;
  /** Of a torus: the radius of its centre circle, and that of its tube. */
  majorRadius?: number;
  minorRadius?: number;
  /** Of a cone: the angle between its axis and its side, in degrees. */
  angle?: number;
}

/** Another fill that the evidence allows. */
export interface Alternative {
  /** The value of `alternativeByHole` that chooses it. The best fill is 0. */
  index: number;
  method: Method;
  surfaces: SurfaceSummary[];
}

/** What spans a hole. Its boundary vertices are bit for bit those of its neighbours. */
export interface Patch {
  /** One, unless the hole was split. */
  pieces: Piece[];
  /** The colour of the neighbouring faces, if they have one of their own. */
  colour?: Colour;
}

/** One smooth surface of a patch, as triangles and as a definition. */
export interface Piece extends Mesh {
  surface: SurfaceData;
  /** u, v of each vertex in the surface's domain. Triangles do not overlap there, and all turn the same way. */
  uv: Float64Array;
  /** The outer loop and then the inner ones, each with the piece on its left. */
  loops: PieceLoop[];
}

export interface PieceLoop {
  /** Indices of the piece's vertices. The last joins the first. */
  vertices: number[];
  /**
   * For the segment that leaves each vertex, the id of the model's edge that it lies on, or `null` where there is
   * none: on a cut between two pieces, and on the seam of a band, whose vertices come twice.
   */
  edges: (number | null)[];
  /** For the same segments, whether the piece is meant to be tangent to what lies beyond. Absent if it is nowhere. */
  tangent?: boolean[];
}
