import { bspline } from '../../curves/bspline.js';
import { boxOf, centreOf } from '../../math/box.js';
import { maxOf, minOf, range, sumBy } from '../../math/numbers.js';
import { type Vec3, dot } from '../../math/vec3.js';
import type { Feature, FoundFeature } from '../../model/features.js';
import type { Face } from '../../model/model.js';
import type { FaceGraph } from '../face-graph.js';
import { integrate } from '../measures.js';
import { type BorderStep, openingsOf } from '../openings.js';
import { findHoles } from './find-holes.js';
import { type Shaft, reachOf, spanOf, verticesOf, widthOf } from './shaft.js';

/** A step that is this much wider than the bore seats a screw's head. A narrower one only breaks the edge. */
const SEAT = 1.4;

/** Two bores are steps if one is this much wider than the other. */
const STEP = 1.01;

/** A hole is blind if its faces cover this fraction of its opening. The chamfers of a through hole cover under half. */
const FLOORED = 0.7;

/** A thread that is modelled as grooves has at least so many cones. */
const GROOVED_THREAD = 6;

/** Sizes are given to so many digits, which hides rounding: a hole of 8 mm is not above a limit of 8. */
const DIGITS = 6;

/** A chord of 20° in so many parts is within 4e-6 of its radius from the arc, which takes one digit less to hide. */
const SUBDIVISIONS = 64;

/** A hole, with its faces as they are in the part. */
export interface DrilledHole extends Omit<FoundFeature, 'faces'> {
  faces: Face[];
}

/** The holes of a part, in the order of their first faces. A closed cavity is none. */
export function drilledHoles(graph: FaceGraph): DrilledHole[] {
  return findHoles(graph)
    .flatMap((shafts) => describeHole(graph, shafts) ?? [])
    .sort((a, b) => a.faces[0].id - b.faces[0].id);
}

function describeHole(graph: FaceGraph, shafts: Shaft[]): DrilledHole | undefined {
  const faces = shafts.flatMap((shaft) => shaft.faces).sort((a, b) => a.id - b.id);
  const openings = openingsOf(graph, faces);
  if (!openings?.length || openings.flat().some(({ neighbour }) => !neighbour)) return undefined;
  const main = shafts.find(({ section }) => section !== 'irregular') ?? shafts[0];
  const isRound = shafts.every(({ section }) => section !== 'prismatic') && main.section === 'round';
  const sizeOf = (loop: BorderStep[]): number => {
    const points = loop.flatMap((step) => (isRound ? step.points : finePointsOf(graph, step)));
    return isRound ? 2 * reachOf(main, points) : widthOf(main.axis, points);
  };
  const points = verticesOf(faces);
  const [low, high] = spanOf(main, points);
  const diameter = maxOf(openings, sizeOf);
  return {
    kind: isRound ? kindOfRound(shafts, main, diameter) : kindOfOther(shafts, openings.length),
    faces,
    diameter: Number(diameter.toPrecision(isRound ? DIGITS : DIGITS - 1)),
    depth: Number((high - low).toPrecision(DIGITS)),
    centre: centreOf(boxOf(points)),
  };
}

/** The mesh may have no vertex at the tip of a slot, so each chord is divided on the exact curve. */
function finePointsOf(graph: FaceGraph, { edge, points }: BorderStep): Vec3[] {
  const { curve, kind } = graph.edges.get(edge) ?? {};
  if (!curve || kind === 'line') return points;
  const [{ point }, count] = [bspline(curve), SUBDIVISIONS * (points.length - 1)];
  return range(count + 1).map((i) => point(i / count));
}

function kindOfRound(shafts: Shaft[], { axis }: Shaft, diameter: number): Feature['kind'] {
  const [bores, cones] = ['cylinder', 'cone'].map((kind) =>
    shafts.filter(({ section, faces }) => section === 'round' && countOf([faces[0]], kind) > 0),
  );
  if (shafts.some(({ isThreaded }) => isThreaded) || cones.length >= GROOVED_THREAD) return 'threaded';
  const narrowest = minOf(bores, ({ radius }) => radius);
  if (bores.some(({ radius }) => radius > STEP * narrowest)) return 'counterbored';
  if (cones.length > 0 && diameter > 2 * SEAT * narrowest) return 'countersunk';
  // Seen along the axis, the faces of a blind hole cover its opening.
  const faces = shafts.flatMap((shaft) => shaft.faces);
  const covered = Math.abs(sumBy(faces, (face) => integrate(face, (_, normal) => dot(normal, axis))));
  return covered > (FLOORED * Math.PI * diameter ** 2) / 4 ? 'blind' : 'through';
}

function kindOfOther([widest]: Shaft[], openings: number): Feature['kind'] {
  const flats = countOf(widest.faces, 'plane');
  if (flats < 2 || countOf(widest.faces, 'nurbs') > flats) return openings > 1 ? 'through' : 'blind';
  return countOf(widest.faces, 'cylinder', 'cone', 'extrusion') > 0 ? 'slot' : 'polygonal';
}

const countOf = (faces: Face[], ...kinds: string[]): number =>
  faces.filter(({ surface }) => kinds.includes(surface?.kind ?? 'nurbs')).length;
