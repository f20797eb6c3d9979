import type { Kernel } from '../kernel/kernel.js';
import { kindOf, piecesOf, type Shape, subShapes } from '../shapes/explore.js';

/**
 * Takes out the faces that are attached to nothing and narrower than the sewing gap. They are crumbs that a modeller
 * left in a solid, and each would count as a hole that cannot be filled.
 */
export function dropSlivers(kernel: Kernel, shape: Shape, gap: number): { shape: Shape; dropped: Shape[] } {
  const sheets = [
    ...subShapes(kernel, shape, 'SHELL'),
    ...piecesOf(kernel, shape).filter((piece) => kindOf(piece) === 'FACE'),
  ];
  const isSingle = (sheet: Shape): boolean => kindOf(sheet) === 'FACE' || sheet.NbChildren() === 1;
  const faceOf = (sheet: Shape): Shape => subShapes(kernel, sheet, 'FACE')[0];
  const slivers = sheets.every(isSingle)
    ? []
    : sheets.filter((sheet) => isSingle(sheet) && isSliver(kernel, faceOf(sheet), gap));
  if (slivers.length === 0) return { shape, dropped: [] };
  const edit = new kernel.BRepTools_ReShape();
  for (const sliver of slivers) edit.Remove(sliver);
  return { shape: edit.Apply(shape, kernel.TopAbs_ShapeEnum.TopAbs_FACE), dropped: slivers.map(faceOf) };
}

function isSliver(kernel: Kernel, face: Shape, gap: number): boolean {
  const [area, perimeter] = [new kernel.GProp_GProps_1(), new kernel.GProp_GProps_1()];
  kernel.BRepGProp.SurfaceProperties_1(face, area, false, false);
  kernel.BRepGProp.LinearProperties(face, perimeter, false, false);
  const width = (2 * Math.abs(area.Mass())) / perimeter.Mass();
  // A face without any area does no harm.
  return width < gap && width > 1e-6 * gap;
}
