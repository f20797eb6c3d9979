import { DisjointSets, pushTo } from '@polypatch/core/internal';
import type { Kernel } from '../kernel/kernel.js';
import { isBoundary, isReversed, type Shape, usesOf } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';

function filled(kernel: Kernel, whole: Shape, make: 'MakeWire' | 'MakeShell' | 'MakeSolid', shapes: Shape[]): Shape {
  const builder = new kernel.BRep_Builder();
  builder[make](whole);
  for (const shape of shapes) builder.Add(whole, shape);
  return whole;
}

export const wireOf = (kernel: Kernel, edges: Shape[]): Shape =>
  filled(kernel, new kernel.TopoDS_Wire(), 'MakeWire', edges);
export const shellOf = (kernel: Kernel, faces: Shape[]): Shape =>
  filled(kernel, new kernel.TopoDS_Shell(), 'MakeShell', faces);
export const solidOf = (kernel: Kernel, shells: Shape[]): Shape =>
  filled(kernel, new kernel.TopoDS_Solid(), 'MakeSolid', shells);

export function closedWire(kernel: Kernel, edges: Shape[]): Shape {
  const wire = wireOf(kernel, edges);
  wire.Closed_2(true);
  return wire;
}

/** Each use of an edge that bounds a face: not of one that is a mere point, nor of one drawn inside a face. */
export const boundingEdges = (kernel: Kernel, shape: Shape): Shape[] =>
  usesOf(kernel, shape, 'EDGE').filter(
    (edge) => isBoundary(edge) && !kernel.BRep_Tool.Degenerated(kernel.TopoDS.Edge_1(edge)),
  );

/** The edges that have a face on one side only. */
export function freeEdges(kernel: Kernel, shape: Shape): Shape[] {
  const uses = new ShapeMap<Shape[]>(kernel);
  for (const edge of boundingEdges(kernel, shape)) uses.ensure(edge, () => []).push(edge);
  return uses.values.filter(({ length }) => length === 1).flat();
}

export function areaOf(kernel: Kernel, shape: Shape): number {
  const properties = new kernel.GProp_GProps_1();
  kernel.BRepGProp.SurfaceProperties_1(shape, properties, false, false);
  return properties.Mass();
}

/**
 * @param precision A relative error to integrate to, span by span. Without it the kernel takes a fixed number of points
 *   on each face, which is quick, but may be some percent off on B-splines.
 */
export function volumeOf(kernel: Kernel, shape: Shape, precision?: number): number {
  const properties = new kernel.GProp_GProps_1();
  if (precision) kernel.BRepGProp.VolumePropertiesGK_1(shape, properties, precision, false, true, false, false, false);
  else kernel.BRepGProp.VolumeProperties_1(shape, properties, false, false, false);
  return properties.Mass();
}

/**
 * The faces in groups that their edges connect. Within a group, faces are flipped where that makes neighbours agree,
 * and most stay as they were.
 */
export function orientedGroups(kernel: Kernel, faces: Shape[]): Shape[][] {
  const uses = new ShapeMap<{ face: number; reversed: boolean }[]>(kernel);
  faces.forEach((shape, face) => {
    for (const edge of boundingEdges(kernel, shape))
      uses.ensure(edge, () => []).push({ face, reversed: isReversed(edge) });
  });
  const sets = new DisjointSets(faces.length);
  for (const [a, b] of uses.values.filter(({ length }) => length === 2))
    sets.join(a.face, b.face, a.reversed === b.reversed);
  // An edge with more faces joins only what is not closed without it. Two solids that touch along it stay apart.
  for (const list of uses.values.filter(({ length }) => length > 2)) {
    const isAlone = ({ face }: (typeof list)[0]): boolean =>
      list.filter((other) => sets.find(other.face) === sets.find(face)).length % 2 === 1;
    const open = list.filter(isAlone);
    for (const other of open.slice(1)) sets.join(open[0].face, other.face);
  }

  const groups = new Map<number, number[]>();
  for (const face of faces.keys()) pushTo(groups, sets.find(face), face);
  return [...groups.values()].map((group) => {
    const flipped = group.filter((face) => sets.isFlipped(face)).length;
    const usual = 2 * flipped === group.length ? sets.isFlipped(group[0]) : 2 * flipped > group.length;
    return group.map((face) => (sets.isFlipped(face) === usual ? faces[face] : faces[face].Reversed()));
  });
}
