import { DEFAULT_TOLERANCE, LimitError, LIMITS, type Length, resolveLength } from '@polypatch/core';
import { boxOf, DEFAULT_ANGLE, diagonal, radians } from '@polypatch/core/internal';
import type { Kernel } from '../kernel/kernel.js';
import type { SourcePart } from '../source/source.js';
import { draftPart } from './drafts.js';
import { meshAllOnSurfaces } from './own-mesher.js';
import { completeMeshes } from './part-mesher.js';

/** Below this fraction of the diagonal, or this angle in degrees, a trial mesh is cheap beside the real one. */
const FINE = { tolerance: 1e-4, angle: 5 };

/** The trial's tolerance, as a fraction of the diagonal. */
const TRIAL_TOLERANCE = 2e-3;

/** On a small face the default angle sets the mesh, which then sags by about this fraction of the face's size. */
const SMALL_FACE_SAG = 0.01;

/** A tolerance that is given as a percentage may fall short of the limit by this fraction, through rounding. */
const ROUNDING = 1e-9;

/** The least tolerance is suggested with this margin, so that it holds when rounded to two digits. */
const SUGGESTION_MARGIN = 1.05;

/** A mesh falls short on both sides of a thin, curved part. This fraction of its thickness keeps the loss under 1%. */
const THICKNESS_FRACTION = 1 / 120;

/** But no part is meshed more than so many times finer than the default. */
const MAX_TIGHTENING = 4;

/**
 * A part's tolerance in millimetres.
 *
 * @throws {LimitError} If it is finer than the limit.
 */
export function toleranceOf({ name, diagonal }: SourcePart, length: Length): number {
  const tolerance = resolveLength(length, diagonal);
  const finest = LIMITS.relativeTolerance * diagonal;
  if (tolerance >= finest * (1 - ROUNDING)) return tolerance;
  throw new LimitError(
    `The tolerance is too fine for ${name}. Give at least ${(SUGGESTION_MARGIN * finest).toPrecision(2)} mm.`,
  );
}

/**
 * What the mesher is asked for. Unless the tolerance is coarser than the default, that is less on a part that is thin and
 * curved, such as a wing or a pin, so that the mesh is within 1% of the part's size in every direction.
 */
export function deflectionOf({ diagonal, curvedSide }: SourcePart, tolerance: number): number {
  const usual = resolveLength(DEFAULT_TOLERANCE, diagonal);
  return tolerance > usual
    ? tolerance
    : Math.min(tolerance, Math.max(usual / MAX_TIGHTENING, THICKNESS_FRACTION * curvedSide));
}

/** About how many triangles a fine tolerance or a small angle would make, scaled up from a coarse mesh. Else zero. */
export function forecastTriangles(kernel: Kernel, part: SourcePart, tolerance: number): number {
  const { diagonal: size, angle = Infinity } = part;
  if (tolerance >= FINE.tolerance * size && angle >= FINE.angle) return 0;
  const trial = TRIAL_TOLERANCE * size;
  const draft = draftPart(kernel, part, { tolerance: trial });
  meshAllOnSurfaces(kernel, [draft]);
  completeMeshes(kernel, draft, size);
  let total = 0;
  for (const { mesh } of draft.faces) {
    if (!mesh) continue;
    const [triangles, vertices] = [mesh.indices.length / 3, mesh.positions.length / 3];
    const sag = Math.min(trial, SMALL_FACE_SAG * diagonal(boxOf([mesh.positions])));
    const ratio = Math.max(1, sag / tolerance, sag < trial ? (DEFAULT_ANGLE / radians(angle)) ** 2 : 0);
    // By Euler's formula. Inner vertices grow with the ratio of the sags, those on the boundary with its root.
    const inner = Math.max(0, triangles + 2 - vertices);
    total += 2 * inner * ratio + (vertices - inner) * Math.sqrt(ratio);
  }
  return total;
}

export function assertTrianglesWithinLimit(count: number): void {
  if (count <= LIMITS.triangles) return;
  throw new LimitError(
    `The mesh would have more than ${LIMITS.triangles.toLocaleString('en')} triangles. Give a larger tolerance.`,
  );
}
