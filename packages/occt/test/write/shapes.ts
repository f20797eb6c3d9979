import { fillHoles, type FillOptions, resurface, type Vec3 } from '@polypatch/core';
import { measureStep } from '@polypatch/testing/solids';
import { type KernelObject, shapeToModel, writeSolids } from '../../src/index.js';
import { compoundOf, subShapes } from '../../src/shapes/explore.js';
import { kernel, make } from '../support.js';

export { kernel, make };

export const { box, cut } = make;
const { point, progress } = make;

export const cylinder = (base: Vec3, radius: number, height: number) =>
  new kernel.BRepPrimAPI_MakeCylinder_3(new kernel.gp_Ax2_3(point(base), kernel.gp.DZ()), radius, height).Solid();

export const fused = (a: KernelObject, b: KernelObject) => new kernel.BRepAlgoAPI_Fuse_3(a, b, progress()).Shape();

/** The face between the z axis and the Bézier curve of some points in the plane y = 0. */
export function profileFace(controls: Vec3[]) {
  const poles = new kernel.TColgp_Array1OfPnt_2(1, controls.length);
  controls.forEach((control, i) => poles.SetValue(i + 1, point(control)));
  const curve = new kernel.Handle_Geom_Curve_2(new kernel.Geom_BezierCurve_1(poles));
  const wire = new kernel.BRepBuilderAPI_MakeWire_2(new kernel.BRepBuilderAPI_MakeEdge_24(curve).Edge());
  const [first, last] = [controls[0], controls.at(-1)!];
  const corners = [...(last[0] === 0 ? [] : [last]), [0, 0, last[2]], [0, 0, first[2]], first];
  corners.slice(1).forEach((corner, i) => wire.Add_1(make.segment(corners[i], corner)));
  return new kernel.BRepBuilderAPI_MakeFace_15(wire.Wire(), true).Face();
}

export const revolved = (controls: Vec3[]) =>
  new kernel.BRepPrimAPI_MakeRevol_2(profileFace(controls), kernel.gp.OZ(), true).Shape();

export function rounded(solid: KernelObject, radius: number) {
  const fillet = new kernel.BRepFilletAPI_MakeFillet(solid, kernel.ChFi3d_FilletShape.ChFi3d_Rational);
  for (const edge of subShapes(kernel, solid, 'EDGE')) fillet.Add_2(radius, edge);
  return fillet.Shape();
}

/** The faces of a shape, but for those whose centre of area is picked. */
export function without(shape: KernelObject, isLost: (centre: Vec3) => boolean) {
  const faces = subShapes(kernel, shape, 'FACE').filter((face) => {
    const properties = new kernel.GProp_GProps_1();
    kernel.BRepGProp.SurfaceProperties_1(face, properties, false, false);
    const centre = properties.CentreOfMass();
    return !isLost([centre.X(), centre.Y(), centre.Z()].map((x) => Number(x.toFixed(6))) as Vec3);
  });
  return compoundOf(kernel, faces);
}

/** Fills a shape with patches alone, or resurfaces it, writes it as STEP, and measures that file. */
export function repair(shape: KernelObject, options: FillOptions & { resurface?: boolean } = {}) {
  const read = { curves: 'all' } as const;
  const model = (options.resurface ? resurface : fillHoles)(shapeToModel(kernel, shape, read), {
    recover: false,
    ...options,
  });
  const written = writeSolids(kernel, shape, model, { read });
  return { model, written, found: measureStep(kernel, written.bytes) };
}

export const ONE_SOLID = { solids: 1, valid: true, freeEdges: 0 };

export const rod = (base: Vec3, direction: Vec3, radius: number, length = 30) =>
  new kernel.BRepPrimAPI_MakeCylinder_3(
    new kernel.gp_Ax2_3(point(base), new kernel.gp_Dir_4(...direction)),
    radius,
    length,
  ).Solid();
