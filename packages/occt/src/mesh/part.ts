import type { Face, OrientedEdge, Part } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import { isMirrored } from '../shapes/placement.js';
import type { SourcePart } from '../source/source.js';
import { enclosesNothing, PARTIAL, type PartDraft } from './drafts.js';
import type { EdgeUse } from './edges.js';
import { addExactGeometry } from './exact-geometry.js';
import { emptyMesh, isWide } from './face-mesh.js';
import { completeMeshes } from './part-mesher.js';

/** A face with more of its area out of line with its surface than this is visibly wrong, if it is so many tolerances wide. */
const VISIBLE = { crumpling: 0.1, width: 5 };

/** What a person should know about a mesh, one sentence each. */
export interface Remarks {
  /** Faces whose mesh is missing, wholly or in part. */
  failures: string[];
  /** Faults of the source that leave no gap in the mesh. */
  notes: string[];
}

/** Makes a part of a draft whose faces have had their first try, and adds to the remarks. */
export function meshPart(
  kernel: Kernel,
  source: SourcePart,
  draft: PartDraft,
  curves: 'free' | 'all',
  { failures, notes }: Remarks,
): Part {
  const { faces: drafts, edges, fineness } = draft;
  const { shortenedArcs } = completeMeshes(kernel, draft, source.diagonal);
  if (shortenedArcs > 0) {
    notes.push(
      `${source.name} has arcs that go the wrong way round their circles. ${shortenedArcs} are meshed the short way.`,
    );
  }
  const faces = source.faces.map(({ shape, name, colour, closedShell }, id): Face => {
    const { loops, mesh = emptyMesh(), fault, surface } = drafts[id];
    const isLost = mesh.indices.length === 0 && !enclosesNothing(drafts[id]);
    const title = `face ${name ?? id} of ${source.name}`;
    if (isLost) failures.push(`The kernel could not mesh ${title}.`);
    else if (fault === PARTIAL && mesh.indices.length > 0)
      failures.push(`The kernel could mesh only a part of ${title}.`);
    else if (surface && fault > VISIBLE.crumpling && fault <= 1 && isWide(mesh, VISIBLE.width * fineness.tolerance)) {
      notes.push(`The mesh of ${title} folds over itself.`);
    }
    if (!isLost) for (const { edge } of loops.flat()) edge.faces.push(id);
    const known = {
      ...(name && { name }),
      ...(colour && { colour }),
      ...(closedShell !== undefined && { inClosedShell: true }),
    };
    const normals = new Float32Array(mesh.normals);
    return { id, ...known, ...mesh, normals, loops: orientedLoops(loops, isMirrored(shape)) };
  });

  const part = {
    name: source.name,
    ...(source.colour && { colour: source.colour }),
    faces,
    edges: edges.flatMap((edge) => edge.toEdge(curves === 'all' || edge.faces.length === 1) ?? []),
  };
  addExactGeometry(part, drafts, curves === 'all');
  return part;
}

/** A mirror puts the face on the right of its loops, so those are walked backwards. */
function orientedLoops(loops: EdgeUse[][], backwards: boolean): OrientedEdge[][] {
  return loops
    .map((loop) => (backwards ? loop.toReversed() : loop).filter(({ edge }) => edge.polyline))
    .filter((loop) => loop.length > 0)
    .map((loop) => loop.map(({ edge, reversed }) => ({ edge: edge.id, reversed: reversed !== backwards })));
}
