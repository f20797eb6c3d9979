import { hasCurve } from '../curves/convert.js';
import { attempt } from '../kernel/errors.js';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { compoundOf, type Shape, subShapes } from './explore.js';

const EDGE_STEPS = 12;
const FACE_STEPS = 8;

/**
 * The diagonal of the bounding box of a shape's faces, or of its edges if it has none, from points on them. It may fall
 * a few percent short. The kernel's quick box can be several times too large, and its tight one takes seconds.
 */
export function diagonalOf(kernel: Kernel, shape: Shape): number {
  const faces = subShapes(kernel, shape, 'FACE');
  const box = new kernel.Bnd_Box_1();
  const point = new kernel.gp_Pnt_1();
  const curve = new kernel.BRepAdaptor_Curve_1();
  for (const edge of subShapes(kernel, faces.length > 0 ? compoundOf(kernel, faces) : shape, 'EDGE')) {
    if (hasCurve(kernel, edge)) attempt(kernel, () => addEdge(kernel, edge, curve, point, box));
  }
  for (const face of faces) {
    if (kernel.BRep_Tool.IsGeometric_1(face)) attempt(kernel, () => addBulge(kernel, face, point, box));
    else kernel.BRepBndLib.Add(face, box, true);
  }
  return Math.sqrt(box.SquareExtent());
}

function addEdge(kernel: Kernel, edge: Shape, curve: KernelObject, point: KernelObject, box: KernelObject): void {
  curve.Initialize_1(edge);
  const steps = curve.GetType() === kernel.GeomAbs_CurveType.GeomAbs_Line ? 1 : EDGE_STEPS;
  for (const t of spread(curve.FirstParameter(), curve.LastParameter(), steps)) {
    curve.D0(t, point);
    box.Add_2(point);
  }
}

/** Adds the points of a face that reach beyond the box. Planes, cylinders and cones stay within their edges. */
function addBulge(kernel: Kernel, face: Shape, point: KernelObject, box: KernelObject): void {
  const { GeomAbs_Plane, GeomAbs_Cylinder, GeomAbs_Cone } = kernel.GeomAbs_SurfaceType;
  const type = new kernel.BRepAdaptor_Surface_2(face, false).GetType();
  if (type === GeomAbs_Plane || type === GeomAbs_Cylinder || type === GeomAbs_Cone) return;
  const surface = new kernel.BRepAdaptor_Surface_2(face, true);
  const near = new kernel.Bnd_Box_1();
  near.Add_1(box);
  near.Enlarge(Math.sqrt(box.SquareExtent()) / 200);
  let classifier: KernelObject;
  for (const u of spread(surface.FirstUParameter(), surface.LastUParameter(), FACE_STEPS)) {
    for (const v of spread(surface.FirstVParameter(), surface.LastVParameter(), FACE_STEPS)) {
      surface.D0(u, v, point);
      if (!near.IsOut_1(point)) continue;
      classifier ??= new kernel.BRepTopAdaptor_FClass2d(face, 1e-9);
      if (classifier.Perform(new kernel.gp_Pnt2d_3(u, v), true) !== kernel.TopAbs_State.TopAbs_OUT) box.Add_2(point);
    }
  }
}

/** Evenly spaced values, ends included; none if the range is endless. */
function spread(from: number, to: number, steps: number): number[] {
  return to - from < 1e99 ? Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps) : [];
}
