/** A face from which a feature was removed is one face again, with no outline of the feature in it. */
import type { Face, Piece } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import { PRECISION } from '../modelling/geometry.js';
import { isExact } from '../modelling/surfaces.js';
import { boundingEdges } from '../modelling/topology.js';
import { childrenOf, isReversed, type Shape } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourcePart } from '../source/source.js';
import type { FaceMaker } from './face-maker.js';

/** The source's face without the wires that the model's face no longer has. */
export function withoutPluggedLoops(kernel: Kernel, face: Face, shape: Shape, source: SourcePart): Shape {
  const isNamed = namedEdges(kernel, face, source);
  const wires = childrenOf(kernel, shape);
  const kept = wires.filter((wire) => !isPlugged(kernel, wire, isNamed));
  if (kept.length === wires.length || kept.length === 0) return shape;
  const [builder, copy] = [new kernel.BRep_Builder(), shape.EmptyCopied()];
  for (const wire of kept) builder.Add(copy, wire);
  return copy;
}

/**
 * One face in place of a face, the others that it has absorbed, and the pieces that it has grown by.
 *
 * @returns Nothing if their edges do not make loops on the face's surface.
 */
export function extendedFace(
  kernel: Kernel,
  maker: FaceMaker,
  face: Face,
  { absorbed, pieces }: { absorbed: number[]; pieces: Piece[] },
  source: SourcePart,
): Shape | undefined {
  const surface = face.surface && isExact(face.surface) && maker.surfaceOf(face.surface);
  if (!surface) return undefined;
  const current = (edges: Shape[]): Shape[] => edges.flatMap((edge) => maker.edits.edgesFor(edge));
  const added = current(pieces.flatMap((piece) => maker.boundaryOf(piece).flat()));
  const onPieces = new ShapeMap<Shape>(kernel);
  for (const edge of added) onPieces.set(edge, edge);

  const isNamed = namedEdges(kernel, face, source);
  const isKept = (edge: Shape): boolean => isNamed(edge) || current([edge]).some((part) => onPieces.get(part));
  const own = [face.id, ...absorbed].map((id) => {
    const wires = childrenOf(kernel, source.faces[id].shape).filter((wire) => !isPlugged(kernel, wire, isKept));
    const edges = current(wires.flatMap((wire) => boundingEdges(kernel, wire)));
    return face.turned ? edges.map((edge) => edge.Reversed()) : edges;
  });
  // The pieces may be wound as the source's face was before it was flipped.
  const isWoundAlike = !own[0].some((edge) => onPieces.get(edge)?.IsEqual(edge));
  const loops = loopsOf(kernel, [...own.flat(), ...added.map((edge) => (isWoundAlike ? edge : edge.Reversed()))]);
  if (loops?.length !== 0) return loops && maker.faceWithin(surface, loops, face)?.shape;

  // A whole sphere or torus.
  const whole = new kernel.BRepBuilderAPI_MakeFace_8(surface.handle, PRECISION).Face();
  return isReversed(source.faces[face.id].shape) === !face.turned ? whole.Reversed() : whole;
}

function namedEdges(kernel: Kernel, { loops }: Face, source: SourcePart): (edge: Shape) => boolean {
  const named = new ShapeMap<boolean>(kernel);
  for (const { edge } of loops.flat()) if (edge in source.edges) named.set(source.edges[edge], true);
  return (edge) => named.get(edge) === true;
}

function isPlugged(kernel: Kernel, wire: Shape, isKept: (edge: Shape) => boolean): boolean {
  const edges = boundingEdges(kernel, wire);
  return edges.length > 0 && !edges.some(isKept);
}

/** Chains the edges that come once. Those that come twice lie between two regions, or are seams. */
export function loopsOf(kernel: Kernel, edges: Shape[]): Shape[][] | undefined {
  const uses = new ShapeMap<Shape[]>(kernel);
  for (const edge of edges) uses.ensure(edge, () => []).push(kernel.TopoDS.Edge_1(edge));
  const leaving = new ShapeMap<Shape[]>(kernel);
  for (const [edge] of uses.values.filter(({ length }) => length === 1)) {
    leaving.ensure(kernel.TopExp.FirstVertex(edge, true), () => []).push(edge);
  }
  const loops: Shape[][] = [];
  for (const list of leaving.values) {
    while (list.length > 0) {
      const loop: Shape[] = [];
      for (let next: Shape[] | undefined = list; loop.length === 0 || next !== list;) {
        const edge: Shape | undefined = next?.pop();
        if (!edge) return undefined;
        loop.push(edge);
        next = leaving.get(kernel.TopExp.LastVertex(edge, true));
      }
      loops.push(loop);
    }
  }
  return loops;
}
