import type { Kernel } from '../kernel/kernel.js';
import type { Scope } from '../kernel/scope.js';
import { isBoundary, kindOf, type Shape } from './explore.js';

/**
 * The edges round a face: the outer loop and then the inner ones, each in walking order and oriented with the face on
 * its left. A seam comes twice. Degenerate edges, such as the pole of a sphere, are included.
 */
export function loopsOf(kernel: Kernel, scope: Scope, face: Shape): Shape[][] {
  const wires = children(kernel, scope, face).filter((child) => kindOf(child) === 'WIRE');
  if (wires.length > 1) {
    const outer = scope.returned(kernel.BRepTools.OuterWire(face));
    wires.sort((a, b) => Number(b.IsSame(outer)) - Number(a.IsSame(outer)));
  }
  return wires.map((wire) => walk(kernel, scope, wire, face)).filter((loop) => loop.length > 0);
}

function walk(kernel: Kernel, scope: Scope, wire: Shape, face: Shape): Shape[] {
  const stored = children(kernel, scope, wire)
    .filter(isBoundary)
    .map((edge) => scope.returned(kernel.TopoDS.Edge_1(edge)));
  // Most wires are stored in order, or in reverse, and the kernel's explorer is slow.
  const ordered = [stored, stored.toReversed()].find((edges) => isChained(kernel, scope, edges));
  if (ordered) return ordered;
  const walked = [];
  const explorer = scope.made(new kernel.BRepTools_WireExplorer_3(scope.returned(kernel.TopoDS.Wire_1(wire)), face));
  for (; explorer.More(); explorer.Next()) walked.push(scope.returned(explorer.Current()));
  const boundary = walked.filter(isBoundary);
  // The explorer stops at a gap in a wire.
  return boundary.length === stored.length ? boundary : stored;
}

function isChained({ TopExp }: Kernel, scope: Scope, edges: Shape[]): boolean {
  const meet = (edge: Shape, next: Shape): boolean =>
    scope.returned(TopExp.LastVertex(edge, true)).IsSame(scope.returned(TopExp.FirstVertex(next, true)));
  return edges.length < 3 || edges.every((edge, i) => i === 0 || meet(edges[i - 1], edge));
}

function children(kernel: Kernel, scope: Scope, shape: Shape): Shape[] {
  const shapes = [];
  const iterator = scope.made(new kernel.TopoDS_Iterator_2(shape, true, true));
  for (; iterator.More(); iterator.Next()) shapes.push(scope.returned(iterator.Value()));
  return shapes;
}
