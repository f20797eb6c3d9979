/** The kernel's mesher, for the few faces that core's cannot mesh. It divides their edges its own way. */
import { DEFAULT_ANGLE, type Fineness, sumBy, vectorAt } from '@polypatch/core/internal';
import { allocationsFor, Allowance, STOPPED } from '../kernel/allowance.js';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { compoundOf, type Shape } from '../shapes/explore.js';
import type { EdgeUse, Polyline, SharedEdge } from './edges.js';
import type { FaceMesh } from './face-mesh.js';
import { finishMesh } from './finish.js';
import { triangulationOf } from './triangulation.js';

/** The mesher refuses a tolerance below the kernel's precision. */
const MIN_TOLERANCE = 2e-7;

/** Below this fraction of the diagonal, the mesher's time grows much faster than its triangles. Refinement does the rest. */
const MIN_INTERIOR_TOLERANCE = 2e-4;

/**
 * The mesh of each face, or nothing for one that has no triangles or on which the mesher had to be stopped. The faces'
 * edges take the mesher's polylines. Any mesh that a face with a surface came with is dropped.
 */
export function meshInKernel(
  kernel: Kernel,
  faces: { shape: Shape; loops: EdgeUse[][] }[],
  fineness: Fineness,
  diagonal: number,
): (FaceMesh | undefined)[] {
  const parameters = Object.assign(new kernel.IMeshTools_Parameters(), {
    Deflection: Math.max(fineness.tolerance, MIN_TOLERANCE),
    DeflectionInterior: Math.max(fineness.tolerance, MIN_INTERIOR_TOLERANCE * diagonal, MIN_TOLERANCE),
    Angle: fineness.angle ?? DEFAULT_ANGLE,
  });
  const run = (shape: Shape, allocations: number): 'done' | 'failed' | 'stopped' => {
    const mesh = (): void =>
      new kernel.BRepMesh_IncrementalMesh_3(shape, parameters, new kernel.Message_ProgressRange_1()).delete();
    const outcome = attempt(kernel, () =>
      new Allowance(kernel, allocations).spend(mesh) === STOPPED ? 'stopped' : 'done',
    );
    if (outcome === 'stopped') kernel.BRepTools.Clean(shape, true);
    return outcome ?? 'failed';
  };
  const all = compoundOf(
    kernel,
    faces.map(({ shape }) => shape),
  );
  kernel.BRepTools.Clean(all, true);
  const vertexCounts = faces.map(({ loops }) => sumBy(loops.flat(), ({ edge }) => edge.polyline?.points.length ?? 0));
  // One face can make the mesher throw or run away, and must not cost the others their mesh. They share the fixed part.
  if (run(all, allocationsFor('mesh', sumBy(vertexCounts, Number))) !== 'done' && faces.length > 1) {
    faces.forEach(({ shape }, i) => run(shape, allocationsFor('mesh', vertexCounts[i] * faces.length) / faces.length));
  }

  const adopted = new Map<SharedEdge, Polyline>();
  return faces.map(({ shape, loops }) => {
    const triangulation = triangulationOf(kernel, shape);
    if (!triangulation) return undefined;
    const { positions } = triangulation;
    for (const { edge, shape: edgeShape } of loops.flat()) {
      const chain = triangulation.chainOf(edgeShape);
      if (!chain) continue;
      const own = { points: chain.nodes.map((node) => vectorAt(positions, node)), parameters: chain.parameters };
      const shared = adopted.get(edge) ?? edge.pinned(own);
      adopted.set(edge, shared);
      if (!edge.isDegenerate) edge.polyline = shared;
      if (shared.points.length !== chain.nodes.length) continue;
      chain.nodes.forEach((node, i) => shared.points[i].forEach((value, k) => (positions[3 * node + k] = value)));
    }
    return finishMesh(kernel, shape, triangulation, fineness);
  });
}
