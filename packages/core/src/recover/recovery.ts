/**
 * Finds the faces that could have been lost from a part: which surfaces the edges of its loops lie on, the creases
 * between those, and the regions that they bound. It meshes nothing, and knows of no strategy.
 */
import { type Loop, shellBeside, sizeOf } from '../boundary/loop.js';
import { memoized } from '../math/memoized.js';
import { minOf, sortBy, sumBy } from '../math/numbers.js';
import type { Part } from '../model/model.js';
import { attempt } from './attempt.js';
import { edgesOf } from './evidence/boundary-edge.js';
import { PartEvidence } from './evidence/part-evidence.js';
import { takesIsland } from './faces/face.js';
import { type Reconstruction, isCredible, reconstructionOf } from './reconstruction.js';
import { Survey } from './survey.js';

/** What a free-form patch assumes: as much as a few faces, and more for each edge that it has to explain. */
const FREE_FORM_COST = { loop: 2.5, edge: 0.5 };

/** Most parts are one body, so it is a slight assumption that two shells were never joined. */
const SEPARATE_BODY_COST = 0.3;

export class Recovery {
  private readonly evidence: PartEvidence;
  private readonly survey: Survey;

  /** @param meshTolerance The largest distance from a crease to its chords. */
  constructor(loops: readonly Loop[], part: Part, meshTolerance: number) {
    this.evidence = new PartEvidence(part);
    this.survey = new Survey(loops, this.evidence, meshTolerance);
  }

  /** The reconstructions that start at a loop, each with the islands that it can take from the loops that are `free`. */
  reconstructionsAt(loop: Loop, isFree: (loop: Loop) => boolean): Reconstruction[] {
    return (this.survey.complete.get(loop) ?? [])
      .filter(({ loops }) => loops.every(isFree))
      .flatMap((bare) => attempt(() => this.withGuests(bare, isFree)) ?? []);
  }

  /** The reconstructions that close just these loops, the cheapest first. */
  reconstructionsOf(loops: readonly Loop[]): Reconstruction[] {
    const own = new Set(loops);
    const found = loops.flatMap((loop) => this.reconstructionsAt(loop, (other) => own.has(other)));
    return sortBy(
      found.filter((one) => one.loops.length === own.size),
      ({ cost }) => cost,
    );
  }

  /** How much less a reconstruction assumes than closing each of its loops alone does. */
  gainOf({ loops, cost }: Reconstruction): number {
    return sumBy(loops, this.costAlone) + SEPARATE_BODY_COST * (new Set(loops.map(shellBeside)).size - 1) - cost;
  }

  private readonly costAlone = memoized((loop: Loop): number => {
    const alone = this.reconstructionsOf([loop]).filter(isCredible);
    return alone.length > 0
      ? minOf(alone, ({ cost }) => cost)
      : FREE_FORM_COST.loop + FREE_FORM_COST.edge * edgesOf(loop).length;
  });

  /** Returns nothing if a face is left without any edge of the model, as there is then no evidence for it. */
  private withGuests(bare: Reconstruction, isFree: (loop: Loop) => boolean): Reconstruction | undefined {
    const [frames, faces] = [[...bare.frames.keys()], [...bare.faces]];
    const taken = new Set(bare.loops);
    const isAvailable = ({ loops }: Reconstruction): boolean => loops.every((loop) => isFree(loop) && !taken.has(loop));
    // The faces of a guest may have guests of their own, so they are asked in the next round.
    for (let asked = 0; asked < faces.length;) {
      const offers = faces
        .slice(asked)
        .flatMap(({ carrier }, i) =>
          (this.survey.guests.get(carrier) ?? [])
            .filter((one) => isAvailable(one) && isCredible(one) && this.gainOf(one) > 0)
            .map((offer) => ({ offer, host: asked + i })),
        );
      asked = faces.length;
      // The largest come first, as what lies inside an island belongs to another hole.
      const byGain = sortBy(offers, ({ offer }) => -this.gainOf(offer));
      for (const { offer, host } of sortBy(byGain, ({ offer }) => -sizeOf(offer.loops[0]))) {
        if (!offer.guest || !isAvailable(offer) || !takesIsland(faces[host], offer.guest.ring)) continue;
        faces[host] = { ...faces[host], rings: [...faces[host].rings, offer.guest] };
        faces.push(...offer.faces);
        frames.push(...offer.frames.keys());
        for (const loop of offer.loops) taken.add(loop);
      }
    }
    if (!faces.every(({ carrier, rings }) => carrier.isImplied || rings.some(({ ring }) => ring.edges.length > 0)))
      return undefined;
    return frames.length === bare.frames.size ? bare : reconstructionOf(frames, faces, undefined, this.evidence);
  }
}
