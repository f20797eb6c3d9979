import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { compoundOf, isBoundary, kindOf, piecesOf, type Shape, subShapes, usesOf } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourceFace } from './source.js';

/** Whether some edge of a shape's faces has a face on one side only. */
export function isOpen(kernel: Kernel, shape: Shape): boolean {
  // The usual case, which the kernel tells much faster.
  const isSolid = kindOf(shape) === 'SOLID';
  if (isSolid && subShapes(kernel, shape, 'SHELL').every((shell) => kernel.BRep_Tool.IsClosed_1(shell))) return false;
  const edges = new ShapeMap<{ edge: Shape; uses: number }>(kernel);
  for (const edge of usesOf(kernel, compoundOf(kernel, subShapes(kernel, shape, 'FACE')), 'EDGE')) {
    if (isBoundary(edge)) edges.ensure(edge, () => ({ edge, uses: 0 })).uses++;
  }
  return edges.values.some(({ edge, uses }) => uses === 1 && !kernel.BRep_Tool.Degenerated(kernel.TopoDS.Edge_1(edge)));
}

/**
 * Joins free edges that lie within `gap` of each other. What is closed is left alone, and the pieces of one declared
 * solid are sewn only to each other. Each new face gets the entry of the face that it replaces.
 */
export function sew(kernel: Kernel, shape: Shape, faces: ShapeMap<SourceFace>, gap: number): Shape {
  const groups = new Map<number | undefined, Shape[]>();
  const pieces = piecesOf(kernel, shape);
  for (const piece of pieces.filter((piece) => isOpen(kernel, piece))) {
    const shell = subShapes(kernel, piece, 'FACE')
      .map((face) => faces.get(face)?.closedShell)
      .find((id) => id !== undefined);
    if (!groups.get(shell)?.push(piece)) groups.set(shell, [piece]);
  }

  const replaced = new Set<Shape>();
  const results = [...groups.values()].flatMap((group) => {
    const sewn = attempt(kernel, () => sewTogether(kernel, compoundOf(kernel, group), faces, gap));
    if (sewn) for (const piece of group) replaced.add(piece);
    return sewn ?? [];
  });
  return results.length === 0
    ? shape
    : compoundOf(kernel, [...pieces.filter((piece) => !replaced.has(piece)), ...results]);
}

/** Returns nothing if there was nothing to join. */
function sewTogether(kernel: Kernel, shape: Shape, faces: ShapeMap<SourceFace>, gap: number): Shape | undefined {
  if (!isOpen(kernel, shape)) return undefined;
  const [join, findDegenerate, cutEdges, nonManifold] = [true, true, true, false];
  const sewing = new kernel.BRepBuilderAPI_Sewing(gap, join, findDegenerate, cutEdges, nonManifold);
  sewing.Add(shape);
  sewing.Perform(new kernel.Message_ProgressRange_1());
  const sewn = sewing.SewedShape();
  if (sewn.IsNull() || sewing.NbContigousEdges() === 0) return undefined;

  for (const face of subShapes(kernel, shape, 'FACE')) {
    const [entry, modified] = [faces.get(face), sewing.ModifiedSubShape(face)];
    if (entry && !modified.IsNull()) for (const heir of subShapes(kernel, modified, 'FACE')) faces.set(heir, entry);
  }
  return sewn;
}
