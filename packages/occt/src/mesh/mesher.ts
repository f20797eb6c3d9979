/** Running the kernel's mesher on a part, and again on the faces where it fails. */
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { compoundOf, type Shape } from '../shapes/explore.js';
import { sideKey } from './editor.js';
import { type Fineness, retriesOf } from './fineness.js';
import { type Chain, type Triangulation, triangulationOf } from './triangulation.js';

/** The mesher refuses a tolerance below the kernel's precision. */
const FINEST = 2e-7;

/** A `TopoDS_Face` and the edges of its loops. */
export interface Outline {
  shape: Shape;
  edges: Shape[];
}

export interface Meshed extends Triangulation {
  /** For each edge of the outline. */
  chains: (Chain | undefined)[];
  /** Whether the triangles reach every edge and leave no gap. */
  isWhole: boolean;
}

/** The mesh of each face, or nothing for one that has no triangles. Any mesh that the shape came with is dropped. */
export function meshFaces(kernel: Kernel, faces: Outline[], fineness: Fineness): (Meshed | undefined)[] {
  if (faces.length === 0) return [];
  const together = (outlines: Outline[]): Shape =>
    compoundOf(
      kernel,
      outlines.map(({ shape }) => shape),
    );
  const all = together(faces);
  const meshAll = (): (Meshed | undefined)[] => {
    // One face can make the mesher throw, and must not cost the others their mesh.
    if (!mesh(kernel, all, fineness)) for (const { shape } of faces) mesh(kernel, shape, fineness);
    return faces.map((face) => read(kernel, face));
  };
  const meshesAlone = (face: Outline, retry: Fineness): boolean => {
    kernel.BRepTools.Clean(face.shape, true);
    return mesh(kernel, face.shape, retry) && Boolean(read(kernel, face)?.isWhole);
  };

  kernel.BRepTools.Clean(all, true);
  for (const face of faces) attempt(kernel, () => storePlanarCurves(kernel, face));
  const first = meshAll();
  const failed = faces.filter((face, i) => !first[i]?.isWhole && kernel.BRep_Tool.IsGeometric_1(face.shape));
  const retries = retriesOf(fineness);
  const needed = failed.map((face) => retries.findIndex((retry) => meshesAlone(face, retry)));
  if (needed.every((index) => index < 0)) return first;

  // The mesher keeps a mesh that is finer than asked for, and fits the neighbours to its edges.
  kernel.BRepTools.Clean(all, true);
  for (const [index, retry] of [...retries.entries()].reverse()) {
    if (needed.includes(index)) mesh(kernel, together(failed.filter((_, i) => needed[i] >= index)), retry);
  }
  const second = meshAll();
  const wholeCount = (meshes: typeof first): number => meshes.filter((meshed) => meshed?.isWhole).length;
  return wholeCount(second) > wholeCount(first) ? second : first;
}

/** Returns whether the mesher came to an end. */
export function mesh(kernel: Kernel, shape: Shape, { tolerance, inside, angle }: Fineness): boolean {
  const parameters = Object.assign(new kernel.IMeshTools_Parameters(), {
    Deflection: Math.max(tolerance, FINEST),
    DeflectionInterior: Math.max(inside, FINEST),
    Angle: angle,
  });
  const run = (): boolean => {
    new kernel.BRepMesh_IncrementalMesh_3(shape, parameters, new kernel.Message_ProgressRange_1()).delete();
    return true;
  };
  return attempt(kernel, run) ?? false;
}

/** The kernel keeps no curves in the domain of a plane, and its mesher would project each edge several times. */
function storePlanarCurves(kernel: Kernel, { shape, edges }: Outline): void {
  if (!kernel.BRep_Tool.IsGeometric_1(shape)) return;
  if (new kernel.BRepAdaptor_Surface_2(shape, false).GetType() !== kernel.GeomAbs_SurfaceType.GeomAbs_Plane) return;
  for (const edge of edges) kernel.BRepLib.BuildPCurveForEdgeOnPlane_1(edge, shape);
}

function read(kernel: Kernel, { shape, edges }: Outline): Meshed | undefined {
  const triangulation = triangulationOf(kernel, shape);
  if (!triangulation) return undefined;
  const chains = edges.map(triangulation.chainOf);
  return { ...triangulation, chains, isWhole: edges.length === 0 || isBoundedBy(triangulation, chains) };
}

function isBoundedBy({ triangles, positions }: Triangulation, chains: (Chain | undefined)[]): boolean {
  // Every side comes twice if the chains are counted in. Those at a pole have no length, and do not matter.
  const odd = new Set<number>();
  const toggle = (a: number, b: number): void => {
    const key = a < b ? sideKey(a, b) : sideKey(b, a);
    if (
      positions[3 * a] === positions[3 * b] &&
      positions[3 * a + 1] === positions[3 * b + 1] &&
      positions[3 * a + 2] === positions[3 * b + 2]
    )
      return;
    if (!odd.delete(key)) odd.add(key);
  };
  for (let i = 0; i < triangles.length; i++) toggle(triangles[i], triangles[i % 3 === 2 ? i - 2 : i + 1]);
  for (const chain of chains) {
    if (!chain) return false;
    for (let i = 1; i < chain.nodes.length; i++) toggle(chain.nodes[i - 1], chain.nodes[i]);
  }
  return odd.size === 0;
}
