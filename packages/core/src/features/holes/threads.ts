/** The walls of threaded holes: the flanks and lands whose edges follow one helix. */
import { maxOf, radians, sortBy, sumBy } from '../../math/numbers.js';
import { type Vec3, perpendicular } from '../../math/vec3.js';
import type { Face } from '../../model/model.js';
import { cylindricalCoordinates } from '../../surfaces/analytic.js';
import type { FaceGraph } from '../face-graph.js';
import { axisOf, goesMostlyRound } from './round-walls.js';
import { type Axis, type Shaft, facesAxis, isCoaxial, reachOf, verticesOf } from './shaft.js';

/** An edge follows a helix if each of its chords climbs within this fraction of the helix's rate. */
const STEADY = 0.02;

/** A shorter edge, or one of fewer chords, may climb steadily by chance, as an ellipse does half way up. */
const MIN_HELIX = { sweep: radians(80), chords: 3 };

/** @param walls The concave faces of revolution, among which are a thread's lands. */
export function threadedWalls(graph: FaceGraph, walls: readonly Shaft[]): Shaft[] {
  const taken = new Set<Face>();
  return sortBy(walls, ({ radius }) => radius).flatMap((land): Shaft | [] => {
    const lead = land.faces.some((face) => taken.has(face)) ? undefined : leadOf(graph, land);
    if (!lead) return [];
    const faces = threadFrom(graph, land, lead);
    const thread = { ...land, faces, radius: reachOf(land, verticesOf(faces)), isThreaded: true };
    if (faces.length === land.faces.length || !goesMostlyRound(graph, thread)) return [];
    for (const face of faces) taken.add(face);
    return thread;
  });
}

/** How far a helical edge of a wall climbs in one turn, if it has one. It is negative for a left-hand thread. */
function leadOf(graph: FaceGraph, wall: Shaft): number | undefined {
  for (const use of wall.faces.flatMap(({ loops }) => loops.flat())) {
    if (graph.edges.get(use.edge)?.kind !== 'spline') continue;
    const chords = chordsOf(wall, graph.pointsOf(use));
    const [sweep, rise] = [sumBy(chords, ({ turn }) => turn), sumBy(chords, ({ climb }) => climb)];
    const lead = (2 * Math.PI * rise) / sweep;
    const isLong = Math.abs(sweep) >= MIN_HELIX.sweep && chords.length >= MIN_HELIX.chords;
    if (isLong && Math.abs(rise) > graph.precision && follows(chords, lead)) return lead;
  }
  return undefined;
}

/** The faces that hang together with a land, and follow its helix or are its chamfers. No thread is deeper than its lead. */
function threadFrom(graph: FaceGraph, land: Shaft, lead: number): Face[] {
  const isHelical = ({ loops }: Face): boolean =>
    loops.flat().some((use) => follows(chordsOf(land, graph.pointsOf(use)), lead));
  const isChamfer = (face: Face): boolean => {
    const axis = face.surface?.kind === 'cone' && axisOf(face);
    return !!axis && isCoaxial(land, axis, graph.precision) && facesAxis(graph, [face], land);
  };
  const [faces, seen] = [[...land.faces], new Set(land.faces)];
  for (const face of faces) {
    for (const other of graph.neighboursOf(face).filter((neighbour) => !seen.has(neighbour))) {
      seen.add(other);
      const isNear = reachOf(land, verticesOf([other])) <= land.radius + Math.abs(lead);
      if (isNear && (isChamfer(other) || isHelical(other))) faces.push(other);
    }
  }
  return faces;
}

/** The angle by which a chord goes round an axis, and the length by which it goes along it. */
interface Chord {
  turn: number;
  climb: number;
}

function chordsOf(axis: Axis, points: readonly Vec3[]): Chord[] {
  const frame = { ...axis, xAxis: perpendicular(axis.axis) };
  const places = points.map((point) => cylindricalCoordinates(frame, point));
  return places.slice(1).map(({ angle, height }, i) => {
    const turn = angle - places[i].angle;
    return { turn: turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI)), climb: height - places[i].height };
  });
}

const follows = (chords: Chord[], lead: number): boolean =>
  chords.length > 0 &&
  maxOf(chords, ({ turn, climb }) => Math.abs((2 * Math.PI * climb) / (turn * lead) - 1)) <= STEADY;
