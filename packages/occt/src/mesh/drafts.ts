/** The faces and edges of a part, ready to be meshed, and how good a face's mesh is. */
import { type Fineness, SIDE_ANGLE } from '@polypatch/core/internal';
import type { Kernel } from '../kernel/kernel.js';
import { UNTRACKED } from '../kernel/scope.js';
import { isReversed, type Shape } from '../shapes/explore.js';
import { loopsOf } from '../shapes/loops.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourcePart } from '../source/source.js';
import { convertSurface, type FaceSurface } from '../surfaces/convert-surface.js';
import { type EdgeUse, SharedEdge, walk } from './edges.js';
import { crumpledFraction, emptyMesh, type FaceMesh, isBoundedBy, isWide } from './face-mesh.js';
import { edgeFinenessOf } from './fineness.js';

export interface FaceDraft {
  shape: Shape;
  /** Absent for an offset surface, and for a face that is only a mesh. */
  surface: FaceSurface | undefined;
  loops: EdgeUse[][];
  /** Absent if the face has no triangles. */
  mesh?: FaceMesh;
  /** 0 for a sound mesh. Up to 1, the fraction of it that is crumpled. Else `PARTIAL` or `MISSING`. */
  fault: number;
}

export const [PARTIAL, MISSING] = [2, 3];

export interface PartDraft {
  faces: FaceDraft[];
  edges: SharedEdge[];
  fineness: Fineness;
}

/** A few slivers on edge do no harm. A mesh with more of its area out of line than this is tried again. */
const MAX_CRUMPLED = 0.02;

/** Divides the edges, and reads the faces' loops and surfaces. */
export function draftPart(kernel: Kernel, source: SourcePart, fineness: Fineness): PartDraft {
  const edges = new ShapeMap<SharedEdge>(kernel);
  source.edges.forEach((shape, id) => edges.set(shape, new SharedEdge(kernel, id, shape)));
  for (const edge of edges.values) edge.divide(edgeFinenessOf(fineness));
  const useOf = (shape: Shape): EdgeUse => ({
    edge: edges.get(shape) as SharedEdge,
    shape,
    reversed: isReversed(shape),
  });
  const faces = source.faces.map(({ shape }): FaceDraft => {
    const loops = loopsOf(kernel, UNTRACKED, shape).map((loop) => loop.map(useOf));
    return { shape, loops, surface: convertSurface(kernel, shape, loops.flat().flatMap(walk)), fault: MISSING };
  });
  if (fineness.angle) {
    // Beside an edge that is coarser than the rows inside a doubly curved face, triangles would tilt past the angle.
    const matched = edgeFinenessOf({ ...fineness, angle: SIDE_ANGLE * fineness.angle });
    const round = faces.filter(({ surface }) => ['sphere', 'torus', 'revolution'].includes(surface?.data.kind ?? ''));
    for (const edge of new Set(round.flatMap(({ loops }) => loops.flat().map((use) => use.edge)))) edge.divide(matched);
  }
  return { faces, edges: edges.values, fineness };
}

/** The fault of a mesh that fills its loops. A face that is narrower than the tolerance has no shape to miss. */
export function crumplingOf(mesh: FaceMesh, { tolerance }: Fineness): number {
  const fraction = crumpledFraction(mesh);
  return fraction > MAX_CRUMPLED && isWide(mesh, tolerance) ? fraction : 0;
}

/** Whether a boundary comes back the way it went. Writers leave such faces, and they leave no gap. */
export const enclosesNothing = ({ loops }: FaceDraft): boolean =>
  loops.length > 0 && isBoundedBy(emptyMesh(), loops.flat().map(walk));
