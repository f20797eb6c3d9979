/** Meshing a face with core's mesher, on the vertices of its edges. */
import type { ExactSurface, Vec3 } from '@polypatch/core';
import {
  boxOf,
  diagonal,
  type Fineness,
  flipMesh,
  MESH_FACES,
  meshTrimmed,
  shareOut,
  type Outline,
  type Uv,
} from '@polypatch/core/internal';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { isReversed, type Shape } from '../shapes/explore.js';
import { isMirrored } from '../shapes/placement.js';
import { splitApex } from './apex.js';
import type { FaceDraft, PartDraft } from './drafts.js';
import { type EdgeUse, walk } from './edges.js';
import { type FaceMesh, isBoundedBy } from './face-mesh.js';
import { meshSliver } from './sliver.js';

/** The arguments of core's mesher. */
type Trimming = [surface: ExactSurface, loops: Outline[], fineness: Fineness, sense: 1 | -1];

/** Returns nothing if a loop has a gap, the loops cross as polygons, or they bound no region of the surface. */
export function meshOnSurface(
  kernel: Kernel,
  face: FaceDraft,
  fineness: Fineness,
  acceptsSliver: boolean,
): FaceMesh | undefined {
  const trimming = trimmingOf(kernel, face, fineness);
  return trimming && checkedMesh(face, trimming, meshTrimmed(...trimming), acceptsSliver);
}

/**
 * The first try at every face of some parts, which is most of all meshing. It needs no kernel, so other threads may
 * take a share.
 *
 * @param onProgress Is told the number of triangles so far, and may throw to stop the work.
 */
export function meshAllOnSurfaces(kernel: Kernel, parts: PartDraft[], onProgress?: (triangles: number) => void): void {
  const faces = parts.flatMap((part) => part.faces);
  const trimmings = parts.flatMap((part) => part.faces.map((face) => trimmingOf(kernel, face, part.fineness)));
  let [index, triangles] = [0, 0];
  for (const trimmed of shareOut(MESH_FACES, trimmings, faces.length)) {
    const [face, trimming] = [faces[index], trimmings[index++]];
    face.mesh = trimming && checkedMesh(face, trimming, trimmed, false);
    triangles += (face.mesh?.indices.length ?? 0) / 3;
    onProgress?.(triangles);
  }
}

const curvedLoopsOf = ({ loops }: FaceDraft): EdgeUse[][] =>
  loops.map((loop) => loop.filter(({ edge }) => !edge.isDegenerate)).filter(({ length }) => length > 0);

function trimmingOf(kernel: Kernel, face: FaceDraft, fineness: Fineness): Trimming | undefined {
  const curved = curvedLoopsOf(face);
  if (!face.surface || !curved.every(isClosed)) return undefined;
  const { data, sense } = face.surface;
  const outlines = curved.map((loop) => loop.flatMap((use) => outlineOf(kernel, face.shape, data, use)));
  return [data, outlines, fineness, isReversed(face.shape) ? (-sense as 1 | -1) : sense];
}

function checkedMesh(
  face: FaceDraft,
  [data, outlines, fineness, sense]: Trimming,
  trimmed: ReturnType<typeof meshTrimmed>,
  acceptsSliver: boolean,
): FaceMesh | undefined {
  const curved = curvedLoopsOf(face);
  const isSound = trimmed && isBoundedBy(trimmed, curved.flat().map(walk));
  let mesh: FaceMesh | undefined = isSound ? trimmed : undefined;
  // A sliver that runs the wrong way round would be taken for a slit in the whole of a sphere or torus.
  if (outlines.length === 1 && (!mesh || trimmed?.loops[0].edges.includes(null)) && !hasSeam(curved[0])) {
    const ring = outlines[0].map(({ start }) => start);
    if (mesh ? isSlit(ring, fineness.tolerance) : acceptsSliver)
      mesh = meshSliver(ring, { data, sense }, fineness.tolerance) ?? mesh;
  }
  if (!mesh) return undefined;
  const { positions, normals, indices } = data.kind === 'cone' ? splitApex(mesh, data) : mesh;
  return isMirrored(face.shape) ? flipMesh({ positions, normals, indices }) : { positions, normals, indices };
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
