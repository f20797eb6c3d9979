import type { Kernel } from '../kernel/kernel.js';
import { isBoundary, type Shape, usesOf } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';

/** A new wire, shell or solid of the given shapes, as they are. */
export function gather(kernel: Kernel, kind: 'Wire' | 'Shell' | 'Solid', shapes: Shape[]): Shape {
  const builder = new kernel.BRep_Builder();
  const whole = new kernel[`TopoDS_${kind}`]();
  builder[`Make${kind}`](whole);
  for (const shape of shapes) builder.Add(whole, shape);
  return whole;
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

/** A gap may be a little wider between the points at which it was measured. */
const SLACK = 1.1;
/** These include the 23 points at which the kernel's check looks. */
const GAP_SAMPLES = 4 * 22 + 1;

/** Widens the tolerances of an edge and its vertices to cover the gaps between its curve and those in its faces. */
export function coverGaps(kernel: Kernel, edge: Shape, known = 0): void {
  const measured = { current: 0 };
  new kernel.ShapeAnalysis_Edge().CheckSameParameter_1(edge, measured, GAP_SAMPLES);
  const gap = SLACK * Math.max(known, measured.current);
  const builder = new kernel.BRep_Builder();
  const curve = new kernel.BRepAdaptor_Curve_2(edge);
  builder.UpdateEdge_19(edge, gap);
  for (const [vertex, parameter] of [
    [kernel.TopExp.FirstVertex(edge, false), curve.FirstParameter()],
    [kernel.TopExp.LastVertex(edge, false), curve.LastParameter()],
  ]) {
    const offset = kernel.BRep_Tool.Pnt(vertex).Distance(curve.Value(parameter));
    builder.UpdateVertex_6(vertex, Math.max(SLACK * offset + gap, kernel.BRep_Tool.Tolerance_2(edge)));
  }
}

export function volumeOf(kernel: Kernel, shape: Shape): number {
  const properties = new kernel.GProp_GProps_1();
  kernel.BRepGProp.VolumeProperties_1(shape, properties, false, false, false);
  return properties.Mass();
}
