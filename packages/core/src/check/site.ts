import type { Piece } from '../filled-model.js';
import type { Loop } from '../loops/loop.js';
import { type Opening, loopsOfOpening } from '../loops/opening.js';
import { type Box, overlaps } from '../math/box.js';
import { DisjointSets } from '../math/disjoint-sets.js';
import type { TriangleSet } from '../math/triangle-set.js';
import type { Skin } from '../topology/skin.js';
import { type Verdict, checkPatch } from './check.js';
import type { Obstacle, Surroundings } from './crossing.js';

/** A patch that the part has got, wound like one of its shells. */
export interface PlacedPatch {
  triangles: TriangleSet;
  shell: number;
  /** Whether it was kept in spite of a fault, so that it may pass through its own body. */
  pierces?: boolean;
}

/** A part while it is being filled: its skin, its patches so far, and the bodies into which they join its shells. */
export class Site implements Surroundings {
  readonly patches: PlacedPatch[] = [];
  readonly bodies: DisjointSets;
  /** For each shell, how many of its open edges no patch closes. */
  readonly openEdges: number[];
  /** Faces, by index, that have given way to patches or are about to. */
  readonly removedFaces = new Set<number>();

  constructor(
    readonly skin: Skin,
    readonly tolerance: number,
    /** Whether the faces are themselves patches over a curve network. */
    readonly isNetwork = false,
  ) {
    this.bodies = new DisjointSets(skin.shells.length);
    this.openEdges = skin.shells.map(() => 0);
  }

  check(pieces: Piece[], opening: Opening): Verdict {
    return checkPatch(pieces, loopsOfOpening(opening), this);
  }

  /** Takes in a patch, if it closes its hole. */
  close(opening: Opening, { triangles, turns, fault }: Verdict): void {
    if (!turns) return;
    const shell = shellBeside(opening.outer);
    this.patches.push({ triangles, shell, pierces: fault !== undefined });
    loopsOfOpening(opening).forEach((loop, i) => {
      for (const { neighbour } of loop) {
        if (!neighbour) continue;
        this.openEdges[neighbour.shell]--;
        this.bodies.join(shell, neighbour.shell, turns[i]);
      }
    });
  }

  allowsTurns(loops: readonly Loop[], turns: readonly boolean[]): boolean {
    const wanted = new Map<number, boolean>();
    return loops.every((loop, i) => {
      const shell = shellBeside(loop);
      if (shell < 0) return true;
      const [body, flip] = [this.bodies.find(shell), turns[i] !== this.bodies.isFlipped(shell)];
      if (!wanted.has(body)) wanted.set(body, flip);
      return wanted.get(body) === flip;
    });
  }

  obstaclesIn(box: Box, loops: readonly Loop[]): Obstacle[] {
    const { triangles, faceOf, shellOf, wrongWay, part } = this.skin;
    const shell = shellBeside(loops[0]);
    // A plain mesh is all one face, so being in it says nothing.
    const beside = new Set(part.faces.length > 1 ? loops.flat().map(({ neighbour }) => neighbour?.face) : []);
    const faces: Obstacle = {
      triangles,
      bearing: (triangle) =>
        this.removedFaces.has(faceOf[triangle])
          ? undefined
          : this.bearing(shellOf[triangle], shell) * (wrongWay[triangle] ? -1 : 1),
      adjoins: (triangle) => beside.has(faceOf[triangle]),
    };
    const patches = this.patches
      .filter((patch) => overlaps(patch.triangles.box, box))
      .map((patch): Obstacle => ({ triangles: patch.triangles, bearing: () => this.bearing(patch.shell, shell) }));
    return [faces, ...patches];
  }

  private bearing(a: number, b: number): number {
    if (a < 0 || b < 0) return 1;
    if (this.bodies.find(a) !== this.bodies.find(b)) return 0;
    return this.bodies.isFlipped(a) === this.bodies.isFlipped(b) ? 1 : -1;
  }
}

/** The shell that a loop bounds, or −1 if no face lies beside it. */
export function shellBeside(loop: Loop): number {
  return loop.find(({ neighbour }) => neighbour)?.neighbour?.shell ?? -1;
}
