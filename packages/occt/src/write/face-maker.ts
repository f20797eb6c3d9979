import { type ExactSurface, type FilledPart, InvalidInputError, type Mesh, type Piece } from '@polypatch/core';
import { areaNormal, dot, lerp, radians, range, sumBy, vectorAt } from '@polypatch/core/internal';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { Edits } from '../modelling/edits.js';
import { isExact, toSurface } from '../modelling/surfaces.js';
import type { Shape } from '../shapes/explore.js';
import type { SourcePart } from '../source/source.js';
import { faceOn, type PatchFace } from './exact/face-on.js';
import { reframed } from './exact/frame.js';
import { ParametricSurface } from './exact/parametric-surface.js';
import { withoutSeams } from './exact/without-seams.js';
import { fittedFace } from './fitted-face.js';
import { toleranceOf } from './match.js';
import { PatchEdges } from './patch-edges.js';
import { type Run, runsOf } from './runs.js';

/** The gap to a surface becomes an edge's tolerance. Past this fraction of the mesh's tolerance, a fitted face does better. */
const MAX_GAP_FRACTION = 0.4;
/** So many triangles vote on which way a mesh faces, as a single one may be a sliver. */
const ORIENTATION_SAMPLES = 16;
/** A cut that bends by more than this at a vertex is two edges, not one curve. */
const MAX_BEND = radians(30);
/** Between exact surfaces the curve does not depend on the mesh, which may be as coarse as a hexagon for a circle. */
const MAX_CREASE_BEND = radians(61);

export interface PieceRoles {
  /** Pieces that are fitted although their surface is exact. */
  mustFit: ReadonlySet<Piece>;
  /** Flat regions of a face that is only a mesh. Each side of theirs is a straight edge. */
  facets: ReadonlySet<Piece>;
}

/** Makes the new faces of a part, on the edges of the old and on new edges that they have in common. */
export class FaceMaker {
  /** The changes that the source's faces, and the new ones, have to follow. */
  readonly edits: Edits;
  private readonly loops = new Map<Piece, Run[][]>();
  private readonly surfaces = new Map<Piece, ParametricSurface>();
  private readonly edges: PatchEdges;
  private readonly tolerance: number;
  private readonly keptFaces: Set<number>;

  constructor(
    private readonly kernel: Kernel,
    part: FilledPart,
    private readonly source: SourcePart | undefined,
    pieces: Piece[],
    private readonly roles: PieceRoles,
  ) {
    this.edits = new Edits(kernel);
    this.tolerance = toleranceOf(part);
    this.keptFaces = new Set(part.faces.map(({ id }) => id));
    const originals = new Map(pieces.map((piece) => [this.isExact(piece) ? withoutSeams(piece) : piece, piece]));
    const maxBendOf = (prepared: Piece): number => {
      const piece = originals.get(prepared) as Piece;
      return roles.facets.has(piece) ? 0 : this.isExact(piece) ? MAX_CREASE_BEND : MAX_BEND;
    };
    const sourceEdges = source?.faces.length ? source.edges : undefined;
    const known = part.edges.filter(({ id }) => !sourceEdges || id in sourceEdges);
    for (const [prepared, loops] of runsOf([...originals.keys()], maxBendOf, known, this.tolerance)) {
      const piece = originals.get(prepared) as Piece;
      this.loops.set(
        piece,
        loops.map((loop) => loop.map((run) => ({ ...run, piece }))),
      );
      const surface = this.isExact(piece) && this.surfaceOf(reframed(piece.surface as ExactSurface, piece, loops));
      if (surface) this.surfaces.set(piece, surface);
    }
    this.edges = new PatchEdges(kernel, [...this.loops.values()].flat(2), sourceEdges, this.surfaces, this.edits);
  }

  /** Whether a piece is written on its own surface. The others must be made first, since a seam may split their edges. */
  isExact(piece: Piece): boolean {
    return isExact(piece.surface) && !this.roles.mustFit.has(piece);
  }

  /** Nothing if the kernel refuses, or the piece's edges are not on its exact surface. */
  faceFor(piece: Piece): PatchFace | undefined {
    const { kernel, source, edges, tolerance } = this;
    const [loops, surface] = [this.loops.get(piece) ?? [], this.surfaces.get(piece)];
    const neighbourOn = ({ on }: Run): Shape | undefined =>
      source?.faces[on?.edge.faces.find((id) => this.keptFaces.has(id)) ?? -1]?.shape;
    if (!this.isExact(piece))
      return this.guarded(() => fittedFace(kernel, piece, loops, edges, neighbourOn, tolerance));
    return surface && this.guarded(() => this.faceWithin(surface, this.boundaryOf(piece), piece));
  }

  /** A piece's loops, as oriented edges. */
  boundaryOf(piece: Piece): Shape[][] {
    return (this.loops.get(piece) ?? []).map((loop) => this.edges.along(loop));
  }

  surfaceOf(data: ExactSurface): ParametricSurface | undefined {
    return attempt(this.kernel, () => new ParametricSurface(this.kernel, toSurface(this.kernel, data)));
  }

  /** The face of a surface within some loops, whose outside is that of a mesh on it. */
  faceWithin(surface: ParametricSurface, loops: Shape[][], mesh: Mesh): PatchFace | undefined {
    const maxGap = MAX_GAP_FRACTION * this.tolerance;
    return faceOn(this.kernel, surface, loops, opposesNormal(mesh, surface), maxGap, this.edits);
  }

  /** Core refuses to make a curve of values that are not finite, which a piece without area gives. */
  guarded<T>(work: () => T): T | undefined {
    try {
      return attempt(this.kernel, work);
    } catch (error) {
      if (error instanceof InvalidInputError) return undefined;
      throw error;
    }
  }
}

/** Whether a mesh on a surface shows the side that the surface's normal points away from. */
export function opposesNormal({ positions, indices }: Mesh, surface: ParametricSurface): boolean {
  const count = indices.length / 3;
  const samples = Math.min(count, ORIENTATION_SAMPLES);
  const agreement = sumBy(range(samples), (i) => {
    const first = 3 * Math.floor((i * count) / samples);
    const [a, b, c] = [0, 1, 2].map((k) => vectorAt(positions, indices[first + k]));
    return dot(areaNormal(a, b, c), surface.normalAt(surface.project(lerp(lerp(a, b, 1 / 2), c, 1 / 3))));
  });
  return agreement < 0;
}
