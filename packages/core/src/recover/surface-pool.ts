/** The surfaces that the edges of some loops lie on, each once, with the edges that support it. */
import type { Loop } from '../boundary/loop.js';
import { boxOf, diagonal } from '../math/box.js';
import { sumBy } from '../math/numbers.js';
import { dot, norm, scale, sub } from '../math/vec3.js';
import type { ExactSurface } from '../model/geometry.js';
import { isAnalytic } from '../surfaces/analytic.js';
import { attempt } from './attempt.js';
import {
  type BoundaryEdge,
  type Contact,
  approximates,
  edgesOf,
  isSparse,
  liesOn,
  tangentSense,
} from './evidence/boundary-edge.js';
import { type DistanceField, distanceFieldOf } from './evidence/carrier.js';
import { type PartEvidence, areParallel, axisOf, blendRadiusOf, isSameSize } from './evidence/part-evidence.js';
import { type Hypothesis, fromEdge, fromPair, fromProfile, fromSpline, pairsAmong } from './hypotheses/seed.js';
import type { Vicinity } from './vicinity.js';

/** A surface that a lost face may have been trimmed from. */
export interface Carrier {
  surface: ExactSurface;
  field: DistanceField;
  /** The edges that lie on it. */
  contacts: Map<BoundaryEdge, Contact>;
  /** The loops that those edges belong to. */
  loops: Set<Loop>;
  /** Whether a face of the part lies on it. */
  isKnown: boolean;
  /** Set if no edge lies on it, but the surfaces round it fix it. */
  isImplied?: boolean;
}

/** Edges of two loops are paired only up to this many pairs, as the walls between them seldom have more sides. */
const MAX_PAIRS_ACROSS = 150;

/** A flat loop with more edges than this is taken for one face, which spares most holes the search for several. */
const MAX_EDGES_OF_FLAT_END = 12;

/** A surface whose radius is this many times the size of its edges is a plane that rounding has bent. */
const MAX_RELATIVE_RADIUS = 300;

/** Fits of one surface to different edges agree in their normals to better than this, in radians. */
const SAME_NORMAL = 2e-3;

export class SurfacePool {
  private readonly byEdge = new Map<BoundaryEdge, Carrier[]>();
  /** For each carrier, the loops that have suggested it and those that have been held against it. */
  private readonly tested = new Map<Carrier, { origins: Set<Loop>; loops: Set<Loop> }>();

  constructor(
    loops: readonly Loop[],
    private readonly part: PartEvidence,
    private readonly vicinity: Vicinity,
  ) {
    // The part's own surfaces come first, so that a fitted one that equals them gives way.
    for (const loop of loops) attempt(() => this.seedKnown(loop));
    for (const loop of loops) attempt(() => this.seedFromEdges(loop));
    for (const loop of loops) attempt(() => this.seedFromSplines(loop));
  }

  carriersOf(edge: BoundaryEdge): readonly Carrier[] {
    return this.byEdge.get(edge) ?? [];
  }

  private seedKnown(loop: Loop): void {
    const edges = edgesOf(loop);
    for (const edge of edges) {
      for (const surface of [...this.part.unmeshed, ...(edge.neighbour ? [edge.neighbour] : [])])
        this.add([surface, [edge]], loop, true);
    }
  }

  private seedFromEdges(loop: Loop): void {
    const edges = edgesOf(loop);
    const addAll = (hypotheses: Hypothesis[]): void => hypotheses.forEach((hypothesis) => this.add(hypothesis, loop));
    const isOneFace = (): boolean =>
      edges.length > MAX_EDGES_OF_FLAT_END &&
      this.carriersOf(edges[0]).some(({ contacts }) => edges.every((edge) => contacts.has(edge)));
    for (const edge of edges) if (!isOneFace()) addAll(fromEdge(edge, this.part));
    for (const [a, b] of pairsAmong(edges)) if (!isOneFace()) addAll(fromPair(a, b));
    for (const others of this.vicinity.across(loop).map(edgesOf)) {
      if (others.length * edges.length <= MAX_PAIRS_ACROSS)
        for (const a of edges) for (const b of others) addAll(fromPair(a, b));
    }
  }

  private seedFromSplines(loop: Loop): void {
    const edges = edgesOf(loop);
    const across = this.vicinity.across(loop).flatMap(edgesOf);
    edges.forEach((edge, index) => {
      if (edge.kind === 'line' || edge.kind === 'circle' || isSparse(edge)) return;
      for (const hypothesis of this.isExplained(edge) ? [] : fromSpline(edges, index, this.part)) {
        this.add(hypothesis, loop);
        if (this.isExplained(edge)) break;
      }
      const beside = [edges[(index + 1) % edges.length], edges[(index || edges.length) - 1]];
      const isSide = this.carriersOf(edge).some(
        ({ contacts }) =>
          !contacts.get(edge)?.isContinuation && contacts.size > 1 && beside.every((other) => contacts.has(other)),
      );
      if (!isSide) for (const hypothesis of fromProfile(edges, index, across)) this.add(hypothesis, loop);
    });
  }

  /** Whether a surface other than its neighbour's passes through an edge, and through more than that edge. */
  private isExplained(edge: BoundaryEdge): boolean {
    return this.carriersOf(edge).some(({ contacts, surface }) => {
      const fresh = sumBy([...contacts.values()], ({ isContinuation }) => Number(!isContinuation));
      return !contacts.get(edge)?.isContinuation && (fresh > 2 || (fresh > 1 && surface.kind !== 'plane'));
    });
  }

  private add([surface, seeds]: Hypothesis, loop: Loop, isKnown = false): void {
    const field = distanceFieldOf(surface);
    const [edge] = seeds;
    const same = this.carriersOf(edge).find(
      (carrier) =>
        isSameSurface(carrier.surface, surface, edge) &&
        seeds.every((seed) => carrier.contacts.has(seed) || liesOn(seed, carrier.field)),
    );
    if (!same && !(seeds.every((seed) => liesOn(seed, field)) && (isKnown || isWellCurved(surface, seeds)))) return;
    const carrier = same ?? this.carrierOn(surface, seeds, isKnown);
    const seen = this.tested.get(carrier) ?? { origins: new Set(), loops: new Set() };
    this.tested.set(carrier, seen);
    if (seen.origins.has(loop)) return;
    seen.origins.add(loop);
    const test = (other: Loop): void => {
      if (!seen.loops.has(other)) this.gatherSupport(carrier, other);
      seen.loops.add(other);
    };
    const ends = [loop, ...this.vicinity.across(loop)];
    ends.forEach(test);
    this.vicinity.around(ends.filter((end) => carrier.loops.has(end))).forEach(test);
  }

  /** A fitted surface that the part already has is replaced by that one, so that it has the part's exact figures. */
  private carrierOn(fitted: ExactSurface, seeds: readonly BoundaryEdge[], isKnown: boolean): Carrier {
    const known = isKnown
      ? fitted
      : this.part.surfaces.find((other) => seeds.every((seed) => isSameSurface(other, fitted, seed)));
    const surface = known ?? fitted;
    return { surface, field: distanceFieldOf(surface), contacts: new Map(), loops: new Set(), isKnown: !!known };
  }

  private gatherSupport(carrier: Carrier, loop: Loop): void {
    const edges = edgesOf(loop);
    const isOn = edges.map((edge) => liesOn(edge, carrier.field));
    for (const [i, edge] of edges.entries()) {
      const beside = Number(isOn[(i + 1) % edges.length]) + Number(isOn[(i || edges.length) - 1]);
      const mayApproximate = edge.kind === 'spline' && edge.isExact && beside > 0;
      if (!isOn[i] && !(mayApproximate && approximates(edge, carrier.field, beside))) continue;
      const sense = tangentSense(edge, carrier.field);
      const isContinuation =
        !!sense && (edge.neighbour ? isSameSurface(edge.neighbour, carrier.surface, edge) : !edge.isExact);
      carrier.contacts.set(edge, { sense, isContinuation });
      carrier.loops.add(loop);
      this.byEdge.set(edge, [...this.carriersOf(edge), carrier]);
    }
  }
}

function isWellCurved(surface: ExactSurface, seeds: readonly BoundaryEdge[]): boolean {
  const radius = isAnalytic(surface) ? (blendRadiusOf(surface) ?? 0) : 0;
  return radius < MAX_RELATIVE_RADIUS * diagonal(boxOf(seeds.flatMap(({ points }) => points)));
}

/** Two analytic surfaces are the same if they have the same sizes and axis, and touch along an edge. */
function isSameSurface(a: ExactSurface, b: ExactSurface, edge: BoundaryEdge): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || !isAnalytic(a) || !isAnalytic(b)) return false;
  if (a.kind !== 'sphere' && !areParallel(axisOf(a), axisOf(b))) return false;
  if (!isSameSize(blendRadiusOf(a) ?? 1, blendRadiusOf(b) ?? 1)) return false;
  const [first, second] = [distanceFieldOf(a), distanceFieldOf(b)];
  return edge.points.every((point) => {
    const [p, q] = [first(point), second(point)];
    return (
      Math.abs(p.distance) <= edge.tolerance &&
      Math.abs(q.distance) <= edge.tolerance &&
      norm(sub(p.normal, scale(q.normal, a.kind === 'plane' ? Math.sign(dot(p.normal, q.normal)) : 1))) < SAME_NORMAL
    );
  });
}
