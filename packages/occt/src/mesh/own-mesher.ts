/** Meshing a face with core's mesher, on the vertices of its edges. */
import type { ExactSurface, Vec3 } from '@polypatch/core';
import { boxOf, diagonal, type Fineness, flipMesh, meshTrimmed, type Outline, type Uv } from '@polypatch/core/internal';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { isReversed, type Shape } from '../shapes/explore.js';
import { isMirrored } from '../shapes/placement.js';
import { splitApex } from './apex.js';
import type { FaceDraft } from './drafts.js';
import { type EdgeUse, walk } from './edges.js';
import { type FaceMesh, isBoundedBy } from './face-mesh.js';
import { meshSliver } from './sliver.js';

/** Returns nothing if a loop has a gap, the loops cross as polygons, or they bound no region of the surface. */
export function meshOnSurface(
  kernel: Kernel,
  { shape: face, surface: converted, loops }: FaceDraft,
  fineness: Fineness,
  acceptsSliver: boolean,
): FaceMesh | undefined {
  if (!converted) return undefined;
  const { data, sense } = converted;
  const curved = loops.map((loop) => loop.filter(({ edge }) => !edge.isDegenerate)).filter(({ length }) => length > 0);
  if (!curved.every(isClosed)) return undefined;
  const outlines = curved.map((loop) => loop.flatMap((use) => outlineOf(kernel, face, data, use)));
  const surface = { data, sense: isReversed(face) ? (-sense as 1 | -1) : sense };
  const trimmed = meshTrimmed(data, outlines, fineness, surface.sense);
  const isSound = trimmed && isBoundedBy(trimmed, curved.flat().map(walk));
  let mesh: FaceMesh | undefined = isSound ? trimmed : undefined;
  // A sliver that runs the wrong way round would be taken for a slit in the whole of a sphere or torus.
  if (outlines.length === 1 && (!mesh || trimmed?.loops[0].edges.includes(null)) && !hasSeam(curved[0])) {
    const ring = outlines[0].map(({ start }) => start);
    if (mesh ? isSlit(ring, fineness.tolerance) : acceptsSliver)
      mesh = meshSliver(ring, surface, fineness.tolerance) ?? mesh;
  }
  if (!mesh) return undefined;
  const { positions, normals, indices } = data.kind === 'cone' ? splitApex(mesh, data) : mesh;
  return isMirrored(face) ? flipMesh({ positions, normals, indices }) : { positions, normals, indices };
}

const hasSeam = (loop: EdgeUse[]): boolean => new Set(loop.map(({ edge }) => edge)).size < loop.length;

/** A loop that is this many tolerances long, and yet nowhere wider than one, is no small round hole. */
const SLIT_LENGTH = 10;

const isSlit = (ring: Vec3[], tolerance: number): boolean => diagonal(boxOf(ring)) > SLIT_LENGTH * tolerance;

function isClosed(loop: EdgeUse[]): boolean {
  const runs = loop.map(walk);
  const meets = (run: Vec3[], next: Vec3[]): boolean =>
    run.length > 0 && run[run.length - 1].every((value, k) => value === next[0]?.[k]);
  return runs.every((run, i) => meets(run, runs[(i + 1) % runs.length]));
}

function outlineOf(kernel: Kernel, face: Shape, surface: ExactSurface, use: EdgeUse): Outline {
  const uv = surface.kind === 'nurbs' ? attempt(kernel, () => alongPcurve(kernel, face, use)) : undefined;
  return walk(use)
    .slice(0, -1)
    .map((start, i) => ({ start, edge: use.edge.id, uv: uv?.[i] }));
}

/** Where the source has an edge's vertices in the face's domain. Projection cannot tell the two sides of a seam apart. */
function alongPcurve(kernel: Kernel, face: Shape, { edge, shape, reversed }: EdgeUse): Uv[] {
  const pcurve = new kernel.BRepAdaptor_Curve2d_2(shape, face);
  const point = new kernel.gp_Pnt2d_1();
  const uv = (edge.polyline?.parameters ?? []).map((t): Uv => (pcurve.D0(t, point), [point.X(), point.Y()]));
  return reversed ? uv.reverse() : uv;
}
