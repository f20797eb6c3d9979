import type { Mesh } from '../model/model.js';
import type { Piece } from '../model/patch.js';
import { maxOf, minBy, range, sumBy } from '../math/numbers.js';
import { type Vec3, add, areaNormal, cross, distance, norm, unit, vectorAt } from '../math/vec3.js';
import { triangulate } from '../mesh/triangulate.js';
import type { Uv } from '../surfaces/surface.js';

/** A parameterization of a piece, on which a spline can be laid. Triangles run counter-clockwise in it. */
export interface Chart {
  /** The place of each vertex, in roughly the units of the piece. */
  uv: Uv[];
  /** The place of any point, if the chart is a projection. */
  locate?: (point: Vec3) => Uv;
  /** For a band: u runs from 0 to this, and both ends are the seam. */
  period?: number;
}

export const cornersOf = ({ indices }: Mesh): Vec3[] => range(indices.length / 3).map((t) => vectorAt(indices, t));

export function areaNormalOf({ positions }: Mesh, [a, b, c]: Vec3): Vec3 {
  return areaNormal(vectorAt(positions, a), vectorAt(positions, b), vectorAt(positions, c));
}

export const areaOf = (mesh: Mesh): number => sumBy(cornersOf(mesh), (t) => norm(areaNormalOf(mesh, t))) / 2;

/** The normals of a band may cancel, and then one direction is as good as another. */
export function meanNormalOf(piece: Piece): Vec3 {
  const sum = cornersOf(piece).reduce<Vec3>((total, triangle) => add(total, areaNormalOf(piece, triangle)), [0, 0, 0]);
  return norm(sum) > 0 ? unit(sum) : [0, 0, 1];
}

export function signedArea(uv: readonly Uv[], [a, b, c]: Vec3): number {
  const [p, q, r] = [uv[a], uv[b], uv[c]];
  return cross([q[0] - p[0], q[1] - p[1], 0], [r[0] - p[0], r[1] - p[1], 0])[2] / 2;
}

export function extentOf(uv: readonly Uv[], axis: 0 | 1): [low: number, high: number] {
  return [-maxOf(uv, (place) => -place[axis]), maxOf(uv, (place) => place[axis])];
}

/** The rotation after which the outline's bounding box is smallest, so that knot lines follow its sides. */
export function tightestRotation(piece: Piece, uv: readonly Uv[]): (place: Uv) => Uv {
  const outline = piece.loops[0].vertices.map((vertex) => uv[vertex]);
  const rotations = range(90).map((step) => {
    const [cos, sin] = [Math.cos((step * Math.PI) / 180), Math.sin((step * Math.PI) / 180)];
    return ([u, v]: Uv): Uv => [cos * u + sin * v, cos * v - sin * u];
  });
  return minBy(rotations, (rotate) => {
    const rotated = outline.map(rotate);
    const [[left, right], [bottom, top]] = [extentOf(rotated, 0), extentOf(rotated, 1)];
    return (right - left) * (top - bottom);
  });
}

/** Whether the outline stays clear of itself. A spiral ramp can be laid flat everywhere, and still cover itself. */
export const isOneToOne = ({ loops }: Piece, uv: readonly Uv[]): boolean =>
  triangulate(loops.map(({ vertices }) => vertices.map((vertex) => uv[vertex]))) !== undefined;

/** Whether a piece is a band that closes on itself, with each vertex of its seam at both u = 0 and u = 1. */
export function isBand({ surface, loops, uv, positions }: Piece): boolean {
  const [start, end] = [0, 1].map((u) => loops[0].vertices.filter((vertex) => uv[2 * vertex] === u));
  const meets = (a: number): boolean => end.some((b) => distance(vectorAt(positions, a), vectorAt(positions, b)) === 0);
  if (surface.kind === 'plate') return surface.spline.periodic;
  return surface.kind === 'loft' && start.length > 1 && start.every(meets);
}

/** The domain that the piece was meshed on, stretched to about the piece's own proportions. */
export function ownChart(piece: Piece): Chart {
  const corners = cornersOf(piece);
  const band = isBand(piece);
  let uv = range(piece.uv.length / 2).map((i): Uv => [piece.uv[2 * i], piece.uv[2 * i + 1]]);
  if (!band) uv = uv.map(tightestRotation(piece, uv));

  const area = sumBy(corners, (triangle) => signedArea(uv, triangle));
  // The mean length of the derivative along one axis. Times a triangle's area, it is Σ pᵢ (wᵢ₊₁ − wᵢ₊₂) / 2.
  const [uScale, vScale] = [1, 0].map((other) => {
    const derivative = ([a, b, c]: Vec3): Vec3 =>
      [0, 1, 2].map((k) =>
        sumBy([a, b, c], (vertex, i) => {
          const [next, last] = [[b, c, a][i], [c, a, b][i]];
          return piece.positions[3 * vertex + k] * (uv[next][other] - uv[last][other]);
        }),
      ) as Vec3;
    return sumBy(corners, (triangle) => norm(derivative(triangle))) / (2 * Math.abs(area));
  });
  return {
    uv: uv.map(([u, v]) => [u * uScale, v * vScale * Math.sign(area)]),
    period: band ? uScale * extentOf(uv, 0)[1] : undefined,
  };
}
