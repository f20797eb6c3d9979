/** Enumerates the reconstructions of a part's loops: from labellings to frames, and from frames to faces. */
import { type Loop, sizeOf } from '../boundary/loop.js';
import { memoized } from '../math/memoized.js';
import { minOf, pushTo, sortBy } from '../math/numbers.js';
import { attempt } from './attempt.js';
import { canGoOn, creasesBeyond } from './band-creases.js';
import type { PartEvidence } from './evidence/part-evidence.js';
import type { FaceRing } from './faces/face.js';
import { nestAll } from './faces/nest.js';
import type { Ring } from './faces/ring.js';
import { type Frame, framesBetween, framesOf, loopsOfFrames } from './frames.js';
import { type Labelling, labellingsOf } from './labelling.js';
import { type Reconstruction, isCredible, reconstructionOf } from './reconstruction.js';
import { type Carrier, SurfacePool } from './surface-pool.js';
import { Vicinity } from './vicinity.js';

/** A band has at most this many frames: a loop, a closed crease, and a loop again. */
const MAX_CHAIN = 3;

/** Labellings are tried until they cost this much more than the best reconstruction, so that its rivals are found. */
const MARGIN = 1;

/** How many of a loop's best frames offer their surfaces for a band to run into. */
const HOST_FRAMES = 4;

export class Survey {
  /** The reconstructions that need no other, by their first loop. */
  readonly complete = new Map<Loop, Reconstruction[]>();
  /** The others, by the carrier of the face that would have to take their guest in. */
  readonly guests = new Map<Carrier, Reconstruction[]>();
  readonly labellingsOf: (loop: Loop) => Labelling[];

  private readonly vicinity: Vicinity;
  private readonly framesAt = new Map<Loop, Frame[]>();
  /** The frames that have a ring which winds round a carrier, in the order in which they were found. */
  private readonly bandEnds = new Map<Carrier, Frame[]>();
  /** For each frame, its rings that lack the other end of a band. */
  private readonly unpaired = new Map<Frame, Ring[]>();

  /** @param meshTolerance The largest distance from a crease to its chords. */
  constructor(
    loops: readonly Loop[],
    private readonly evidence: PartEvidence,
    private readonly meshTolerance: number,
  ) {
    this.vicinity = new Vicinity(loops);
    const largestFirst = sortBy(loops, (loop) => -sizeOf(loop));
    const pool = new SurfacePool(largestFirst, evidence, this.vicinity);
    this.labellingsOf = memoized((loop: Loop) => labellingsOf(loop, pool, evidence));

    const costs = new Map(largestFirst.map((loop) => [loop, attempt(() => this.frameAlone(loop)) ?? Infinity]));
    for (const [loop, cost] of costs) {
      costs.delete(loop);
      for (const other of new Set([...this.vicinity.across(loop), ...this.vicinity.around([loop])])) {
        const otherCost = costs.get(other);
        if (otherCost === undefined) continue;
        attempt(() => this.frameTogether(loop, other, cost + otherCost + MARGIN));
      }
    }
    for (const [frame, unpaired] of this.unpaired) {
      // A band is found from the first of its ends, and need not be found again from the other.
      this.unpaired.delete(frame);
      attempt(() => this.extend([frame], unpaired));
    }
  }

  private frameTogether(loop: Loop, other: Loop, maxCost: number): void {
    const [first, second] = [loop, other].map(this.labellingsOf);
    for (const frame of framesBetween(first, second, this.meshTolerance, maxCost)) this.register(frame);
  }

  /** Registers the frames of one loop, and returns the least that closing it costs. */
  private frameAlone(loop: Loop): number {
    let least = Infinity;
    for (const frame of framesOf(this.labellingsOf(loop), this.meshTolerance, (cost) => cost < least + MARGIN)) {
      const found = this.register(frame).filter((one) => isCredible(one) && hasHost(one.guest, one.loops));
      least = Math.min(
        least,
        minOf(found, ({ cost, guest }) => cost + (guest ? 1 : 0)),
      );
    }
    return least;
  }

  private register(frame: Frame): Reconstruction[] {
    for (const loop of frame.loops.keys()) pushTo(this.framesAt, loop, frame);
    const { found, unpaired } = this.record([frame]);
    for (const { carrier } of unpaired) pushTo(this.bandEnds, carrier, frame);
    this.unpaired.set(frame, unpaired);
    return found;
  }

  private record(frames: readonly Frame[]): { found: Reconstruction[]; unpaired: Ring[] } {
    const loops = loopsOfFrames(frames);
    const nestings = nestAll(frames.flatMap(({ rings }) => rings));
    // A loop by itself may also be the island of a face that only a closed crease bounds, as on the end of a lost tube.
    const found = nestings
      .filter(({ faces, guest, unpaired }) => !unpaired && (faces.length === 0 || hasHost(guest, loops)))
      .flatMap(({ faces, guest }) => reconstructionOf(frames, faces, guest, this.evidence) ?? []);
    for (const one of found) {
      if (one.guest) pushTo(this.guests, one.guest.ring.carrier, one);
      else pushTo(this.complete, loops[0], one);
    }
    return { found, unpaired: [...new Set(nestings.flatMap(({ unpaired }) => unpaired ?? []))] };
  }

  /** Adds frames until every band has both its ends. */
  private extend(frames: readonly Frame[], unpaired: readonly Ring[]): void {
    const loops = loopsOfFrames(frames);
    const ends = unpaired
      .flatMap(({ carrier }) => this.bandEnds.get(carrier) ?? [])
      .filter(
        (other) => (frames.length > 1 || this.unpaired.has(other)) && !loops.some((loop) => other.loops.has(loop)),
      );
    const starts = frames.length > 1 ? [] : frames[0].rings.filter((ring) => canGoOn(ring, unpaired.includes(ring)));
    const creases = starts.flatMap((ring) => creasesBeyond(ring, this.ringsNear(loops), this.meshTolerance));
    for (const other of [...ends, ...creases]) {
      const longer = [...frames, other];
      const rest = this.record(longer).unpaired;
      if (longer.length < MAX_CHAIN) this.extend(longer, rest);
    }
  }

  /** The rings of other loops, whose faces a band from these loops may run into. */
  private ringsNear(loops: readonly Loop[]): Ring[] {
    const hosts = this.vicinity.hosts(loops[0]).filter((host) => !loops.includes(host));
    return hosts.flatMap((host) => this.framesAt.get(host)?.slice(0, HOST_FRAMES) ?? []).flatMap(({ rings }) => rings);
  }
}

/** Whether another loop lies on the surface that a guest needs, if there is a guest. */
const hasHost = (guest: FaceRing | undefined, own: readonly Loop[]): boolean =>
  !guest || [...guest.ring.carrier.loops].some((loop) => !own.includes(loop));
