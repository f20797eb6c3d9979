/** From the kernel's triangulation of a face to its mesh. */
import type { Surface, Vec3 } from '@polypatch/core';
import {
  exactProbe,
  type Fineness,
  flatten,
  flipMesh,
  refine,
  surfaceFrom,
  type SurfaceVertex,
  unflatten,
  type Uv,
  vertexNormals,
  withoutCollapsed,
} from '@polypatch/core/internal';
import { ensure } from '../assembly/collections.js';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { addressOf } from '../kernel/scope.js';
import { isReversed, type Shape } from '../shapes/explore.js';
import { isMirrored } from '../shapes/placement.js';
import type { FaceMesh } from './face-mesh.js';
import type { Triangulation } from './triangulation.js';

/** Refines the triangles, since the kernel only aims at the tolerance, and adds the normals. */
export function finishMesh(kernel: Kernel, face: Shape, triangulation: Triangulation, fineness: Fineness): FaceMesh {
  const points = unflatten(triangulation.positions);
  const hasSurface = triangulation.uv.length > 0 && kernel.BRep_Tool.IsGeometric_1(face);
  const refined = hasSurface
    ? attempt(kernel, () => refineOnSurface(kernel, face, triangulation, fineness))
    : undefined;
  const vertices =
    refined?.vertices ??
    vertexNormals(points, triangulation.triangles).map((normal, i) => ({ point: points[i], normal }));
  const mesh = compacted(
    vertices.map(({ point, normal }, i) => ({ point: points[i] ?? point, normal })),
    refined?.triangles ?? triangulation.triangles,
  );
  return isReversed(face) !== isMirrored(face) ? flipMesh(mesh) : mesh;
}

function refineOnSurface(
  kernel: Kernel,
  face: Shape,
  { uv, triangles }: Triangulation,
  fineness: Fineness,
): { vertices: SurfaceVertex[]; triangles: number[] } {
  const nodes = Array.from({ length: uv.length / 2 }, (_, i): Uv => [uv[2 * i], uv[2 * i + 1]]);
  const middle = [0, 1].map((k) => nodes.reduce((sum, node) => sum + node[k], 0) / nodes.length) as Uv;
  const surface = kernelSurface(kernel, face, middle);
  const vertices = nodes.map((node) => ({ uv: node, point: surface.point(...node), normal: surface.normal(...node) }));
  return {
    vertices,
    triangles: refine(surface, vertices, triangles, fineness.tolerance, exactProbe(surface, fineness)),
  };
}

/** A face's surface as the kernel evaluates it, whatever its kind. */
function kernelSurface(kernel: Kernel, face: Shape, inside: Uv): Surface {
  const adaptor = new kernel.BRepAdaptor_Surface_2(face, false);
  const results = [new kernel.gp_Pnt_1(), new kernel.gp_Vec_1(), new kernel.gp_Vec_1()];
  const addresses = results.map((result) => addressOf(result) / Float64Array.BYTES_PER_ELEMENT);
  return surfaceFrom((u, v, out) => {
    adaptor.D1(u, v, results[0], results[1], results[2]);
    const heap: Float64Array = kernel.HEAPF64;
    for (let i = 0; i < 9; i++) out[i] = heap[addresses[(i / 3) | 0] + (i % 3)];
  }, inside);
}

/** Drops the triangles that have collapsed, as at a pole, and the vertices that none uses. */
function compacted(vertices: { point: Vec3; normal: Vec3 }[], triangles: number[]): FaceMesh {
  const points = vertices.map(({ point }) => point);
  const kept = new Map<number, number>();
  const indices = withoutCollapsed(triangles, points).map((corner) => ensure(kept, corner, () => kept.size));
  const used = [...kept.keys()].map((vertex) => vertices[vertex]);
  return {
    positions: flatten(used.map(({ point }) => point)),
    normals: flatten(used.map(({ normal }) => normal)),
    indices: Uint32Array.from(indices),
  };
}
