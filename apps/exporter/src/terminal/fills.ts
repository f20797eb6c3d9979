/** Fills and features, in words. */
import type { HoleReport } from '@polypatch/convert';
import type { Alternative, Feature, HoleKind, SurfaceSummary } from '@polypatch/core';
import { describeSurfaces } from '@polypatch/core/internal';
import { listed, rounded } from './print.js';

/** In degrees. A smaller kink would be printed as 0.0°. */
const MIN_SHOWN_KINK = 0.05;

const FEATURE_NAMES: Partial<Record<Feature['kind'], string>> = { slot: 'slot', faces: 'faces' };

/** A report from before there were kinds tells only rims from holes. */
export const kindOf = ({ kind, rim }: HoleReport): HoleKind => kind ?? (rim ? 'rim' : 'hole');

/** Such as `cylinder, radius 4 mm (certain)`, or `cone, half-angle 45° (likely; or 1: torus, radii 5 and 1 mm)`. */
export function describeFill({ surfaces = [], confidence, alternatives = [], kink = 0 }: HoleReport): string {
  const remarks = [
    confidence,
    ...describeAlternatives(alternatives),
    kink >= MIN_SHOWN_KINK && `kink ${kink.toFixed(1)}°`,
  ].filter(Boolean);
  return inWords(surfaces) + (remarks.length > 0 ? ` (${remarks.join('; ')})` : '');
}

/** Each has the number that `--alternative` takes. Those that read the same are given once. */
function describeAlternatives(alternatives: Alternative[]): string[] {
  const indicesOf = new Map<string, number[]>();
  for (const { index, surfaces } of alternatives) {
    const words = inWords(surfaces);
    indicesOf.set(words, [...(indicesOf.get(words) ?? []), index]);
  }
  return [...indicesOf].map(([words, indices]) => `or ${indices.join(', ')}: ${words}`);
}

const inWords = (surfaces: SurfaceSummary[]): string => describeSurfaces(surfaces).join(' + ');

export const nameOf = ({ kind }: Feature): string => FEATURE_NAMES[kind] ?? `${kind} hole`;

/** Such as `the blind hole of 5 mm at (10, 20, 5)`. */
export function describeFeature(feature: Feature): string {
  const { faces, diameter, centre } = feature;
  if (diameter === undefined) return faces.length === 1 ? `face ${faces[0]}` : `the group of faces ${listed(faces)}`;
  const place = centre.map((value) => rounded(value, diameter)).join(', ');
  return `the ${nameOf(feature)} of ${rounded(diameter)} mm at (${place})`;
}
