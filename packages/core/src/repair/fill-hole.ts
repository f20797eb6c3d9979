/** Decides what becomes of one hole, and puts it in words. */
import type { Confidence, MethodChoice } from '../model/patch.js';
import { makeTangent } from '../select/make-tangent.js';
import { describeDefect } from '../validate/defect.js';
import type { Hole } from '../model/filled-model.js';
import { LIMITS } from '../limits.js';
import { cornersOf, jointsOf } from '../boundary/corners.js';
import { type Loop, boxOfLoops, pointsOf } from '../boundary/loop.js';
import { type HoleBoundary, loopsOfHole } from '../boundary/hole-boundary.js';
import { centreOf, diagonal } from '../math/box.js';
import { radians, sumBy } from '../math/numbers.js';
import { flatten, formatPoint } from '../math/vec3.js';
import { type Candidate, type Search, isAcceptable, rankCandidates } from '../select/search.js';
import { InvalidOptionError } from '../errors.js';
import { summarizeSurface } from './describe-fill.js';
import type { Colour } from '../model/model.js';
import type { FillSettings } from './options.js';

/** A hole's entry, and the patch behind it if one is kept. */
export interface Outcome {
  hole: Hole;
  kept?: Candidate;
}

/** The entry of a hole about which nothing has been done yet. */
export function listHole(id: number, loops: readonly Loop[], rim: boolean): Hole {
  const box = boxOfLoops(loops);
  return {
    id,
    status: 'skipped',
    sides: sumBy(loops, (loop) => Math.max(1, cornersOf(loop).length)),
    size: diagonal(box),
    centre: centreOf(box),
    rim,
    outlines: loops.map((loop) => flatten(pointsOf(loop))),
  };
}

/** Why the settings leave a hole alone, if they do. */
export function reasonToSkip({ id, size, rim }: Hole, { holes, maxSize }: FillSettings): string | undefined {
  const isNamed = holes === 'all' || (typeof holes !== 'string' && holes.includes(id));
  if (rim && !isNamed) return 'It is the rim of a sheet: a fill would only lay a second skin on it.';
  if (!isNamed && holes !== 'auto') return 'It is not among the holes asked for.';
  if (size > maxSize) return `It is larger than ${maxSize} mm, the largest size asked for.`;
  return undefined;
}

export const methodFor = ({ id }: Hole, settings: FillSettings): MethodChoice =>
  settings.methodByHole[id] ?? settings.method;

/** What the settings ask of the search for one hole. */
export function choicesFor(
  hole: Hole,
  settings: FillSettings,
): Pick<HoleSearch, 'method' | 'continuity' | 'alternative'> {
  return {
    method: methodFor(hole, settings),
    continuity: settings.continuityByHole[hole.id] ?? settings.continuity,
    alternative: settings.alternativeByHole[hole.id],
  };
}

export interface HoleSearch extends Search {
  /** Which of the rival fills to take. By default the best. */
  alternative?: number;
}

/**
 * Searches for the best patch of a listed hole.
 *
 * @throws {InvalidOptionError} If the alternative that is asked for does not exist.
 */
export function fillHole(listed: Hole, boundary: HoleBoundary, search: HoleSearch, colour?: Colour): Outcome {
  const isTooLong = (loop: Loop): boolean => loop.length > LIMITS.loopEdges && jointsOf(loop).length > LIMITS.loopEdges;
  if (loopsOfHole(boundary).some(isTooLong)) {
    return { hole: { ...listed, status: 'failed', reason: `Its loop has more than ${LIMITS.loopEdges} edges.` } };
  }
  const errors: unknown[] = [];
  const guarded = { ...search, onError: (error: unknown) => errors.push(error) };
  const ranked = rankCandidates(boundary, guarded);
  const { alternative = 0 } = search;
  if (alternative > 0 && alternative >= ranked.length) {
    const known = ranked.length > 1 ? `Give 0 to ${ranked.length - 1}.` : 'The evidence allows no other fill.';
    throw new InvalidOptionError(`Hole ${listed.id} has no alternative ${alternative}. ${known}`);
  }

  const outcome = finishHole(listed, ranked[alternative], boundary, guarded, colour);
  const { hole } = outcome;
  if (hole.status === 'failed' && errors.length > 0) hole.reason += ` One candidate could not be made (${errors[0]}).`;
  if (ranked.length > 1) {
    hole.confidence = 'likely';
    hole.alternatives = ranked
      .map(({ method, pieces }, index) => ({ index, method, surfaces: pieces.map(summarizeSurface) }))
      .filter(({ index }) => index !== alternative);
  }
  return outcome;
}

/** Makes a hole's best candidate tangent where it should be, and reports the kink that is left. */
export function finishHole(
  listed: Hole,
  best: Candidate | undefined,
  boundary: HoleBoundary,
  search: Search,
  colour?: Colour,
): Outcome {
  // A patch without `flips` does not even close the hole.
  if (!best?.flips) return outcomeOf(listed, best, search.method, colour);
  // A method that is asked for by name gives its own surface, unless tangency is asked for by name too.
  const { method, continuity: asked = 'position' } = search;
  const continuity = method !== 'auto' && asked === 'auto' ? 'position' : asked;
  const { candidate, kink, isKinked } = makeTangent(best, boundary, { ...search, continuity });
  const outcome = outcomeOf(listed, candidate, method, colour);
  const { hole } = outcome;
  if (!hole.patch || !kink) return outcome;

  hole.kink = kink.angle / radians(1);
  if (isKinked && continuity !== 'position') {
    const warning = `The patch has a kink of ${hole.kink.toFixed(1)}° near ${formatPoint(kink.place)}, where it should be tangent.`;
    hole.warning = hole.warning ? `${hole.warning} ${warning}` : warning;
    hole.place ??= kink.place;
  }
  return outcome;
}

/** Exact faces that run into the part were most likely drawn with others, which have left no trace on the boundary. */
function confidenceOf({ evidence, isDoubtful, defect }: Candidate, { kind }: Hole): Confidence {
  if (evidence !== 'exactSurfaces') return 'estimated';
  // A crack is too narrow to have been the mouth of a lost feature.
  return (isDoubtful && kind !== 'crack') || defect ? 'likely' : 'certain';
}

function outcomeOf(listed: Hole, candidate: Candidate | undefined, choice: MethodChoice, colour?: Colour): Outcome {
  if (!candidate) {
    const reason = choice === 'auto' ? 'No method applies to it.' : `The ${choice} method does not apply to it.`;
    return { hole: { ...listed, status: 'failed', reason } };
  }

  const { method, pieces, defect } = candidate;
  const located = defect?.place ? { ...listed, place: defect.place } : listed;
  const patched: Hole = {
    ...located,
    method,
    surfaces: pieces.map(summarizeSurface),
    confidence: confidenceOf(candidate, listed),
    patch: colour ? { pieces, colour } : { pieces },
  };
  if (!defect) return { hole: { ...patched, status: 'filled' }, kept: candidate };

  const flaw = describeDefect(defect);
  if (choice !== 'auto' && defect.kind !== 'notFinite') {
    const [reason, warning] = [
      `The ${method} patch ${flaw}.`,
      `The patch ${flaw}. It is written, as its method was asked for.`,
    ];
    return { hole: { ...patched, status: 'failed', reason, warning }, kept: candidate };
  }
  if (isAcceptable(candidate))
    return { hole: { ...patched, status: 'filled', warning: `The patch ${flaw}.` }, kept: candidate };
  return { hole: { ...located, status: 'failed', reason: `No patch passes the check: the best (${method}) ${flaw}.` } };
}
