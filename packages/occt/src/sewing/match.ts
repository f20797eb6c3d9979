/** Finding which stretches of free edges are to be sewn to which. Nothing here changes a shape. */
import type { Vec3 } from '@polypatch/core';
import { boxOf, BoxTree, distance, grow, maxOf, sortBy } from '@polypatch/core/internal';
import { type Node, Stretch } from './stretch.js';

/** Two stretches that are to become one edge. */
export interface Match {
  stretches: [Stretch, Stretch];
  /** Whether their curves run in opposite directions. */
  isOpposed: boolean;
  /** The largest distance found between them. */
  gap: number;
}

/** Fractions of the widest gap. Close edges are matched first, so that a face narrower than the gap keeps both its neighbours. */
const REACHES = [0.01, 0.1, 1];
/** Gaps that differ by less than this fraction of the reach are equal. */
const TIE = 0.1;
/** Where two stretches are compared, as fractions of the first. They are uneven, so that no symmetry hides a difference. */
const PROBES = [0.47, 0.11, 0.29, 0.68, 0.9];
/** Stretches are matched only if they are this many times longer than their gap. Shorter ones have no direction to compare. */
const MIN_SLENDERNESS = 2;
/** Where more stretches than this meet, the rest are not compared. It bounds the work on a pile of copies. */
const MAX_CANDIDATES = 64;

/**
 * Pairs stretches that lie within `gap` of each other, nearest first, and splits a stretch where another ends beside it.
 *
 * @param newNode Makes the node for a split.
 * @param mayMatch Has the last word on a pair.
 * @param isPreferred Decides between pairs that are equally near.
 * @returns The matches, and all stretches after the splits.
 */
export function matchStretches(
  wholeEdges: Stretch[],
  gap: number,
  newNode: (point: Vec3) => Node,
  mayMatch: (match: Match) => boolean,
  isPreferred: (match: Match) => boolean,
): { matches: Match[]; stretches: Stretch[] } {
  const matches: Match[] = [];
  const pair = (open: Stretch[], reach: number): Stretch[] => {
    const costOf = (match: Match): number => match.gap + (isPreferred(match) ? 0 : TIE * reach);
    for (const match of sortBy(candidatesAmong(open, reach), costOf)) {
      const [a, b] = match.stretches;
      if (a.partner || b.partner || !mayMatch(match)) continue;
      [a.partner, b.partner] = [b, a];
      matches.push(match);
    }
    return open.filter(({ partner }) => !partner);
  };
  let open = wholeEdges;
  for (const reach of REACHES.map((fraction) => fraction * gap)) {
    open = pair(open, reach);
    const split = splitAtNodes(open, reach, newNode);
    if (split.length > open.length) open = pair(split, reach);
  }
  return { matches, stretches: [...matches.flatMap(({ stretches }) => stretches), ...open] };
}

function candidatesAmong(stretches: Stretch[], reach: number): Match[] {
  const centres = stretches.map(({ points }) =>
    boxOf([points[0].map((x, k) => (x + points[points.length - 1][k]) / 2)]),
  );
  const tree = BoxTree.ofBoxes(centres);
  return stretches.flatMap((a, i) =>
    tree
      .overlapping(grow(centres[i], reach))
      .filter((j) => j > i)
      .slice(0, MAX_CANDIDATES)
      .flatMap((j) => compare(a, stretches[j], reach) ?? []),
  );
}

function compare(a: Stretch, b: Stretch, reach: number): Match | undefined {
  const limit = Math.min(reach, Math.min(a.length, b.length) / MIN_SLENDERNESS);
  const endGap = (others: Vec3[]): number =>
    Math.max(distance(a.points[0], others[0]), distance(a.points[a.points.length - 1], others[1]));
  const ends = [b.points[0], b.points[b.points.length - 1]];
  const [along, against] = [endGap(ends), endGap(ends.toReversed())];
  if (Math.min(along, against) > limit) return undefined;
  const feet = [];
  for (const fraction of PROBES) {
    const foot = b.project(a.edge.pointAt(a.timeAt(fraction)));
    if (foot.distance > limit) return undefined;
    feet.push(foot);
  }
  // The ends of closed curves do not tell their directions.
  const isOpposed = Math.max(along, against) > limit ? against < along : feet[2].t > feet[3].t;
  const gap = Math.max(
    isOpposed ? against : along,
    maxOf(feet, (foot) => foot.distance),
  );
  return { stretches: [a, b], isOpposed, gap };
}

/** Splits stretches beside the ends of others, as at a T-junction. */
function splitAtNodes(stretches: Stretch[], reach: number, newNode: (point: Vec3) => Node): Stretch[] {
  const nodes = [...new Set(stretches.flatMap(({ ends }) => ends))];
  const tree = BoxTree.ofBoxes(nodes.map(({ point }) => boxOf([point])));
  return stretches.flatMap((stretch) => {
    const { edge, points, ends } = stretch;
    // A curve strays from a side of its polygon by less than a quarter of that side.
    const boxes = points
      .slice(1)
      .map((point, i) => grow(boxOf([points[i], point]), reach + (edge.isLine ? 0 : distance(points[i], point) / 4)));
    const near = [...new Set(boxes.flatMap((box) => tree.overlapping(box)))].map((i) => nodes[i]);
    const feet = near
      .filter((node) => !ends.includes(node))
      .map(({ point }) => stretch.project(point))
      .filter((foot) => foot.distance <= reach);

    const stops: { t: number; node: Node }[] = [{ t: stretch.from, node: ends[0] }];
    for (const { t, distance: gap } of sortBy(feet, (foot) => foot.t)) {
      const point = edge.pointAt(t);
      // A node that is about as near to an existing stop belongs to that stop.
      const clearance = Math.max(MIN_SLENDERNESS * gap, REACHES[0] * reach);
      const stopsBeside = [stops[stops.length - 1].node.point, points[0], points[points.length - 1], ends[1].point];
      if (stopsBeside.every((other) => distance(point, other) > clearance)) stops.push({ t, node: newNode(point) });
    }
    if (stops.length === 1) return [stretch];
    stops.push({ t: stretch.to, node: ends[1] });
    return stops.slice(1).map((stop, i) => new Stretch(edge, stops[i].t, stop.t, [stops[i].node, stop.node]));
  });
}
