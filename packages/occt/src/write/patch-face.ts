import { fitPiece, type Piece, type Trim, type Vec3 } from '@polypatch/core';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { fromPoint, PRECISION, toSurface, toTrimCurve } from './geometry.js';
import type { PatchEdges } from './patch-edges.js';
import type { Run } from './runs.js';
import { coverGaps, gather } from './topology.js';

/** An edge as one face uses it. */
interface Side {
  edge: KernelObject;
  reversed: boolean;
  range: [number, number];
  trim: Trim;
}

/** The face for one piece of a patch, bounded by the very edges of its neighbours, and the error of its fit. */
export function patchFace(
  kernel: Kernel,
  piece: Piece,
  loops: Run[][],
  edges: PatchEdges,
  tolerance: number,
): { shape: KernelObject; fitError: number } {
  const boundary = loops.flat().map((run) => {
    const curve = new kernel.BRepAdaptor_Curve_2(edges.of(run));
    const range: Side['range'] = [curve.FirstParameter(), curve.LastParameter()];
    const point = (t: number): Vec3 => fromPoint(curve.Value(range[0] * (1 - t) + range[1] * t));
    return { ...run, edge: edges.of(run), range, point };
  });
  const { surface, trims, error } = fitPiece(piece, boundary, tolerance);

  const builder = new kernel.BRep_Builder();
  const face = new kernel.TopoDS_Face();
  builder.MakeFace_2(face, toSurface(kernel, surface), PRECISION);
  const sides = boundary.map((side, i): Side => ({ ...side, trim: trims[i] }));
  for (const side of sides)
    layOn(
      kernel,
      face,
      side,
      sides.find((other) => other !== side && other.edge === side.edge),
    );
  for (const runs of loops) {
    const oriented = runs.map((run) => (run.reversed ? edges.of(run).Reversed() : edges.of(run)));
    const wire = gather(kernel, 'Wire', oriented);
    wire.Closed_2(true);
    builder.Add(face, wire);
  }
  return { shape: face, fitError: error };
}

/** Gives an edge its curve in the face's domain. A seam has a twin side, and so two curves. */
function layOn(kernel: Kernel, face: KernelObject, { edge, range, trim, reversed }: Side, twin?: Side): void {
  const builder = new kernel.BRep_Builder();
  const [own, other] = [trim, twin?.trim].map((side) => side?.curve && toTrimCurve(kernel, side.curve, range));
  if (own && !other) builder.UpdateEdge_3(edge, own, face, 0);
  else if (own && !reversed) builder.UpdateEdge_4(edge, own, other, face, 0);
  coverGaps(kernel, edge, trim.gap);
}
