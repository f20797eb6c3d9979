/** Walking a shape. What these return is not freed, so they are for use in a transaction. */
import { InvalidInputError } from '@polypatch/core';
import type { Kernel, KernelObject } from '../kernel/kernel.js';

/** A `TopoDS_Shape`, or an instance of one of its subclasses. */
export type Shape = KernelObject;

/** In the order of `TopAbs_ShapeEnum`: each kind holds only those after it, but for compounds. */
const KINDS = ['COMPOUND', 'COMPSOLID', 'SOLID', 'SHELL', 'FACE', 'WIRE', 'EDGE', 'VERTEX', 'SHAPE'] as const;

export type ShapeKind = (typeof KINDS)[number];

export const rankOf = (shape: Shape): number => shape.ShapeType().value;

export const kindOf = (shape: Shape): ShapeKind => KINDS[rankOf(shape)];

export const isReversed = (shape: Shape): boolean => shape.Orientation_1().value === 1;

/** Whether an edge bounds its face, unlike one that is marked as internal or external. */
export const isBoundary = (edge: Shape): boolean => edge.Orientation_1().value <= 1;

const explorer = (kernel: Kernel, shape: Shape, kind: ShapeKind, avoid: ShapeKind = 'SHAPE'): KernelObject =>
  new kernel.TopExp_Explorer_2(
    shape,
    kernel.TopAbs_ShapeEnum[`TopAbs_${kind}`],
    kernel.TopAbs_ShapeEnum[`TopAbs_${avoid}`],
  );

export const contains = (kernel: Kernel, shape: Shape, kind: ShapeKind): boolean =>
  explorer(kernel, shape, kind).More();

/** Each use of a shape of some kind, so that an edge between two faces comes twice. */
export function usesOf(kernel: Kernel, shape: Shape, kind: ShapeKind): Shape[] {
  return drain(explorer(kernel, shape, kind));
}

/** The distinct shapes of some kind, in the order of `TopExp::MapShapes`. Faces and edges come as their own classes. */
export function subShapes(kernel: Kernel, shape: Shape, kind: ShapeKind): Shape[] {
  const map = new kernel.TopTools_IndexedMapOfShape_1();
  kernel.TopExp.MapShapes_1(shape, kernel.TopAbs_ShapeEnum[`TopAbs_${kind}`], map);
  const shapes = Array.from({ length: map.Size() }, (_, i) => map.FindKey(i + 1));
  if (kind === 'FACE') return shapes.map((face) => kernel.TopoDS.Face_1(face));
  return kind === 'EDGE' ? shapes.map((edge) => kernel.TopoDS.Edge_1(edge)) : shapes;
}

export function childrenOf(kernel: Kernel, shape: Shape): Shape[] {
  return drain(new kernel.TopoDS_Iterator_2(shape, true, true));
}

/** The solids, shells, faces and wires that a shape is made of, out of their compounds. */
export function piecesOf(kernel: Kernel, shape: Shape): Shape[] {
  return kindOf(shape) === 'COMPOUND' ? childrenOf(kernel, shape).flatMap((child) => piecesOf(kernel, child)) : [shape];
}

export function compoundOf(kernel: Kernel, shapes: Shape[]): Shape {
  const builder = new kernel.BRep_Builder();
  const compound = new kernel.TopoDS_Compound();
  builder.MakeCompound(compound);
  for (const shape of shapes) builder.Add(compound, shape);
  return compound;
}

function drain(iterator: KernelObject): Shape[] {
  const shapes = [];
  for (; iterator.More(); iterator.Next()) shapes.push(iterator.Value());
  return shapes;
}

/** @throws {InvalidInputError} Unless this is a live shape of this kernel. */
export function assertShape(kernel: Kernel, shape: Shape): void {
  if (!(shape instanceof kernel.TopoDS_Shape)) throw new InvalidInputError('Expected a TopoDS_Shape of this kernel.');
  if (shape.isDeleted() || shape.IsNull()) throw new InvalidInputError('The shape is null or has been deleted.');
}
