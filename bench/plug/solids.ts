import { readFileSync } from 'node:fs';
import type { Kernel, KernelObject } from '@polypatch/occt';

export const CAD_FILE = /\.(ste?p|ige?s|brep)$/i;

/** The distinct solids of a file, as the kernel's plain readers give them. */
export function solidsOf(kernel: Kernel, path: string): KernelObject[] {
  const [placed, distinct] = [new kernel.TopTools_IndexedMapOfShape_1(), new kernel.TopTools_IndexedMapOfShape_1()];
  kernel.TopExp.MapShapes_1(shapeOf(kernel, path, readFileSync(path)), kernel.TopAbs_ShapeEnum.TopAbs_SOLID, placed);
  for (let i = 1; i <= placed.Size(); i++) {
    distinct.Add(placed.FindKey(i).Located(new kernel.TopLoc_Location_1(), false));
  }
  return Array.from({ length: distinct.Size() }, (_, i) => distinct.FindKey(i + 1));
}

/** By adaptive integration. The kernel's default, with a fixed number of points, is 2% off on some B-spline solids. */
export function volumeOf(kernel: Kernel, shape: KernelObject, precision: number): number {
  const properties = new kernel.GProp_GProps_1();
  kernel.BRepGProp.VolumeProperties_2(shape, properties, precision, false, false);
  return properties.Mass();
}

/** @param name Its extension tells the format. */
export function shapeOf(kernel: Kernel, name: string, bytes: Uint8Array): KernelObject {
  if (/\.brep$/i.test(name)) return readBrep(kernel, bytes);
  kernel.FS.writeFile('/source', bytes);
  const reader = /\.ste?p$/i.test(name) ? new kernel.STEPControl_Reader_1() : new kernel.IGESControl_Reader_1();
  reader.ReadFile('/source');
  reader.TransferRoots(new kernel.Message_ProgressRange_1());
  return reader.OneShape();
}

export function readBrep(kernel: Kernel, bytes: Uint8Array): KernelObject {
  const shape = new kernel.TopoDS_Shape();
  kernel.FS.writeFile('/source', bytes);
  kernel.BRepTools.Read_2(shape, '/source', new kernel.BRep_Builder(), new kernel.Message_ProgressRange_1());
  return shape;
}
