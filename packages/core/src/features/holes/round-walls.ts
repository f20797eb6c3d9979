/** The walls of drilled holes: concave faces of revolution that go round their axis. */
import { radians, sortBy } from '../../math/numbers.js';
import { addScaled, perpendicular, sub, dot, norm } from '../../math/vec3.js';
import type { Face } from '../../model/model.js';
import { cylindricalCoordinates } from '../../surfaces/analytic.js';
import { isSameSurface } from '../carriers.js';
import type { FaceGraph } from '../face-graph.js';
import { type Axis, type Shaft, facesAxis, isCoaxial, isParallel, reachOf, spanOf, verticesOf } from './shaft.js';

/** A wall with no wider gap than this goes all the way round. */
const CLOSED_GAP = radians(2);

/** A hole that breaks out of a side face still covers clearly more than half a turn. The end of a slot covers half. */
export const BREAKOUT_GAP = radians(170);

/** A piece of wall that other holes have cut off belongs to its hole within this many radii along the axis. */
const FRAGMENT_REACH = 4;

/** The concave faces of revolution, with those that hang together on one surface as one wall. */
export function concaveWalls(graph: FaceGraph): Shaft[] {
  const concave = graph.part.faces.filter((face) => {
    const axis = axisOf(face);
    return axis && facesAxis(graph, [face], axis);
  });
  return graph
    .components(concave, (a, b) => isSameSurface(graph, a, b))
    .map((faces): Shaft => {
      const points = verticesOf(faces);
      const { origin, axis } = axisOf(faces[0]) as Axis;
      const near = { origin: addScaled(origin, axis, dot(sub(points[0], origin), axis)), axis };
      return { ...near, faces, radius: reachOf(near, points), section: 'round' };
    });
}

/** Those of the concave walls that are holes. */
export function roundWalls(graph: FaceGraph, walls: readonly Shaft[]): Shaft[] {
  const isStraight = ({ faces }: Shaft): boolean => ['cylinder', 'cone'].includes(faces[0].surface?.kind ?? '');
  const gaps = new Map(walls.map((wall) => [wall, widestGap(graph, wall)]));
  const nearlyClosed = new Set(
    walls.filter((wall) => (gaps.get(wall) as number) < BREAKOUT_GAP).flatMap(({ faces }) => faces),
  );
  const found = walls.filter(
    (wall) =>
      (gaps.get(wall) as number) < CLOSED_GAP ||
      (nearlyClosed.has(wall.faces[0]) && isStraight(wall) && breaksOut(graph, wall, nearlyClosed)),
  );
  const whole = new Set(found);
  for (const fragment of walls.filter((wall) => !whole.has(wall) && isStraight(wall))) {
    const owner = found.find((wall) => continues(graph, wall, fragment));
    owner?.faces.push(...fragment.faces);
  }
  return found;
}

/** The axis of a face of revolution. That of a sphere is not its own, so it has none. */
export function axisOf({ surface }: Face): Axis | undefined {
  return surface && 'axis' in surface && surface.kind !== 'sphere' ? surface : undefined;
}

export const goesMostlyRound = (graph: FaceGraph, wall: Shaft): boolean => widestGap(graph, wall) < BREAKOUT_GAP;

/** The widest angle about the axis over which the wall has no edge. */
function widestGap(graph: FaceGraph, wall: Shaft): number {
  const frame = { ...wall, xAxis: perpendicular(wall.axis) };
  const arcs = wall.faces
    .flatMap((face) => face.loops.flat())
    .flatMap((use) => {
      const places = graph.pointsOf(use).map((point) => cylindricalCoordinates(frame, point));
      const angles = places.filter(({ radius }) => radius > graph.precision).map(({ angle }) => angle);
      return angles.slice(1).map((to, i) => {
        const [low, high] = [Math.min(angles[i], to), Math.max(angles[i], to)];
        return high - low > Math.PI ? [high, low + 2 * Math.PI] : [low, high];
      });
    });
  let reached = arcs.reduce((most, [, to]) => Math.max(most, to), -Infinity) - 2 * Math.PI;
  let gap = 0;
  for (const [from, to] of sortBy(arcs, ([start]) => start)) {
    gap = Math.max(gap, from - reached);
    reached = Math.max(reached, to);
  }
  return gap;
}

/** Whether a wall is open along its length towards one surface or another hole. A keyhole or a relief is not. */
export function breaksOut(graph: FaceGraph, wall: Shaft, holeWalls: ReadonlySet<Face>): boolean {
  const beside = wall.faces.flatMap((face) =>
    face.loops.flat().flatMap((use) => {
      const [other, points] = [graph.across(face, use), graph.pointsOf(use)];
      const chord = sub(points[points.length - 1], points[0]);
      const runsAlong = Math.abs(dot(chord, wall.axis)) > Math.SQRT1_2 * norm(chord);
      return other && runsAlong && !wall.faces.includes(other)
        ? { other, isConvex: graph.convexityOf(face, use) > 0 }
        : [];
    }),
  );
  return (
    beside.length > 0 &&
    beside.every(
      ({ other, isConvex }) => isConvex && (holeWalls.has(other) || isSameSurface(graph, other, beside[0].other)),
    )
  );
}

function continues(graph: FaceGraph, wall: Shaft, fragment: Shaft): boolean {
  if (!isParallel(wall.axis, fragment.axis) || !isCoaxial(wall, fragment, graph.precision)) return false;
  if (!isSameSurface(graph, wall.faces[0], fragment.faces[0])) return false;
  const [own, other] = [wall, fragment].map(({ faces }) => spanOf(wall, verticesOf(faces)));
  const crosses = (face: Face): boolean => {
    const axis = axisOf(face);
    return axis !== undefined && !isParallel(axis.axis, wall.axis) && facesAxis(graph, [face], axis);
  };
  const isCutOff = fragment.faces.some((face) => graph.neighboursOf(face).some(crosses));
  return isCutOff && Math.max(other[0] - own[1], own[0] - other[1]) <= FRAGMENT_REACH * wall.radius;
}
