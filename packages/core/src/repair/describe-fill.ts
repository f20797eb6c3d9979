import { tally } from '../math/numbers.js';
import type { SurfaceSummary } from '../model/patch.js';

export { summarizeSurface } from '../surfaces/summary.js';

/** Five digits tell a radius of 3.175 mm from one of 3.2 mm, and hide the rounding of a fit. */
const SIGNIFICANT_DIGITS = 5;

const rounded = (value: number): number => Number(value.toPrecision(SIGNIFICANT_DIGITS));

/** A new face in words, such as "cylinder, radius 4 mm". */
export function describeSurface({ type, radius, majorRadius, minorRadius, angle }: SurfaceSummary): string {
  if (radius !== undefined) return `${type}, radius ${rounded(radius)} mm`;
  if (majorRadius !== undefined && minorRadius !== undefined) {
    return `${type}, radii ${rounded(majorRadius)} and ${rounded(minorRadius)} mm`;
  }
  if (angle !== undefined) return `${type}, half-angle ${rounded(angle)}°`;
  return type === 'freeform' ? 'free-form patch' : type;
}

/** The faces of a fill in words, with those that read the same given once, such as "2 × plane". */
export function describeSurfaces(surfaces: readonly SurfaceSummary[]): string[] {
  return tally(surfaces.map(describeSurface)).map(([words, count]) => (count > 1 ? `${count} × ${words}` : words));
}
