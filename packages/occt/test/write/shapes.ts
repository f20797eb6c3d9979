import { fillHoles, type FillOptions, resurface, type Vec3 } from '@polypatch/core';
import { measureStep } from '@polypatch/testing/solids';
import { type KernelObject, loadKernel, shapeToModel, writeSolids } from '../../src/index.js';
import { compoundOf, subShapes } from '../../src/shapes/explore.js';

export const kernel = await loadKernel();

const point = (at: Vec3) => new kernel.gp_Pnt_3(...at);
const progress = () => new kernel.Message_ProgressRange_1();

export const box = (low: Vec3, high: Vec3) => new kernel.BRepPrimAPI_MakeBox_4(point(low), point(high)).Solid();

export const cylinder = (base: Vec3, radius: number, height: number) =>
  new kernel.BRepPrimAPI_MakeCylinder_3(new kernel.gp_Ax2_3(point(base), kernel.gp.DZ()), radius, height).Solid();

export const cut = (a: KernelObject, b: KernelObject) => new kernel.BRepAlgoAPI_Cut_3(a, b, progress()).Shape();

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

/** Fills or resurfaces a shape, writes it as STEP, and measures that file. */
export function repair(shape: KernelObject, options: FillOptions & { resurface?: boolean } = {}) {
  const read = { curves: 'all' } as const;
  const model = (options.resurface ? resurface : fillHoles)(shapeToModel(kernel, shape, read), options);
  const written = writeSolids(kernel, shape, model, { read });
  return { model, written, found: measureStep(kernel, written.bytes) };
}

export const ONE_SOLID = { solids: 1, valid: true, freeEdges: 0 };
