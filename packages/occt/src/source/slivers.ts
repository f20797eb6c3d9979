import type { Kernel } from '../kernel/kernel.js';
import { compoundOf, piecesOf, type Shape, subShapes } from '../shapes/explore.js';

/**
 * Takes out the faces that are attached to nothing and narrower than the sewing gap. They are crumbs that a modeller
 * left in a solid, and each would count as a hole that cannot be filled.
 */
export function dropSlivers(kernel: Kernel, shape: Shape, gap: number): { shape: Shape; dropped: Shape[] } {
  const pieces = piecesOf(kernel, shape).map((piece) => ({ piece, faces: subShapes(kernel, piece, 'FACE') }));
  const kept = pieces.filter(({ faces }) => faces.length !== 1 || !isSliver(kernel, faces[0], gap));
  if (kept.length === pieces.length || kept.every(({ faces }) => faces.length <= 1)) return { shape, dropped: [] };
  const keptSet = new Set(kept);
  return {
    shape: compoundOf(
      kernel,
      kept.map(({ piece }) => piece),
    ),
    dropped: pieces.filter((piece) => !keptSet.has(piece)).map(({ faces }) => faces[0]),
  };
}

function isSliver(kernel: Kernel, face: Shape, gap: number): boolean {
  const [area, perimeter] = [new kernel.GProp_GProps_1(), new kernel.GProp_GProps_1()];
  kernel.BRepGProp.SurfaceProperties_1(face, area, false, false);
  kernel.BRepGProp.LinearProperties(face, perimeter, false, false);
  const width = (2 * Math.abs(area.Mass())) / perimeter.Mass();
  // A face without any area does no harm.
  return width < gap && width > 1e-6 * gap;
}
