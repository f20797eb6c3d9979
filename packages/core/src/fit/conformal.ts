import type { Piece } from '../filled-model.js';
import { minBy, pushTo, sumBy } from '../math/numbers.js';
import { distance, unflatten } from '../math/vec3.js';
import { cotangentWeights } from '../meshing/laplace.js';
import type { Uv } from '../patch/surface.js';
import { nextHalfEdge } from '../topology/half-edges.js';
import { areaOf, type Chart, cornersOf, isBand, isOneToOne, signedArea, snugRotation } from './chart.js';
import { SkylineMatrix } from './skyline.js';

/** The direct solver's cost grows with the square of this. */
const MOST_VERTICES = 8000;
const PIN_WEIGHT = 1e3;

/**
 * The piece laid flat with its angles kept as well as can be, and its boundary free: the least squares conformal map
 * of Lévy, Petitjean, Ray and Maillot. It unrolls a cylinder exactly, whatever the piece's own domain was.
 */
export function conformalChart(piece: Piece): Chart | undefined {
  const points = unflatten(piece.positions);
  if (points.length > MOST_VERTICES || isBand(piece)) return undefined;
  const { indices, loops } = piece;
  const farthestFrom = (from: number): number => minBy(loops[0].vertices, (to) => -distance(points[from], points[to]));
  const start = farthestFrom(loops[0].vertices[0]);
  const end = farthestFrom(start);

  // The unknowns of a vertex are at twice its rank, and the next.
  const ranks = breadthFirstRanks(indices, start, points.length);
  const first = Int32Array.from({ length: 2 * points.length }, (_, row) => row);
  const pairs = Array.from(indices, (from, h) => [2 * ranks[from], 2 * ranks[indices[nextHalfEdge(h)]]]);
  for (const [a, b] of pairs) {
    for (const row of [Math.max(a, b), Math.max(a, b) + 1]) first[row] = Math.min(first[row], a, b);
  }

  // The conformal energy is the Dirichlet energy less the area.
  const matrix = new SkylineMatrix(first);
  cotangentWeights(points, indices).forEach((weight, h) => {
    const [a, b] = pairs[h];
    for (const k of [0, 1]) {
      matrix.add(a + k, a + k, weight);
      matrix.add(b + k, b + k, weight);
      matrix.add(a + k, b + k, -weight);
    }
    matrix.add(a, b + 1, -0.5);
    matrix.add(a + 1, b, 0.5);
  });
  for (const pin of [start, end])
    for (const k of [0, 1]) matrix.add(2 * ranks[pin] + k, 2 * ranks[pin] + k, PIN_WEIGHT);
  const solution = new Float64Array(2 * points.length);
  solution[2 * ranks[end]] = PIN_WEIGHT;
  matrix.solve([solution]);

  const flat = points.map((_, vertex): Uv => [solution[2 * ranks[vertex]], solution[2 * ranks[vertex] + 1]]);
  const scale = Math.sqrt(areaOf(piece) / sumBy(cornersOf(piece), (triangle) => signedArea(flat, triangle)));
  const uv = flat.map(snugRotation(piece, flat)).map(([u, v]): Uv => [u * scale, v * scale]);
  return scale > 0 && isOneToOne(piece, uv) ? { uv } : undefined;
}

/** Numbering the vertices in waves from one end keeps neighbours close, and so the matrix narrow (Cuthill–McKee). */
function breadthFirstRanks(indices: Uint32Array, start: number, count: number): number[] {
  const neighbours = new Map<number, number[]>();
  indices.forEach((from, h) => pushTo(neighbours, from, indices[nextHalfEdge(h)]));
  const order = new Set([start]);
  for (const vertex of order) for (const next of neighbours.get(vertex) ?? []) order.add(next);
  const ranks = new Array<number>(count).fill(0);
  [...order].forEach((vertex, rank) => (ranks[vertex] = rank));
  return ranks;
}
