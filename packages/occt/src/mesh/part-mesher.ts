import { type Fineness, flipMesh } from '@polypatch/core/internal';
import { minorArcOf } from '../curves/minor-arc.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Shape } from '../shapes/explore.js';
import { splitCrowded } from './crowding.js';
import { crumplingOf, enclosesNothing, type FaceDraft, MISSING, PARTIAL, type PartDraft } from './drafts.js';
import { type SharedEdge, walk } from './edges.js';
import { type FaceMesh, isBoundedBy } from './face-mesh.js';
import { edgeFinenessOf, finer } from './fineness.js';
import { meshInKernel } from './kernel-mesher.js';
import { meshOnSurface } from './own-mesher.js';

/** The kernel's polylines can make a neighbour fail, which then goes to the kernel too. That is followed so far. */
const KERNEL_ROUNDS = 3;

/** Each round quarters the sag of the crowded segments. Edges that coincide would double for ever, so growth is bounded. */
const SEPARATION = { rounds: 10, growth: 8, vertices: 5000 };

/**
 * Completes the meshes of a part's faces after `meshAllOnSurfaces`, on edges that they share bit for bit. Each step
 * takes only the faces that have failed. The kernel's mesher comes last, as it is much the slowest on a bad face.
 */
export function completeMeshes(
  kernel: Kernel,
  { faces, fineness }: PartDraft,
  diagonal: number,
): { shortenedArcs: number } {
  const mesher = new PartMesher(kernel, faces, fineness);
  for (const face of faces) mesher.adopt(face, face.mesh);
  mesher.separateEdges();
  mesher.becomeLenient();
  // A face with two wrong arcs can be meshed only once both are mended, so the first pass may leave one.
  const shortenedArcs = mesher.shortenArcs() + mesher.shortenArcs();
  mesher.divideFiner();
  mesher.askKernel(diagonal);
  return { shortenedArcs };
}

class PartMesher {
  private isLenient = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly faces: FaceDraft[],
    private readonly fineness: Fineness,
  ) {}

  adopt(face: FaceDraft, mesh: FaceMesh | undefined): void {
    face.mesh = mesh;
    if (mesh) face.fault = crumplingOf(mesh, this.fineness);
    else face.fault = !mayBeWhole(face) && enclosesNothing(face) ? 0 : MISSING;
  }

  private remesh(faces: FaceDraft[]): void {
    for (const face of faces) {
      const mesh = meshOnSurface(this.kernel, face, this.fineness, this.isLenient);
      this.adopt(face, mesh ?? (this.isLenient ? this.meshBackwards(face) : undefined));
    }
  }

  private meshBackwards(face: FaceDraft): FaceMesh | undefined {
    const loops = face.loops.map((loop) => loop.map((use) => ({ ...use, reversed: !use.reversed })).reverse());
    const mesh = meshOnSurface(this.kernel, { ...face, loops }, this.fineness, false);
    // Either the loops or the side of the surface is wrong, and the neighbours tell which.
    if (mesh && this.agreesWithNeighbours(face)) return flipMesh(mesh);
    if (mesh) face.loops = loops;
    return mesh;
  }

  /** Whether a face has neighbours, and runs along the edges that it has in common with them against their direction. */
  private agreesWithNeighbours(face: FaceDraft): boolean {
    const own = new Map(face.loops.flat().map(({ edge, reversed }) => [edge, reversed]));
    const others = this.faces
      .flatMap((other) => (other === face ? [] : other.loops.flat()))
      .filter(({ edge }) => own.has(edge));
    return others.length > 0 && others.every(({ edge, reversed }) => own.get(edge) !== reversed);
  }

  /** Divides edges more finely just where they nearly touch. Where that does not help, they stay as they were. */
  separateEdges(faces = this.failed()): void {
    const changed = new Set<SharedEdge>();
    for (const face of faces) {
      const edges = [...edgesOf([face])];
      const before = edges.map(({ polyline }) => polyline);
      const count = (): number => edges.reduce((sum, { polyline }) => sum + (polyline?.points.length ?? 0), 0);
      const limit = Math.min(SEPARATION.growth * count(), SEPARATION.vertices);
      for (
        let round = 0;
        round < SEPARATION.rounds && face.fault > 0 && count() < limit && splitCrowded(edges);
        round++
      ) {
        this.remesh([face]);
      }
      edges.forEach((edge, i) => {
        if (edge.polyline?.points.length === before[i]?.points.length) return;
        if (face.fault > 0) edge.polyline = before[i];
        changed.add(edge);
      });
    }
    this.remesh(this.facesOn(changed));
  }

  /** From now on, a sliver may be closed off its surface, and loops may run the wrong way round. */
  becomeLenient(): void {
    this.isLenient = true;
    this.remesh(this.failed().filter(({ mesh }) => !mesh));
  }

  /** Takes an arc the short way round its circle if the faces on it can then be meshed. Returns how many it took so. */
  shortenArcs(): number {
    let count = 0;
    for (const edge of edgesOf(this.failed())) {
      const [major, minor] = [edge.shape, minorArcOf(this.kernel, edge.shape)];
      const beside = minor ? this.facesOn(new Set([edge])) : [];
      if (beside.every(({ fault }) => fault === 0)) continue;
      const use = (shape: Shape): void => {
        edge.shape = shape;
        edge.divide(edgeFinenessOf(this.fineness));
        this.remesh(beside);
      };
      use(minor);
      this.separateEdges(beside.filter(({ fault }) => fault > 0));
      if (beside.every(({ fault }) => fault === 0)) count++;
      else use(major);
    }
    return count;
  }

  divideFiner(): void {
    const fineness = finer(edgeFinenessOf(this.fineness));
    const changed = [...edgesOf(this.failed())].filter((edge) => edge.divide(fineness));
    this.remesh(this.facesOn(new Set(changed)));
  }

  askKernel(diagonal: number): void {
    const left = new Set<FaceDraft>();
    for (let round = 0; round < KERNEL_ROUNDS; round++) {
      const added = this.faces.filter((face) => face.fault > 0 && !left.has(face));
      if (added.length === 0) return;
      for (const face of added) left.add(face);
      const meshes = meshInKernel(this.kernel, [...left], this.fineness, diagonal);
      this.remesh(this.facesOn(edgesOf([...left])));
      [...left].forEach((face, i) => {
        const mesh = meshes[i];
        const isWhole = mesh && (face.loops.length === 0 || isBoundedBy(mesh, face.loops.flat().map(walk)));
        const fault = isWhole ? crumplingOf(mesh, this.fineness) : mesh ? PARTIAL : MISSING;
        if (fault < face.fault || !face.surface) Object.assign(face, { mesh, fault });
      });
    }
  }

  /** The faces that core's mesher has tried, without success. */
  private failed(): FaceDraft[] {
    return this.faces.filter(({ surface, fault }) => surface && fault > 0);
  }

  private facesOn(edges: Set<SharedEdge>): FaceDraft[] {
    if (edges.size === 0) return [];
    return this.faces.filter(({ loops }) => loops.some((loop) => loop.some(({ edge }) => edges.has(edge))));
  }
}

/** On a closed surface, a boundary that encloses nothing may be the seam of a face that is the whole surface. */
const mayBeWhole = ({ surface, loops }: FaceDraft): boolean =>
  !['plane', 'cylinder', 'cone', 'extrusion'].includes(surface?.data.kind ?? '') &&
  loops.flat().some(({ edge }) => !edge.isDegenerate);

const edgesOf = (faces: FaceDraft[]): Set<SharedEdge> =>
  new Set(faces.flatMap(({ loops }) => loops.flat().map(({ edge }) => edge)));
