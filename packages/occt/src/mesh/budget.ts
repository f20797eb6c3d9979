import { DEFAULT_TOLERANCE, LimitError, LIMITS, type Length, resolveLength } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import type { SourcePart } from '../source/source.js';
import { finenessOf } from './fineness.js';
import { mesh } from './mesher.js';
import { triangulationOf } from './triangulation.js';

/** Below this share of the diagonal, a trial mesh is cheap beside the real one. */
const FINE = 1e-4;
const TRIAL = 2e-3;

/**
 * A part's tolerance in millimetres.
 *
 * @throws {LimitError} If it is finer than the limit.
 */
export function toleranceOf({ name, diagonal }: SourcePart, length: Length): number {
  const tolerance = resolveLength(length, diagonal);
  const finest = LIMITS.relativeTolerance * diagonal;
  if (tolerance >= finest * (1 - 1e-9)) return tolerance;
  throw new LimitError(`The tolerance is too fine for ${name}. Give at least ${(1.05 * finest).toPrecision(2)} mm.`);
}

/**
 * What the mesher is asked for. Unless the tolerance is coarser than the default, that is less on a part that is thin and
 * curved, such as a wing or a pin, so that the mesh is within 1% of the part's size in every direction.
 */
export function deflectionOf({ diagonal, curvedSide }: SourcePart, tolerance: number): number {
  const usual = resolveLength(DEFAULT_TOLERANCE, diagonal);
  return tolerance > usual ? tolerance : Math.min(tolerance, Math.max(usual / 4, curvedSide / 120));
}

/** About how many triangles a fine tolerance would make, scaled up from a coarse mesh. For a usual one, zero. */
export function forecastTriangles(kernel: Kernel, part: SourcePart, tolerance: number): number {
  if (tolerance >= FINE * part.diagonal) return 0;
  kernel.BRepTools.Clean(part.shape, true);
  mesh(kernel, part.shape, finenessOf(TRIAL * part.diagonal, part.diagonal));
  let total = 0;
  for (const { shape } of part.faces) {
    const trial = triangulationOf(kernel, shape);
    if (!trial) continue;
    const [triangles, nodes] = [trial.triangles.length / 3, trial.positions.length / 3];
    // By Euler's formula. Inner nodes grow with the ratio of the tolerances, those on the boundary with its root.
    const inner = Math.max(0, triangles + 2 - nodes);
    const ratio = Math.max(1, Math.min(trial.deflection, TRIAL * part.diagonal) / tolerance);
    total += 2 * inner * ratio + (nodes - inner) * Math.sqrt(ratio);
  }
  return total;
}

export function assertTrianglesWithinLimit(count: number): void {
  if (count <= LIMITS.triangles) return;
  throw new LimitError(
    `The mesh would have more than ${LIMITS.triangles.toLocaleString('en')} triangles. Give a larger tolerance.`,
  );
}
