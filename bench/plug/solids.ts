import { readFileSync } from 'node:fs';
import type { Kernel, KernelObject } from '@polypatch/occt';
import { readBrep, readIges, readStep } from '@polypatch/testing/solids';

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
  const read = /\.brep$/i.test(name) ? readBrep : /\.ste?p$/i.test(name) ? readStep : readIges;
  return read(kernel, bytes);
}
