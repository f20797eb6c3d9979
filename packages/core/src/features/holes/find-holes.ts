/**
 * Finds the holes that were made on purpose. Walls are found first, and then grow by all that they enclose: floors, drill
 * tips, shoulders and threads. Walls on one axis that then touch are steps of one hole.
 */
import { DisjointSets } from '../../math/disjoint-sets.js';
import { minBy, pushTo, sortBy } from '../../math/numbers.js';
import { distance, norm } from '../../math/vec3.js';
import type { Face } from '../../model/model.js';
import type { FaceGraph } from '../face-graph.js';
import { axisOfMouth, sinkingOf } from './mouths.js';
import { prismaticWalls } from './prismatic-walls.js';
import { concaveWalls, roundWalls } from './round-walls.js';
import { type Axis, type Shaft, facesAxis, radialOf, reachOf, sectionOf, verticesOf } from './shaft.js';
import { threadedWalls } from './threads.js';

/** A step that is more than this many times wider is a pocket or a bore of its own. A spot face is about 2.5 times. */
const MAX_STEP = 3;

/** Steps are on one axis within this fraction of the narrower one's radius, and within this angle in radians. */
const CONCENTRIC = { offset: 0.1, angle: 0.1 };

/** What a wall encloses lies within this many of its radii. The margin is for the chords of its mesh. */
const ENCLOSED = 1.02;

/** A hole may be this much wider than its mouth, as a thread is: the root of a coarse one is 1.3 times its crest. */
const UNDERCUT = 1.35;

/** The shafts of each hole, widest first. No face is in two. */
export function findHoles(graph: FaceGraph): Shaft[][] {
  const concave = concaveWalls(graph);
  const [threads, round] = [threadedWalls(graph, concave), roundWalls(graph, concave)];
  const prismatic = prismaticWalls(graph, new Set([...threads, ...round].flatMap(({ faces }) => faces)));
  // A thread's lands are round walls too, so it has the first claim.
  const walls = [...threads, ...sortBy([...round, ...prismatic], ({ radius }) => radius)];
  const owners = new Map<Face, Shaft>();
  const shafts = walls.filter((wall) => {
    if (wall.faces.some((face) => owners.has(face))) return false;
    for (const face of wall.faces) owners.set(face, wall);
    return true;
  });
  const innerLoops = graph.part.faces.flatMap((host) =>
    host.loops.slice(1).map((loop) => ({ host, loop, sinking: sinkingOf(graph, host, loop) })),
  );
  const mouths = innerLoops.filter(({ sinking }) => sinking > 0);
  const mouthEdges = new Set(mouths.flatMap(({ loop }) => loop.map(({ edge }) => edge)));
  const claim = (shaft: Shaft, faces: Face[]): void => {
    for (const face of faces) owners.set(face, shaft);
    shaft.faces = [...shaft.faces, ...faces];
  };

  for (const shaft of shafts) {
    for (const start of new Set(shaft.faces.flatMap((face) => graph.neighboursOf(face)))) {
      if (!owners.has(start))
        claim(shaft, flood(graph, start, shaft, ENCLOSED * shaft.radius, mouthEdges, owners) ?? []);
    }
  }
  for (const { host, loop } of mouths) {
    const start = graph.across(host, loop[0]);
    const points = loop.flatMap((use) => graph.pointsOf(use).slice(1));
    const axis = start && axisOfMouth(points);
    if (!axis) continue;
    const section = sectionOf(axis, points);
    const radius = reachOf(section, points);
    const inside = flood(graph, start, section, UNDERCUT * radius, mouthEdges, new Map());
    const free = inside?.filter((face) => !owners.has(face)) ?? [];
    if (!inside || free.length === 0 || !facesAxis(graph, inside, section)) continue;
    shafts.push({ ...section, faces: [], radius, section: 'irregular' });
    claim(shafts[shafts.length - 1], free);
  }

  const bossHosts = new Set(innerLoops.filter(({ sinking }) => sinking < 0).map(({ host }) => host));
  const holdsBoss = ({ faces }: Shaft): boolean => faces.some((face) => bossHosts.has(face));
  return joinSteps(
    graph,
    shafts.filter((shaft) => !holdsBoss(shaft)),
    owners,
  );
}

/** The faces that can be reached from one without crossing a mouth or an owned face, if all are near an axis. */
function flood(
  graph: FaceGraph,
  start: Face,
  axis: Axis,
  reach: number,
  mouthEdges: ReadonlySet<number>,
  owners: ReadonlyMap<Face, Shaft>,
): Face[] | undefined {
  const found = new Set([start]);
  for (const face of found) {
    // One vertex rules out most large faces.
    const first = { ...face, positions: face.positions.subarray(0, 3) };
    if ([first, face].some((sample) => reachOf(axis, verticesOf([sample])) > reach)) return undefined;
    for (const use of face.loops.flat()) {
      const other = graph.across(face, use);
      if (!other) return undefined;
      if (!mouthEdges.has(use.edge) && !owners.has(other)) found.add(other);
    }
  }
  return [...found];
}

function joinSteps(graph: FaceGraph, shafts: Shaft[], owners: ReadonlyMap<Face, Shaft>): Shaft[][] {
  const indexOf = new Map(shafts.map((shaft, i) => [shaft as Shaft | undefined, i]));
  const sets = new DisjointSets(shafts.length);
  shafts.forEach((shaft, i) => {
    for (const other of new Set(
      shaft.faces.flatMap((face) => graph.neighboursOf(face)).map((face) => owners.get(face)),
    )) {
      const j = indexOf.get(other) ?? -1;
      if (j > i && areSteps(shaft, shafts[j])) sets.join(i, j);
    }
  });
  const holes = new Map<number, Shaft[]>();
  shafts.forEach((shaft, i) => pushTo(holes, sets.find(i), shaft));
  return [...holes.values()].map((steps) => sortBy(steps, ({ radius }) => -radius));
}

function areSteps(a: Shaft, b: Shaft): boolean {
  const narrow = minBy([a, b], ({ radius }) => radius);
  const wide = narrow === a ? b : a;
  if (wide.radius > MAX_STEP * narrow.radius) return false;
  // The axis of an irregular shaft is only that of its mouth, which may be slanted.
  if (wide.section === 'irregular' || narrow.section === 'irregular') {
    const [rough, other] = wide.section === 'irregular' ? [wide, narrow] : [narrow, wide];
    return norm(radialOf(other, rough.origin)) <= narrow.radius / 2;
  }
  const tilt = Math.min(distance(a.axis, b.axis), Math.hypot(...a.axis.map((value, k) => value + b.axis[k])));
  return tilt <= CONCENTRIC.angle && norm(radialOf(wide, narrow.origin)) <= CONCENTRIC.offset * narrow.radius;
}
