/** The surface that runs parallel to a wall, trimmed by the boundary of a hole. */
import type { HoleBoundary } from '../../boundary/hole-boundary.js';
import { pointsOf } from '../../boundary/loop.js';
import type { Span } from '../../boundary/span.js';
import { areaOf } from '../../fitting/chart.js';
import { conformalChart } from '../../fitting/conformal.js';
import { chainCycles } from '../../math/cycles.js';
import { minBy, minOf, range, sortBy, sumBy } from '../../math/numbers.js';
import { encloses, signedArea } from '../../math/polygon.js';
import { triangleAt } from '../../math/triangle.js';
import { type Vec3, addScaled, distance, vectorAt } from '../../math/vec3.js';
import { OPEN, findTwins, nextHalfEdge } from '../../mesh/half-edges.js';
import type { Mesh } from '../../model/model.js';
import type { Piece } from '../../model/patch.js';
import { footFrom } from '../../surfaces/foot.js';
import { type Pin, surfaceThrough } from '../../surfaces/scattered.js';
import type { Uv } from '../../surfaces/surface.js';
import type { Wall } from './opposite-wall.js';

/** About this many pins follow a wall to a thousandth of its size, and are still fitted in some milliseconds. */
const PINS = 200;

/** Pins are picked from this many points for each, so that they come out evenly spread. */
const CHOICE = 8;

/**
 * The domain is the wall's own face laid flat, so that the shape of the hole's outline does not matter. Returns nothing
 * if the face cannot be laid flat.
 */
export function parallelSpan({ outer }: HoleBoundary, wall: Wall): Span | undefined {
  const piece = pieceOf(wall.face);
  const chart = piece.loops.length > 0 && conformalChart(piece);
  if (!chart) return undefined;

  const spacing = Math.sqrt(areaOf(piece) / PINS);
  const inner = thinned(pointsOn(piece, chart.uv), spacing).map(({ uv, point }): Pin => {
    const { height, normal } = wall.elevationOf(point);
    return { uv, point: addScaled(point, normal, wall.offset - height) };
  });
  const parallel = surfaceThrough(inner);
  const rim = pointsOf(outer).map((point): Pin => {
    const nearest = minBy(inner, (pin) => distance(pin.point, point));
    return { point, uv: footFrom(parallel, point, nearest.uv).uv };
  });

  // The boundary need not be quite on that surface, so a second one is fitted to it and to the pins well inside it.
  const outline = rim.map(({ uv }) => uv);
  const isInside = (pin: Pin): boolean => encloses(outline, pin.uv) && minOf(rim, (on) => gap(on, pin)) > spacing / 2;
  const sense = Math.sign(signedArea(outline));
  const oriented = ({ uv: [u, v], point }: Pin): Pin => ({ uv: [sense * u, v], point });
  return {
    surface: surfaceThrough([...inner.filter(isInside), ...thinned(rim, spacing / 2)].map(oriented)),
    data: { kind: 'mesh' },
    loop: outer,
    uv: rim.map((pin) => oriented(pin).uv),
  };
}

/** The outer loop comes first, and is taken to be the longest. */
function pieceOf({ positions, normals, indices }: Mesh): Piece {
  const twins = findTwins(indices);
  const open = range(indices.length)
    .filter((h) => twins[h] === OPEN)
    .map((h) => ({ from: indices[h], to: indices[nextHalfEdge(h)] }));
  const loops = sortBy(chainCycles(open), (cycle) =>
    sumBy(cycle, ({ from, to }) => -distance(vectorAt(positions, from), vectorAt(positions, to))),
  ).map((cycle) => ({ vertices: cycle.map(({ from }) => from), edges: cycle.map(() => null) }));
  return { positions, normals, indices, loops, uv: new Float64Array(), surface: { kind: 'mesh' } };
}

/** Points of a piece, as many on each triangle as its area calls for. */
function pointsOn(piece: Piece, chart: readonly Uv[]): Pin[] {
  const share = areaOf(piece) / (CHOICE * PINS);
  const pins: Pin[] = [];
  for (let index = 0, covered = 0; 3 * index < piece.indices.length; index++) {
    const { corners, area } = triangleAt(piece.positions, piece.indices, index);
    for (covered += area; pins.length * share < covered;) {
      const weights = spreadWeights(pins.length);
      const blend = (values: readonly number[][], k: number): number => sumBy(weights, (w, i) => w * values[i][k]);
      const places = weights.map((_, i) => chart[piece.indices[3 * index + i]]);
      pins.push({ uv: [blend(places, 0), blend(places, 1)], point: [0, 1, 2].map((k) => blend(corners, k)) as Vec3 });
    }
  }
  return pins;
}

/** The barycentric coordinates of the n-th point of a sequence that covers a triangle evenly. */
function spreadWeights(n: number): number[] {
  const [radius, along] = [Math.sqrt(((n + 1) * Math.SQRT2) % 1), ((n + 1) * Math.sqrt(3)) % 1];
  return [1 - radius, radius * (1 - along), radius * along];
}

const gap = (a: Pin, b: Pin): number => Math.hypot(a.uv[0] - b.uv[0], a.uv[1] - b.uv[1]);

/** Some of the pins, no two of which are much closer than `spacing`. */
function thinned(pins: readonly Pin[], spacing: number): Pin[] {
  const kept: Pin[] = [];
  for (const pin of pins) if (kept.every((other) => gap(pin, other) > (3 / 4) * spacing)) kept.push(pin);
  return kept;
}
