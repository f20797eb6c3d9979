/** Sharing out the faces of a part between the kernel's mesher and our own for flat faces. */
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { UNTRACKED } from '../kernel/scope.js';
import { isReversed, type Shape } from '../shapes/explore.js';
import { loopsOf } from '../shapes/loops.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourcePart } from '../source/source.js';
import { type EdgeUse, SharedEdge } from './edges.js';
import { finenessOf } from './fineness.js';
import { meshFlatFace } from './flat.js';
import { meshFaces } from './mesher.js';
import { Surface } from './surface.js';
import type { Draft } from './triangulation.js';

export interface FaceDraft {
  shape: Shape;
  /** Nothing for a face that is only a mesh. */
  surface: Surface | undefined;
  loops: EdgeUse[][];
  /** Nothing if the face has no triangles. */
  draft?: Draft & { deflection: number; isWhole: boolean };
}

interface PartDraft {
  faces: FaceDraft[];
  edges: SharedEdge[];
}

interface Outline extends Pick<FaceDraft, 'shape' | 'surface'> {
  loops: Shape[][];
}

/** The first triangles of each face, on edges that the faces share bit for bit. */
export function draftFaces(kernel: Kernel, source: SourcePart, tolerance: number): PartDraft {
  const outlines = source.faces.map(({ shape }) => outlineOf(kernel, shape));
  let flat = [...outlines.keys()].filter((id) => outlines[id].surface?.isPlane);
  for (let isFirstTry = true; ; isFirstTry = false) {
    const part = draftPart(kernel, source, outlines, new Set(flat), tolerance);
    const done = flat.filter((id) => part.faces[id].draft);
    if (done.length === flat.length) return part;
    // The kernel takes over what we could not do. It may move the edges of those faces, so all is done again.
    flat = isFirstTry ? done : [];
  }
}

function outlineOf(kernel: Kernel, shape: Shape): Outline {
  const surface = kernel.BRep_Tool.IsGeometric_1(shape) ? attempt(kernel, () => new Surface(kernel, shape)) : undefined;
  return { shape, surface, loops: loopsOf(kernel, UNTRACKED, shape) };
}

/** @param flat The faces that we mesh ourselves. */
function draftPart(
  kernel: Kernel,
  source: SourcePart,
  outlines: Outline[],
  flat: Set<number>,
  tolerance: number,
): PartDraft {
  const edges = new ShapeMap<SharedEdge>(kernel);
  source.edges.forEach((shape, id) => edges.set(shape, new SharedEdge(kernel, id, shape, tolerance)));
  const useOf = (shape: Shape): EdgeUse => ({ edge: edges.get(shape) as SharedEdge, reversed: isReversed(shape) });
  const faces = outlines.map((face): FaceDraft => ({ ...face, loops: face.loops.map((loop) => loop.map(useOf)) }));

  // These go first, as a curved face has its own needs of its edges.
  const others = [...faces.keys()].filter((id) => !flat.has(id));
  const meshes = meshFaces(
    kernel,
    others.map((id) => ({ shape: faces[id].shape, edges: outlines[id].loops.flat() })),
    finenessOf(tolerance, source.diagonal),
  );
  meshes.forEach((meshed, i) => {
    const face = faces[others[i]];
    const uses = face.loops.flat();
    meshed?.chains.forEach((chain, k) => chain && uses[k].edge.snap(meshed, chain));
    face.draft = meshed;
  });

  for (const id of flat) {
    const { shape, surface, loops } = faces[id];
    const draft = surface && meshFlatFace(surface, loops, isReversed(shape));
    faces[id].draft = draft && { ...draft, deflection: 0, isWhole: true };
  }
  return { faces, edges: edges.values };
}
