/**
 * A rough mesh across a boundary. Grouping asks it where a lost face would roughly be, so that it needs no trial fill
 * and depends on no strategy.
 */
import type { HoleBoundary } from '../boundary/hole-boundary.js';
import { correspondLoops, pointOnRail } from '../boundary/loop-correspondence.js';
import { cornerChoices } from '../boundary/corner-choices.js';
import { planeOf, project } from '../boundary/plane.js';
import { coonsSpan } from '../boundary/span.js';
import { triangulate } from '../mesh/triangulate.js';
import { domainPoint } from '../surfaces/transfinite/domain.js';
import { type Loop, pointsOf } from '../boundary/loop.js';
import { minWeightTriangulation } from '../boundary/min-weight-triangulation.js';
import { diagonal } from '../math/box.js';
import { range, sumBy } from '../math/numbers.js';
import { intersectTriangles, penetration } from '../math/triangle-intersection.js';
import { TriangleSet } from '../math/triangle-set.js';
import { flatten, lerp } from '../math/vec3.js';

/** Rulings round a band. Its chords then sag by 0.2% of a circle's diameter. */
const RULINGS = 36;

/** Enough rings and spokes to follow a patch that turns through a semicircle. */
const WEB = { rings: 4, spokesPerSide: 4 };

/** The mesh is rough, so the part has to reach through it by this fraction of its size to be in the way. */
const DEPTH = 0.02;

/** A band through which the part passes over more than this fraction of its area joins loops of different holes. */
export const MAX_OBSTRUCTION = 0.3;

export function spanningMesh({ outer, oppositeLoop }: HoleBoundary): TriangleSet {
  if (!oppositeLoop) {
    const plane = planeOf(outer);
    const flat = plane && triangulate([outer.map(({ start }) => project(plane, start))]);
    return new TriangleSet(flatten(pointsOf(outer)), flat ?? minWeightTriangulation(outer));
  }
  return ruledMesh(outer, oppositeLoop);
}

/** @param inset The fraction of its length by which the band stops short of each loop. */
export function ruledMesh(first: Loop, second: Loop, inset = 0): TriangleSet {
  const { near, far } = correspondLoops(first, second);
  const points = range(RULINGS).flatMap((i) => {
    const [from, to] = [near, far].map((rail) => pointOnRail(rail, i / RULINGS));
    return [lerp(from, to, inset), lerp(to, from, inset)];
  });
  const indices = range(RULINGS).flatMap((i) => [0, 2, 3, 0, 3, 1].map((k) => (2 * i + k) % points.length));
  return new TriangleSet(flatten(points), indices);
}

/** A web over the Coons patch of a loop, if it has corners to make one of. */
export function coonsMesh(loop: Loop): TriangleSet[] {
  const [corners] = cornerChoices(loop);
  if (!corners) return [];
  const { surface } = coonsSpan(loop, corners);
  const spokes = range(corners.length * WEB.spokesPerSide).map((i) =>
    domainPoint(corners.length, Math.floor(i / WEB.spokesPerSide), (i / WEB.spokesPerSide) % 1),
  );
  const points = range(WEB.rings + 1).flatMap((ring) =>
    spokes.map(([u, v]) => surface.point((u * ring) / WEB.rings, (v * ring) / WEB.rings)),
  );
  const indices = range(WEB.rings * spokes.length).flatMap((inner) => {
    const next = inner - (inner % spokes.length) + ((inner + 1) % spokes.length);
    return [inner, inner + spokes.length, next + spokes.length, inner, next + spokes.length, next];
  });
  return [new TriangleSet(flatten(points), indices)];
}

/** The fraction of a spanning mesh, by area, whose triangles the part passes through. */
export function obstructedFraction(span: TriangleSet, part: TriangleSet, depth = DEPTH * diagonal(span.box)): number {
  const crossed = new Set<number>();
  for (const other of part.overlapping(span.box).map((index) => part.at(index))) {
    for (const index of span.near(other, 0)) {
      if (penetration(other, span.at(index)) > depth && intersectTriangles(span.at(index), other, 0))
        crossed.add(index);
    }
  }
  const areaOf = (indices: number[]): number => sumBy(indices, (index) => span.at(index).area);
  return areaOf([...crossed]) / areaOf(range(span.count));
}
