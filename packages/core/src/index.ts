export { type BSplineData, bspline } from './curves/bspline.js';
export { type Curve, type CurveEvaluator, customCurve } from './curves/curve.js';
export { InvalidInputError, InvalidOptionError, LimitError, OpenLoopError, PolypatchError } from './errors.js';
export type { FilledModel, FilledPart, Hole, Method, Patch, Piece, PieceLoop, SurfaceData } from './filled-model.js';
export { DEFAULT_SEW, DEFAULT_TOLERANCE, type Length, resolveLength } from './length.js';
export { LIMITS } from './limits.js';
export type { Vec3 } from './math/vec3.js';
export type { Colour, Edge, EdgeCurve, Face, Instance, Mesh, Model, OrientedEdge, Part } from './model.js';
