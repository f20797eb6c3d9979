import type { Piece } from '../model/patch.js';
import { type Loop, shellBeside } from '../boundary/loop.js';
import { type HoleBoundary, loopsOfHole } from '../boundary/hole-boundary.js';
import { type Box, overlaps } from '../math/box.js';
import { DisjointSets } from '../math/disjoint-sets.js';
import type { TriangleSet } from '../math/triangle-set.js';
import { triangleOfHalfEdge } from '../mesh/half-edges.js';
import { openSteps } from '../topology/free-edges.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import type { Defect } from './defect.js';
import { type Validation, validatePatch } from './validate-patch.js';
import type { Obstacle, Surroundings } from './intersections.js';

/** A patch that the part has got, oriented like one of its shells. */
export interface PlacedPatch {
  triangles: TriangleSet;
  shell: number;
  /** Set if it was kept in spite of a defect, so that it may pass through its own body. */
  defect?: Defect;
}

/** A part while it is being filled: its mesh, its patches so far, and the bodies into which they join its shells. */
export class RepairState implements Surroundings {
  readonly patches: PlacedPatch[] = [];
  readonly bodies: DisjointSets;
  /** For each shell, how many of its open edges no patch closes. */
  readonly openEdges: number[];
  /** Faces, by index, that have given way to patches or are about to. */
  readonly removedFaces = new Set<number>();

  constructor(
    readonly welded: WeldedMesh,
    readonly tolerance: number,
    /** Whether the faces are themselves patches over a curve network. */
    readonly isNetwork = false,
  ) {
    this.bodies = new DisjointSets(welded.shells.length);
    this.openEdges = welded.shells.map(() => 0);
    for (const { halfEdge } of openSteps(welded)) this.openEdges[welded.shellOf[triangleOfHalfEdge(halfEdge)]]++;
  }

  check(pieces: Piece[], boundary: HoleBoundary): Validation {
    return validatePatch(pieces, loopsOfHole(boundary), this);
  }

  /** Takes in a patch, if it closes its hole. */
  close(boundary: HoleBoundary, { triangles, flips, defect }: Validation): void {
    if (!flips) return;
    const shell = shellBeside(boundary.outer);
    this.patches.push({ triangles, shell, defect });
    loopsOfHole(boundary).forEach((loop, i) => {
      for (const { neighbour } of loop) {
        if (!neighbour) continue;
        this.openEdges[neighbour.shell]--;
        this.bodies.join(shell, neighbour.shell, flips[i]);
      }
    });
  }

  /** Takes a patch out again. The shells that it joined stay oriented alike. */
  reopen(boundary: HoleBoundary, triangles: TriangleSet): void {
    const index = this.patches.findIndex((patch) => patch.triangles === triangles);
    if (index < 0) return;
    this.patches.splice(index, 1);
    for (const { neighbour } of loopsOfHole(boundary).flat()) if (neighbour) this.openEdges[neighbour.shell]++;
  }

  allowsFlips(loops: readonly Loop[], flips: readonly boolean[]): boolean {
    const wanted = new Map<number, boolean>();
    return loops.every((loop, i) => {
      const shell = shellBeside(loop);
      if (shell < 0) return true;
      const [body, flip] = [this.bodies.find(shell), flips[i] !== this.bodies.isFlipped(shell)];
      if (!wanted.has(body)) wanted.set(body, flip);
      return wanted.get(body) === flip;
    });
  }

  obstaclesIn(box: Box, loops: readonly Loop[]): Obstacle[] {
    const { triangles, faceOf, shellOf, isReversed, part } = this.welded;
    const shell = shellBeside(loops[0]);
    // A plain mesh is all one face, so being in it says nothing.
    const beside = new Set(part.faces.length > 1 ? loops.flat().map(({ neighbour }) => neighbour?.face) : []);
    const faces: Obstacle = {
      triangles,
      relativeOrientation: (triangle) =>
        this.removedFaces.has(faceOf[triangle])
          ? undefined
          : this.relativeOrientation(shellOf[triangle], shell) * (isReversed[triangle] ? -1 : 1),
      adjoins: (triangle) => beside.has(faceOf[triangle]),
    };
    const patches = this.patches
      .filter((patch) => overlaps(patch.triangles.box, box))
      .map((patch): Obstacle => ({
        triangles: patch.triangles,
        relativeOrientation: () => this.relativeOrientation(patch.shell, shell),
      }));
    return [faces, ...patches];
  }

  private relativeOrientation(a: number, b: number): number {
    if (a < 0 || b < 0) return 1;
    if (this.bodies.find(a) !== this.bodies.find(b)) return 0;
    return this.bodies.isFlipped(a) === this.bodies.isFlipped(b) ? 1 : -1;
  }
}
