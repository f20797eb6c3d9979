import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { compoundOf, type Shape, subShapes } from './explore.js';

/** A face that may reach further than this share of the diagonal beyond the edges is measured with care. */
const SLACK = 0.01;

/**
 * The diagonal of the bounding box of a shape's faces, or of its edges if it has none. The kernel's quick box is tight
 * for edges but can be far too large for faces, and its tight box is slow, so that is kept for faces that bulge.
 */
export function diagonalOf(kernel: Kernel, shape: Shape): number {
  const faces = subShapes(kernel, shape, 'FACE');
  const edges = subShapes(kernel, faces.length > 0 ? compoundOf(kernel, faces) : shape, 'EDGE');
  const box = new kernel.Bnd_Box_1();
  const add = (part: Shape): void => kernel.BRepBndLib.AddOptimal(part, box, false, false);
  add(compoundOf(kernel, edges));
  for (const face of faces) {
    if (kernel.BRep_Tool.IsGeometric_1(face)) {
      if (mayBulge(kernel, face, box)) add(face);
    } else kernel.BRepBndLib.Add(face, box, true);
  }
  return Math.sqrt(box.SquareExtent());
}

function mayBulge(kernel: Kernel, face: Shape, box: KernelObject): boolean {
  const { GeomAbs_Plane, GeomAbs_Cylinder, GeomAbs_Cone } = kernel.GeomAbs_SurfaceType;
  const type = new kernel.BRepAdaptor_Surface_2(face, false).GetType();
  if (!box.IsVoid() && [GeomAbs_Plane, GeomAbs_Cylinder, GeomAbs_Cone].includes(type)) return false;
  const both = new kernel.Bnd_Box_1();
  kernel.BRepBndLib.Add(face, both, false);
  both.Add_1(box);
  return both.SquareExtent() > box.SquareExtent() * (1 + SLACK) ** 2;
}
