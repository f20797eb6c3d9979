/** Closing the openings that some faces leave, on the surfaces of their neighbours. */
import { minBy, pushTo } from '../math/numbers.js';
import type { Face } from '../model/model.js';
import type { Piece } from '../model/patch.js';
import type { Crease } from '../recover/creases/close-creases.js';
import { tessellateTrimmed } from '../tessellate/tessellate-trimmed.js';
import { type Carrier, carriersOf } from './carriers.js';
import { type Opening, creasesFor } from './extend.js';
import type { FaceGraph } from './face-graph.js';
import { areaOf } from './measures.js';
import { type BorderStep, type Step, loopsOf, openingsOf, outlineOf, reverseStep } from './openings.js';

/** A step round a region: on an edge of the part, with the face beyond it, or else on a new crease. */
export type RegionStep = Step & { neighbour?: Face };

/** What the faces beside some loops grow by, or shrink by. They become one face. */
export interface Region {
  loops: RegionStep[][];
  /** One that is taken away from the faces is wound against them. */
  piece: Piece;
  shrinks: boolean;
}

export interface Closure {
  removed: Face[];
  regions: Region[];
  /** The loops that the neighbours could not close. */
  open: BorderStep[][];
}

export interface ClosingContext {
  graph: FaceGraph;
  tolerance: number;
  /** Gives an id that no edge has yet. */
  newEdgeId(): number;
}

/** @param mayShrink Whether a neighbour may lose area, as the face at the end of a concave fillet does. */
export function closeOpenings(context: ClosingContext, removed: Face[], mayShrink: boolean): Closure | undefined {
  const all = openingsOf(context.graph, removed);
  if (!all) return undefined;
  const carriers = carriersOf(
    context.graph,
    all.flat().flatMap(({ neighbour }) => neighbour ?? []),
  );
  const isCarried = (loop: BorderStep[]): boolean =>
    loop.every(({ neighbour }) => neighbour && carriers.has(neighbour));
  const openings = all
    .filter(isCarried)
    .map((loop) => loop.map((step) => ({ ...step, carrier: carriers.get(step.neighbour as Face) as Carrier })));
  const closed = new Map<Opening, Region[] | undefined>(
    openings.map((loop) => [loop, close(context, [loop], mayShrink)]),
  );
  const corners = removed.filter((face) => context.graph.neighboursOf(face).every((other) => !carriers.has(other)));
  const failed = (): Opening[] => openings.filter((loop) => !closed.get(loop));
  const closeTogether = (loops: Opening[]): void => {
    const regions = close(context, loops, mayShrink, corners);
    if (regions) loops.forEach((loop, i) => closed.set(loop, i === 0 ? regions : []));
  };

  // Loops that bound nothing alone may do so together: the two sides of a groove, or a letter and its island.
  for (const carrier of new Set(failed().map(([step]) => step.carrier))) {
    const loops = openings.filter((loop) => loop.every((step) => step.carrier === carrier));
    if (loops.length > 1) closeTogether(loops);
  }
  if (failed().length > 0 && openings.length === 2) closeTogether(openings);
  else if (failed().length === 2) closeTogether(failed());
  if (failed().length > 0 && openings.length > 2) closeTogether(openings);
  return {
    removed,
    regions: [...closed.values()].flatMap((regions) => regions ?? []),
    open: [...all.filter((loop) => !isCarried(loop)), ...failed()],
  };
}

function close(
  context: ClosingContext,
  loops: Opening[],
  mayShrink: boolean,
  corners: Face[] = [],
): Region[] | undefined {
  const carriers = new Set(loops.flat().map(({ carrier }) => carrier));
  if (carriers.size === 1) {
    const region = regionWithin(context, loops[0][0].carrier, loops, false);
    return region && [region];
  }
  for (const creases of creasesFor(context.graph, loops, context.tolerance, corners)) {
    const regions = regionsBetween(context, loops, creases, mayShrink);
    if (regions) return regions;
  }
  return undefined;
}

function regionsBetween(
  context: ClosingContext,
  loops: Opening[],
  creases: Crease[],
  mayShrink: boolean,
): Region[] | undefined {
  const steps = new Map<Carrier, RegionStep[]>();
  for (const step of loops.flat()) pushTo(steps, step.carrier, step);
  const carrierOf = new Map([...steps.keys()].map((carrier) => [carrier.surface, carrier]));
  for (const { left, right, segments } of creases) {
    const step = {
      edge: context.newEdgeId(),
      reversed: false,
      points: [segments[0].start, ...segments.map(({ end }) => end)],
    };
    pushTo(steps, carrierOf.get(left) as Carrier, step);
    pushTo(steps, carrierOf.get(right) as Carrier, reverseStep(step));
  }
  const regions: Region[] = [];
  for (const [carrier, own] of steps) {
    const chained = loopsOf(own);
    if (!chained) return undefined;
    // Between the two loops of a band lies one region. One loop leaves a separate region for each of its own.
    for (const group of loops.length > 1 ? [chained] : chained.map((loop) => [loop])) {
      const region = regionWithin(context, carrier, group, mayShrink);
      if (!region || !group.flat().some(({ neighbour }) => neighbour)) return undefined;
      regions.push(region);
    }
  }
  return regions;
}

/** On a closed surface both sides of a loop are regions, and the smaller is meant. */
function regionWithin(
  { tolerance }: ClosingContext,
  { surface, sense }: Carrier,
  loops: RegionStep[][],
  mayShrink: boolean,
): Region | undefined {
  const outlines = loops.map((loop) => outlineOf(loop, (step: RegionStep) => (step.neighbour ? step.edge : null)));
  const regions = (mayShrink ? [false, true] : [false]).flatMap((shrinks) => {
    const piece = tessellateTrimmed(surface, outlines, tolerance, shrinks ? (-sense as 1 | -1) : sense);
    return piece ? { loops, piece, shrinks } : [];
  });
  return regions.length > 0 ? minBy(regions, ({ piece }) => areaOf(piece)) : undefined;
}
