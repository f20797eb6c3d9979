import { type FillOptions, type Vec3, fillHoles } from '@polypatch/core';
import { measureBrep } from '@polypatch/testing/solids';
import { type KernelObject, shapeToModel, writeSolids } from '../../src/index.js';
import { kernel, make } from '../support.js';

export { kernel, make };

type Corner = [radius: number, z: number];

/** A solid of revolution about z. An entry of two points is an arc through the first to the second. */
export function turned(...profile: (Corner | [Corner, Corner])[]) {
  const at = ([radius, z]: Corner) => make.point([radius, 0, z]);
  const endOf = (entry: (typeof profile)[number]) => (Array.isArray(entry[0]) ? entry[1] : entry) as Corner;
  const wire = new kernel.BRepBuilderAPI_MakeWire_1();
  profile.forEach((entry, i) => {
    const [from, to] = [at(endOf(profile.at(i - 1)!)), at(endOf(entry))];
    const arc = Array.isArray(entry[0]) && new kernel.GC_MakeArcOfCircle_4(from, at(entry[0]), to).Value().get();
    const edge = arc
      ? new kernel.BRepBuilderAPI_MakeEdge_24(new kernel.Handle_Geom_Curve_2(arc))
      : new kernel.BRepBuilderAPI_MakeEdge_3(from, to);
    wire.Add_1(edge.Edge());
  });
  const face = new kernel.BRepBuilderAPI_MakeFace_15(wire.Wire(), true).Face();
  return new kernel.BRepPrimAPI_MakeRevol_2(face, kernel.gp.OZ(), true).Shape();
}

/** The quarter circle about a centre, through the diagonal (dr, dz), that ends at `to`. */
export const quarter = ([r, z]: Corner, radius: number, [dr, dz]: Corner, to: Corner): [Corner, Corner] => [
  [r + dr * radius * Math.SQRT1_2, z + dz * radius * Math.SQRT1_2],
  to,
];

export const rod = (base: Vec3, direction: Vec3, radius: number, length: number) =>
  new kernel.BRepPrimAPI_MakeCylinder_3(
    new kernel.gp_Ax2_3(make.point(base), new kernel.gp_Dir_4(...direction)),
    radius,
    length,
  ).Solid();

export function filleted(solid: KernelObject, radius: number) {
  const fillet = new kernel.BRepFilletAPI_MakeFillet(solid, kernel.ChFi3d_FilletShape.ChFi3d_Rational);
  for (const edge of make.edgesOf(solid)) fillet.Add_2(radius, edge);
  return fillet.Shape();
}

export interface Pose {
  axis: Vec3;
  angle: number;
  offset: Vec3;
}

/** Picks faces by the kind of their surface, such as `Cylinder`, and by their centre of area. */
export type Picker = (kind: string, centre: Vec3) => boolean;

/** Takes faces out of a solid, poses what is left, and fills it. */
export function knockOut(solid: KernelObject, isLost: Picker, options: FillOptions = {}, pose?: Pose) {
  const kept = make.facesOf(solid).filter((face) => {
    const properties = new kernel.GProp_GProps_1();
    kernel.BRepGProp.SurfaceProperties_1(face, properties, false, false);
    const centre = properties.CentreOfMass();
    const type = new kernel.BRepAdaptor_Surface_2(face, false).GetType();
    const kind = Object.keys(kernel.GeomAbs_SurfaceType).find((name) => kernel.GeomAbs_SurfaceType[name] === type)!;
    return !isLost(kind.replace('GeomAbs_', ''), [centre.X(), centre.Y(), centre.Z()]);
  });
  const transform = new kernel.gp_Trsf_1();
  if (pose) {
    transform.SetRotation_1(new kernel.gp_Ax1_2(make.point([0, 0, 0]), new kernel.gp_Dir_4(...pose.axis)), pose.angle);
    transform.SetTranslationPart(new kernel.gp_Vec_4(...pose.offset));
  }
  const shape = new kernel.BRepBuilderAPI_Transform_2(make.compound(kept), transform, true).Shape();
  const model = fillHoles(shapeToModel(kernel, shape), options);
  const { holes } = model.parts[0];
  return {
    holes,
    surfaces: holes.flatMap(({ surfaces }) => surfaces ?? []).sort((a, b) => a.type.localeCompare(b.type)),
    written: () => measureBrep(kernel, writeSolids(kernel, shape, model, { format: 'brep' }).bytes),
  };
}
