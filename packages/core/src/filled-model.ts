/** What filling adds to a model. Plain data, like the model itself. */
import type { BSplineData } from './curves/bspline.js';
import type { Vec3 } from './math/vec3.js';
import type { Colour, Mesh, Model, Part } from './model.js';

export interface FilledModel extends Model {
  parts: FilledPart[];
}

/** A part with its holes. Its faces are the source's, turned where they pointed the wrong way. */
export interface FilledPart extends Part {
  /** The largest distance from a patch's mesh to its surface. */
  tolerance?: number;
  holes: Hole[];
  /** Whether faces and patches together use every mesh edge equally often in each direction. */
  watertight: boolean;
  /** In cubic millimetres, if the part is watertight. */
  volume?: number;
}

/** The rungs of the ladder. */
export type Method = 'planar' | 'band' | 'coons' | 'split' | 'harmonic';

/** One or more boundary loops that a single patch would span, and what became of them. */
export interface Hole {
  /** From 1, unique in the model, and the same on every run with the same sewing and bridging. */
  id: number;
  status: 'filled' | 'skipped' | 'failed';
  /** How the patch was made, if there is one. */
  method?: Method;
  /** The sides of the Coons patch if that is the method, else the runs of edges between corners. */
  sides: number;
  /** The diagonal of the hole's bounding box. */
  size: number;
  /** The centre of that box, in the part's own frame. */
  centre: Vec3;
  /** Why the hole was skipped or failed. */
  reason?: string;
  /** What is doubtful about a patch that was kept all the same. */
  warning?: string;
  /** Whether this is the outer rim of a sheet, which is filled only on request. */
  rim: boolean;
  /** x, y, z of the vertices round each loop. The last joins the first. */
  outlines: Float64Array[];
  /** Present when filled, and when a forced method failed the check. */
  patch?: Patch;
  /** When resurfacing: the id of the face whose loops these are. The part keeps that face only if it has no patch. */
  face?: number;
  /** When resurfacing: the largest distance between the patch and that face. */
  distance?: number;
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
}

/** The definition of a piece's surface. `surfaceOf` evaluates it. */
export type SurfaceData =
  /** `origin + u·uAxis + v·vAxis`, with orthonormal axes. */
  | { kind: 'plane'; origin: Vec3; uAxis: Vec3; vAxis: Vec3 }
  /** The n-sided Coons patch of these sides. */
  | { kind: 'coons'; sides: BSplineData[] }
  /** For each u, the Bézier curve in v whose control points are the rails at u. Two rails make a ruled surface. */
  | { kind: 'loft'; rails: BSplineData[] }
  /** No formula: the triangles are the surface. */
  | { kind: 'mesh' };
