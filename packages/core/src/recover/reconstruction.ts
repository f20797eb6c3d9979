/** Faces that close some loops, oriented to agree with each other and with the shells beside them. */
import { cornersOf } from '../boundary/corners.js';
import { type Loop, arrivingAt, centroidOfLoop, pointsOf, shellBeside } from '../boundary/loop.js';
import { memoized } from '../math/memoized.js';
import { maxOf, radians, sumBy } from '../math/numbers.js';
import { angleBetween, distance, dot } from '../math/vec3.js';
import { MAX_DOUBT, isNegligible, isSlight } from './cost/doubt.js';
import { faceCost } from './cost/face-cost.js';
import type { PartEvidence } from './evidence/part-evidence.js';
import type { FaceRing, RecoveredFace } from './faces/face.js';
import type { Ring } from './faces/ring.js';
import { type Frame, loopsOfFrames } from './frames.js';

export interface Reconstruction {
  /** Its frames, each with whether the faces have its rings reversed. */
  frames: ReadonlyMap<Frame, boolean>;
  loops: readonly Loop[];
  faces: readonly RecoveredFace[];
  /** If set, the reconstruction is complete only as part of another, one of whose faces takes this ring as an island. */
  guest?: FaceRing;
  /** What it assumes, counted in faces. */
  cost: number;
  /** The part of that which comes from guessing. */
  doubt: number;
}

/** Each crease is one more edge to explain, and more so if its faces are neither square nor tangent to each other. */
const CREASE_COST = { plain: 0.05, oblique: 0.2 };

/** How close to a right angle, or to none, a dihedral angle has to be to count as drawn so. Drafts are under this. */
const PLAIN_ANGLE = Math.sin(radians(3.5));

/** Lost faces seldom reach far beyond their boundary. This is the cost of reaching out by the boundary's own size. */
const OVERSHOOT_COST = 3;

/** Two faces whose normals are closer than this to being opposite lie on each other. */
const FOLDED = -Math.cos(radians(10));

/** Two faces of one edge each are common, as at the ends of a step. Each further one costs this. */
const SINGLE_EDGE_COST = 0.5;

/** Where one smooth blend would explain a loop, every guess in several faces with sharp edges counts this many times. */
const BLEND_DOUBT = 3;

/** A kernel does turn open shells over, but most are as they were drawn. */
const FLIP_COST = 0.1;

export const isBeyondDoubt = ({ doubt }: Reconstruction): boolean => isNegligible(doubt);
export const isWellFounded = ({ doubt }: Reconstruction): boolean => isSlight(doubt);
export const isCredible = ({ doubt }: Reconstruction): boolean => doubt <= MAX_DOUBT;

/** Returns nothing if the faces cannot be oriented, or fold onto each other. */
export function reconstructionOf(
  frames: readonly Frame[],
  faces: readonly RecoveredFace[],
  guest: FaceRing | undefined,
  part: PartEvidence,
): Reconstruction | undefined {
  const frameOf = new Map(frames.flatMap((frame) => frame.rings.map((ring): [Ring, Frame] => [ring, frame])));
  const reversals = orient(frames, faces, (ring) => frameOf.get(ring) as Frame);
  const flips = reversals && shellFlips(reversals);
  const creases = creaseCost(
    frames,
    guest ? [...faces.flatMap(({ rings }) => rings), guest] : faces.flatMap(({ rings }) => rings),
  );
  if (!reversals || !flips || creases === undefined) return undefined;

  const loops = loopsOfFrames(frames);
  const costs = faces.map((face) => faceCost(face, part));
  const guessed =
    sumBy(costs, (cost) => cost.doubt) + creases.doubt + flimsinessOf(faces) + (guest ? 0 : overshootOf(frames, loops));
  const isRivalOfBlend = faces.length > 1 && loops.length === 1 && mayBoundBlend(loops[0]) && !faces.every(isTangent);
  const doubt = guessed * (isRivalOfBlend ? BLEND_DOUBT : 1);
  const rest =
    sumBy(costs, (cost) => cost.total - cost.doubt) +
    creases.total -
    creases.doubt +
    (new Set(flips.values()).size - 1) * FLIP_COST;
  return { frames: reversals, loops, faces, guest, cost: doubt + rest, doubt };
}

/** All rings of a face have it on the same side, once those of some frames are reversed. */
function orient(
  frames: readonly Frame[],
  faces: readonly RecoveredFace[],
  frameOf: (ring: Ring) => Frame,
): Map<Frame, boolean> | undefined {
  const reversals = new Map([[frames[0], false]]);
  const waiting = new Set(faces);
  for (let count = Infinity; waiting.size < count;) {
    count = waiting.size;
    for (const face of waiting) {
      const known = face.rings.find(({ ring }) => reversals.has(frameOf(ring)));
      if (!known) continue;
      waiting.delete(face);
      for (const { ring, side } of face.rings) {
        const isReversed = (side !== known.side) !== reversals.get(frameOf(known.ring));
        if (reversals.get(frameOf(ring)) === !isReversed) return undefined;
        reversals.set(frameOf(ring), isReversed);
      }
    }
  }
  return reversals.size === frames.length ? reversals : undefined;
}

/** Whether each shell has to be flipped, or nothing if one would have to be both. */
function shellFlips(reversals: ReadonlyMap<Frame, boolean>): Map<number, boolean> | undefined {
  const flips = new Map<number, boolean>();
  for (const [frame, isReversed] of reversals) {
    for (const [loop, isReversedInFrame] of frame.loops) {
      const flip = isReversed !== isReversedInFrame;
      if (flips.get(shellBeside(loop)) === !flip) return undefined;
      flips.set(shellBeside(loop), flip);
    }
  }
  return flips;
}

function creaseCost(frames: readonly Frame[], uses: readonly FaceRing[]): { total: number; doubt: number } | undefined {
  const cost = { total: 0, doubt: 0 };
  for (const { creases, rings } of frames) {
    for (const { left, right, segments } of creases) {
      const { start } = segments[segments.length >> 1];
      const [a, b] = [left, right].map((surface) => {
        const ring = rings.find(
          (ring) => ring.carrier.surface === surface && ring.loop.some((segment) => segment.start === start),
        ) as Ring;
        return { side: uses.find((use) => use.ring === ring)?.side ?? 1, field: ring.carrier.field };
      });
      // Between curved faces the angle changes along a crease, and may be square in its middle by symmetry alone.
      const cosines = [start, segments[0].start].map(
        (point) => a.side * b.side * dot(a.field(point).normal, b.field(point).normal),
      );
      if (cosines[0] < FOLDED) return undefined;
      const isPlain = cosines.every((cos) => Math.abs(cos) < PLAIN_ANGLE || 1 - cos * cos < PLAIN_ANGLE ** 2);
      cost.total += isPlain ? CREASE_COST.plain : CREASE_COST.oblique;
      if (!isPlain) cost.doubt += CREASE_COST.oblique - CREASE_COST.plain;
    }
  }
  return cost;
}

/** Any free-form loop can be closed by giving each of its edges a face, so faces with a single edge prove little. */
function flimsinessOf(faces: readonly RecoveredFace[]): number {
  const singles = faces.filter(
    ({ rings }) =>
      sumBy(rings, ({ ring }) => ring.edges.length) === 1 &&
      rings[0].ring.loop.length > rings[0].ring.edges[0]?.segments.length,
  ).length;
  return singles > 2 && singles === faces.length ? MAX_DOUBT : SINGLE_EDGE_COST * Math.max(0, singles - 2);
}

const isTangent = ({ carrier, rings }: RecoveredFace): boolean =>
  rings.every(({ ring }) => ring.edges.every((edge) => carrier.contacts.get(edge)?.sense));

/** Whether the faces round a loop are tangent to each other at all its corners, as they are round a vertex blend. */
const mayBoundBlend = memoized((loop: Loop): boolean => {
  const corners = cornersOf(loop);
  const isSmooth = (vertex: number): boolean => {
    const [before, after] = [arrivingAt(loop, vertex).neighbour, loop[vertex].neighbour];
    if (!before || !after || before.face === after.face) return false;
    return angleBetween(before.endNormal, after.startNormal) < PLAIN_ANGLE;
  };
  return corners.length > 2 && corners.every(isSmooth);
});

function overshootOf(frames: readonly Frame[], loops: readonly Loop[]): number {
  const segments = frames.flatMap(({ creases }) => creases.flatMap((crease) => crease.segments));
  if (segments.length === 0) return 0;
  // A ball and not a box, so that the cost does not depend on how the part is posed.
  const points = loops.flatMap(pointsOf);
  const centre = centroidOfLoop(loops.flat());
  const radius = maxOf(points, (point) => distance(point, centre));
  return (OVERSHOOT_COST * Math.max(0, maxOf(segments, ({ end }) => distance(end, centre)) - radius)) / (2 * radius);
}
