/**
 * The plain data that flows between the packages. All of it survives `structuredClone`, lengths are in millimetres,
 * and nothing in polypatch changes a model that it is given.
 */
import type { BSplineData, ConicData } from './geometry.js';
import type { SurfaceData } from './surface-data.js';

/** Linear red, green and blue, and opacity, each from 0 to 1. */
export type Colour = [red: number, green: number, blue: number, alpha: number];

/** A CAD model: a tree of named, placed instances over parts. */
export interface Model {
  parts: Part[];
  roots: Instance[];
  /** The length unit of the source, such as `mm` or `inch`. The model itself is in millimetres. */
  unit: string;
  /** What a person should know about how the model was read or filled, one sentence each. */
  warnings: string[];
  /** Set if geometry of the source is lost, a body that it declares closed stays open, or a patch passes through its body. A warning says which. */
  incomplete?: boolean;
  /** How many bodies, faces and placements are left out because the source marks them invisible. */
  hidden?: number;
}

/** A node of the assembly tree. */
export interface Instance {
  name: string;
  /** The name of the product that is placed, if the node has another. */
  product?: string;
  /** Placement in the parent, as a column-major 4 × 4 matrix. It may mirror. Absent for the identity. */
  matrix?: number[];
  /** Index into {@link Model.parts}, if the node shows a part. */
  part?: number;
  /** Takes the place of the part's own colour, for this node and those below it. */
  colour?: Colour;
  /** The source marks this node, and so all below it, invisible. A model has such nodes only if they were asked for. */
  hidden?: boolean;
  children: Instance[];
}

/** A leaf product with all its shells. It is filled once, however often it is placed. */
export interface Part {
  name: string;
  faces: Face[];
  /** A mesh without edges is fine: its corners are then told from its angles. A wireframe has edges alone. */
  edges: Edge[];
  /** The colour of faces that have none of their own. */
  colour?: Colour;
  /** The largest distance from mesh to surface that the faces were meshed to. Fills default to the same. */
  tolerance?: number;
}

/** Indexed triangles, counter-clockwise when seen from the side that the normals point to. */
export interface Mesh {
  /** x, y, z of each vertex. */
  positions: Float64Array;
  /** A unit normal for each vertex. */
  normals: Float32Array;
  /** Three vertices for each triangle. */
  indices: Uint32Array;
}

/** A face of the source. One that could not be meshed has no triangles. */
export interface Face extends Mesh {
  /** Unique in its part, and the same on every reading of a file. */
  id: number;
  /** What to call the face in a message, such as its STEP entity `#243`. */
  name?: string;
  /** The name of the solid, shell or IGES group that the face belongs to, if the source gives one. */
  body?: string;
  /** An invisible face of a visible shell. It is there to keep the shell closed, and filling drops its triangles. */
  omitted?: boolean;
  colour?: Colour;
  /** The outer loop and then the inner ones, each in walking order with the face on its left. */
  loops: OrientedEdge[][];
  /** Whether the source declares this face's shell closed. Such a shell has holes, but no rim. */
  inClosedShell?: boolean;
  /** Tells apart the shells that the source declares closed: faces of one part with the same number are in one. */
  shell?: number;
  /** Set by filling on a face that it flipped, to agree with its neighbours or to point outward. */
  turned?: boolean;
  /** The surface that the face lies on, in a part with free edges or where all curves are asked for. Its normal may point either way. */
  surface?: SurfaceData;
}

export interface OrientedEdge {
  /** The edge's {@link Edge.id}. */
  edge: number;
  reversed: boolean;
}

export interface Edge {
  /** Unique in its part, and the same on every reading of a file. */
  id: number;
  /** x, y, z of the mesh's vertices along the edge, ends included, bit for bit as in the faces on it. */
  positions: Float64Array;
  /** Ids of the faces on the edge: none for a loose curve, one for a free edge, the same one twice for a seam. */
  faces: number[];
  /** The exact geometry, where the edge is free, loose or asked for. */
  curve?: EdgeCurve;
  /** What kind of curve the edge is. It comes with `curve`. */
  kind?: 'line' | 'circle' | 'ellipse' | 'spline';
  /** The whole circle or ellipse, if the edge is an arc of one. */
  conic?: ConicData;
  /** How far the source allows the curve to be from the surfaces of its faces. It comes with `curve`. */
  tolerance?: number;
  /** On a free edge, the exact unit normal of its face at each vertex of `positions`, on the side that the face shows. */
  normals?: Float64Array;
}

/** A B-spline, the part of it that an edge uses, and where the edge's vertices lie on it. */
export interface EdgeCurve extends BSplineData {
  /** The knot values at the edge's first and last vertex, ascending. */
  range: [from: number, to: number];
  /** The knot value at each vertex of {@link Edge.positions}, ascending. */
  parameters: Float64Array;
}
