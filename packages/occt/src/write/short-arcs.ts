/** An arc that the source has the wrong way round its circle is meshed the short way, and is written so too. */
import type { Edge, Face, FilledPart } from '@polypatch/core';
import { distance, vectorAt } from '@polypatch/core/internal';
import { minorArcOf } from '../curves/minor-arc.js';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { endsOf, stretchOf } from '../modelling/edges.js';
import { Edits } from '../modelling/edits.js';
import { curveOf, PRECISION } from '../modelling/geometry.js';
import { coverGaps } from '../modelling/tolerances.js';
import { boundingEdges } from '../modelling/topology.js';
import type { Shape } from '../shapes/explore.js';
import type { SourcePart } from '../source/source.js';
import { faceOn } from './exact/face-on.js';
import { ParametricSurface } from './exact/parametric-surface.js';
import { loopsOf } from './extend-face.js';
import { opposesNormal } from './face-maker.js';
import { toleranceOf } from './match.js';

/**
 * The source with the arcs that its mesh has. The kernel's healing has added edges, pcurves and wide tolerances to make
 * sense of the wrong ones, so the faces on them are made anew, on the same surfaces and within the mesh's loops.
 */
export function withShortArcs(kernel: Kernel, part: FilledPart, source: SourcePart): SourcePart {
  const edges = [...source.edges];
  for (const edge of part.edges.filter(({ id }) => id in edges)) {
    edges[edge.id] = shortArcFor(kernel, edge, edges[edge.id], toleranceOf(part)) ?? edges[edge.id];
  }
  const changed = part.faces.filter(({ loops }) => loops.flat().some(({ edge }) => edges[edge] !== source.edges[edge]));
  if (changed.length === 0) return source;

  const edits = new Edits(kernel);
  const tolerances = new kernel.ShapeFix_ShapeTolerance();
  for (const { id } of changed) {
    tolerances.SetTolerance(source.faces[id].shape, PRECISION, kernel.TopAbs_ShapeEnum.TopAbs_SHAPE);
  }
  for (const face of changed) {
    const { shape } = source.faces[face.id];
    const made = attempt(kernel, () => remade(kernel, face, shape, edges, toleranceOf(part), edits));
    if (made) edits.replace(shape, face.turned ? made.Reversed() : made);
  }
  const faces = source.faces.map((face) => ({ ...face, shape: kernel.TopoDS.Face_1(edits.apply(face.shape)) }));
  // The edges and vertices whose tolerances were reset are also those of other faces.
  for (const { shape } of faces) {
    for (const edge of boundingEdges(kernel, shape)) coverGaps(kernel, kernel.TopoDS.Edge_1(edge), shape);
  }
  return { ...source, shape: edits.apply(source.shape), faces, edges };
}

/** The minor arc between an edge's vertices, if the edge is a major arc and its polyline is not. */
function shortArcFor(kernel: Kernel, { positions }: Edge, edge: Shape, tolerance: number): Shape | undefined {
  const minor = minorArcOf(kernel, edge);
  if (!minor) return undefined;
  const middle = vectorAt(positions, Math.floor(positions.length / 6));
  const [short, long] = [minor, edge].map((arc) => curveOf(kernel, arc));
  // An arc that is smaller than the tolerance may be meshed as its chord, whichever way it goes.
  const isShort = distance(middle, long.point(0.5)) > Math.max(distance(middle, short.point(0.5)), tolerance);
  return isShort ? stretchOf(kernel, minor, short.range, endsOf(kernel, edge)) : undefined;
}

function remade(
  kernel: Kernel,
  face: Face,
  shape: Shape,
  edges: Shape[],
  maxGap: number,
  edits: Edits,
): Shape | undefined {
  const { TopAbs_FORWARD, TopAbs_REVERSED } = kernel.TopAbs_Orientation;
  const uses = face.loops.flat();
  if (!uses.every(({ edge }) => edge in edges)) return undefined;
  const loops = loopsOf(
    kernel,
    uses.map(({ edge, reversed }) => edges[edge].Oriented(reversed ? TopAbs_REVERSED : TopAbs_FORWARD)),
  );
  const surface = new ParametricSurface(kernel, kernel.BRep_Tool.Surface_2(kernel.TopoDS.Face_1(shape)));
  return loops && faceOn(kernel, surface, loops, opposesNormal(face, surface), maxGap, edits)?.shape;
}
