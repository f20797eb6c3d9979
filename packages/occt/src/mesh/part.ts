import type { Face, Mesh, OrientedEdge, Part } from '@polypatch/core';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { UNTRACKED } from '../kernel/scope.js';
import { isReversed, type Shape } from '../shapes/explore.js';
import { loopsOf } from '../shapes/loops.js';
import { isMirrored } from '../shapes/placement.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourcePart } from '../source/source.js';
import { SharedEdge } from './edges.js';
import { finenessOf } from './fineness.js';
import { finishMesh } from './finish.js';
import { type Meshed, meshFaces } from './mesher.js';
import { MEASURED_SHARE, refine } from './refine.js';
import { Surface } from './surface.js';

interface Use {
  edge: SharedEdge;
  reversed: boolean;
}

/** Meshes a part so that neighbouring faces share their edge's vertices bit for bit. Warns of faces that stay open. */
export function meshPart(
  kernel: Kernel,
  source: SourcePart,
  tolerance: number,
  curves: 'free' | 'all',
  warnings: string[],
): Part {
  const edges = new ShapeMap<SharedEdge>(kernel);
  source.edges.forEach((shape, id) => edges.set(shape, new SharedEdge(kernel, id, shape, tolerance)));
  const loopShapes = source.faces.map(({ shape }) => loopsOf(kernel, UNTRACKED, shape));
  const loops = loopShapes.map((face) =>
    face.map((loop) =>
      loop.map((shape): Use => ({ edge: edges.get(shape) as SharedEdge, reversed: isReversed(shape) })),
    ),
  );
  const meshes = meshFaces(
    kernel,
    source.faces.map(({ shape }, id) => ({ shape, edges: loopShapes[id].flat() })),
    finenessOf(tolerance, source.diagonal),
  );
  meshes.forEach((meshed, id) => {
    const uses = loops[id].flat();
    meshed?.chains.forEach((chain, i) => chain && uses[i].edge.snap(meshed, chain));
  });

  const faces = source.faces.map(({ shape, name, colour, closedShell }, id): Face => {
    const mesh = surfaceMesh(kernel, shape, meshes[id], tolerance);
    const uses = loops[id].flat();
    const isLost = mesh.indices.length === 0 && !enclosesNothing(uses);
    const title = `face ${name ?? id} of ${source.name}`;
    if (isLost) warnings.push(`The kernel could not mesh ${title}.`);
    else if (mesh.indices.length > 0 && !meshes[id]?.isWhole)
      warnings.push(`The kernel could mesh only a part of ${title}.`);
    if (!isLost) for (const { edge } of uses) edge.faces.push(id);
    const known = {
      ...(name && { name }),
      ...(colour && { colour }),
      ...(closedShell !== undefined && { inClosedShell: true }),
    };
    return { id, ...known, ...mesh, loops: orientedLoops(loops[id], isMirrored(shape)) };
  });

  return {
    name: source.name,
    ...(source.colour && { colour: source.colour }),
    faces,
    edges: edges.values.flatMap((edge) => edge.toEdge(curves === 'all' || edge.faces.length === 1) ?? []),
  };
}

function surfaceMesh(kernel: Kernel, face: Shape, meshed: Meshed | undefined, tolerance: number): Mesh {
  if (!meshed) return { positions: new Float64Array(), normals: new Float32Array(), indices: new Uint32Array() };
  const isFlipped = isReversed(face) !== isMirrored(face);
  const onSurface = (): Mesh => {
    const surface = new Surface(kernel, face);
    if (!surface.isPlane && meshed.deflection > MEASURED_SHARE * tolerance) refine(meshed, surface, tolerance);
    return finishMesh(meshed, surface, isFlipped);
  };
  const hasSurface = meshed.uv.length > 0 && kernel.BRep_Tool.IsGeometric_1(face);
  return (hasSurface ? attempt(kernel, onSurface) : undefined) ?? finishMesh(meshed, undefined, isFlipped);
}

/** Whether a boundary comes back the way it went. Writers leave such faces, and they leave no gap. */
function enclosesNothing(uses: Use[]): boolean {
  const odd = new Set<string>();
  for (const points of uses.map(({ edge }) => edge.points() ?? [])) {
    for (let i = 3; i < points.length; i += 3) {
      const [from, to] = [points.slice(i - 3, i).join(), points.slice(i, i + 3).join()].sort();
      if (from !== to && !odd.delete(`${from} ${to}`)) odd.add(`${from} ${to}`);
    }
  }
  return uses.length > 0 && odd.size === 0;
}

/** A mirror puts the face on the right of its loops, so those are walked backwards. */
function orientedLoops(loops: Use[][], backwards: boolean): OrientedEdge[][] {
  return loops
    .map((loop) => (backwards ? loop.toReversed() : loop).filter(({ edge }) => edge.points()))
    .filter((loop) => loop.length > 0)
    .map((loop) => loop.map(({ edge, reversed }) => ({ edge: edge.id, reversed: reversed !== backwards })));
}
