import type { HoleBoundary } from '../boundary/hole-boundary.js';
import { type Loop, reversed } from '../boundary/loop.js';
import type { Method } from '../model/patch.js';
import { type Reconstruction, isBeyondDoubt, isCredible } from '../recover/reconstruction.js';
import { opposite } from '../recover/faces/face.js';
import type { Proposal, ProposedFace } from './proposal.js';
import type { Strategy } from './strategy.js';

/** Reconstructions beyond this many are variations on ones that have failed already. */
const MAX_PROPOSALS = 6;

/** The faces that were drawn, on their exact surfaces. Those that take too much guessing rank below a Coons patch. */
export const recovered: Strategy = {
  name: 'recovered',
  runsUnder: ['auto'],
  spansOthers: true,
  evidence: 'exactSurfaces',
  propose(boundary, { reconstructions }) {
    const all = reconstructions?.(boundary) ?? [];
    return [...all.filter(isCredible), ...all.filter((one) => !isCredible(one))]
      .slice(0, MAX_PROPOSALS)
      .map((one) => proposalOf(one, boundary));
  },
};

function proposalOf(reconstruction: Reconstruction, boundary: HoleBoundary): Proposal {
  const { frames, faces, cost } = reconstruction;
  // The patch is oriented by the outer loop, whose segments a fence may have replaced, but not their vertices.
  const isOuter = (loop: Loop): boolean => loop[0].start === boundary.outer[0].start;
  const isFlipped = [...frames].some(([{ loops }, isReversed]) =>
    [...loops].some(([loop, inFrame]) => isOuter(loop) && inFrame !== isReversed),
  );
  const reversedRings = new Set(
    [...frames].flatMap(([{ rings }, isReversed]) => (isReversed !== isFlipped ? rings : [])),
  );
  const method = methodOf(reconstruction, boundary);
  return {
    method,
    evidence: isCredible(reconstruction) ? 'exactSurfaces' : 'guessedCuts',
    assumptions: cost,
    isDoubtful: !isBeyondDoubt(reconstruction),
    faces: faces.map(({ carrier, rings }): ProposedFace => ({
      kind: 'trimmed',
      surface: carrier.surface,
      sense: reversedRings.has(rings[0].ring) ? opposite(rings[0].side) : rings[0].side,
      loops: rings.map(({ ring }) => (reversedRings.has(ring) ? reversed(ring.loop) : ring.loop)),
    })),
  };
}

/** A plane, a band and a hole of several faces keep the names that they have as free-form patches. */
function methodOf({ faces }: Reconstruction, { oppositeLoop }: HoleBoundary): Method {
  if (faces.length > 1) return 'split';
  return faces[0].carrier.surface.kind === 'plane' ? 'planar' : oppositeLoop ? 'band' : 'recovered';
}
