import type { FilledPart } from '@polypatch/core';
import { distance, sumBy } from '@polypatch/core/internal';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { endsOf } from '../modelling/edges.js';
import { Edits } from '../modelling/edits.js';
import { curveOf } from '../modelling/geometry.js';
import { areaOf, boundingEdges, freeEdges } from '../modelling/topology.js';
import { contains, type Shape, subShapes } from '../shapes/explore.js';
import { assemble } from './assemble.js';
import { toleranceOf } from './match.js';
import { type RepairedPart, sewn } from './repair-part.js';
import type { SolidFace } from './solid-part.js';
import { isValid } from './validity.js';

/** Healing intersects every pair of a face's edges and cannot be stopped, so it is not tried on more than this. */
const MAX_EDGES = 300;
const MAX_FACES = 100;
/** A fraction of the tolerance. A shorter edge is noise that a modeller left, and may well cross its neighbours. */
const TINY_EDGE = 0.01;

/**
 * The part with its invalid faces healed, which reading may have left as the file had them. Their tiny edges are
 * collapsed, and the kernel mends their wires and widens tolerances, up to that of the mesh. Where the mesh is
 * watertight, tiny free edges are collapsed too, and an invalid face without width gives way to its neighbours.
 * No surface moves.
 */
export function healFaces(kernel: Kernel, part: RepairedPart, mesh: FilledPart): RepairedPart | undefined {
  const tolerance = toleranceOf(mesh);
  const tiny = TINY_EDGE * tolerance;
  return attempt(kernel, () => {
    const faulty = part.faces.filter((face) => !isValid(kernel, face.shape));
    const free = mesh.watertight ? freeEdges(kernel, part.shape) : [];
    const isTooLarge = ({ shape }: SolidFace): boolean => subShapes(kernel, shape, 'EDGE').length > MAX_EDGES;
    if (faulty.length + free.length === 0 || faulty.length > MAX_FACES || faulty.some(isTooLarge)) return undefined;

    const edits = new Edits(kernel);
    const slivers = faulty.filter(({ shape }) => mesh.watertight && widthOf(kernel, shape) < tiny);
    for (const { shape } of slivers) edits.remove(shape);
    const edges = [...free, ...faulty.flatMap(({ shape }) => boundingEdges(kernel, shape))];
    for (const edge of edges) collapseIfTiny(kernel, kernel.TopoDS.Edge_1(edge), tiny, edits);
    const isGone = (face: Shape): boolean => face.IsNull() || !contains(kernel, face, 'EDGE');
    for (const { shape } of part.faces) if (isGone(edits.apply(shape))) edits.remove(shape);
    for (const shape of faulty.map((face) => edits.apply(face.shape))) {
      if (isGone(shape) || isValid(kernel, shape)) continue;
      const healing = new kernel.ShapeFix_Face_2(kernel.TopoDS.Face_1(shape));
      healing.SetContext(edits.context);
      healing.SetMaxTolerance(tolerance);
      healing.Perform();
    }
    const faces = part.faces.flatMap((face) => {
      const healed = edits.apply(face.shape);
      return healed.IsNull() ? [] : subShapes(kernel, healed, 'FACE').map((shape) => ({ ...face, shape }));
    });
    const shape = edits.apply(part.shape);
    const dropped = part.faces.filter((face) => edits.apply(face.shape).IsNull()).length;
    if (free.length + slivers.length === 0) return { ...part, shape, faces, dropped };
    const joined = sewn(kernel, faces, 0, tolerance);
    const shapes = joined.map((face) => face.shape);
    return { ...part, shape: assemble(kernel, shapes, shape), faces: joined, dropped };
  });
}

function lengthOf(kernel: Kernel, edge: Shape): number {
  const { point } = curveOf(kernel, kernel.TopoDS.Edge_1(edge));
  return distance(point(0), point(0.5)) + distance(point(0.5), point(1));
}

/** The mean width, or somewhat more. */
const widthOf = (kernel: Kernel, face: Shape): number =>
  (2 * Math.abs(areaOf(kernel, face))) / sumBy(boundingEdges(kernel, face), (edge) => lengthOf(kernel, edge));

/** Removes the edge, and puts its first vertex in place of its last. */
function collapseIfTiny(kernel: Kernel, edge: Shape, maxLength: number, edits: Edits): void {
  const { BRep_Tool } = kernel;
  if (lengthOf(kernel, edge) > maxLength) return;
  const [kept, other] = endsOf(kernel, edge).map((vertex) => kernel.TopoDS.Vertex_1(edits.apply(vertex)));
  edits.remove(edge);
  if (kept.IsSame(other)) return;
  const reach = BRep_Tool.Pnt(kept).Distance(BRep_Tool.Pnt(other)) + BRep_Tool.Tolerance_3(other);
  new kernel.BRep_Builder().UpdateVertex_6(kept, reach);
  edits.replace(other, kept.Oriented(other.Orientation_1()));
}
