/** What the page calls openings and their fills. */
import type { Hole, HoleKind, Method, SurfaceSummary } from '@polypatch/core';
import { describeSurfaces } from '@polypatch/core/internal';
import type { HelperMaterials } from '@polypatch/three';
import { figure, millimetres } from '../format.js';

export const KINDS: Record<HoleKind | 'face', string> = {
  hole: 'Hole',
  crack: 'Crack',
  window: 'Window',
  rim: 'Rim',
  junction: 'Junction',
  face: 'Face',
};

export const kindOf = ({ kind = 'hole', face }: Hole): keyof typeof KINDS => (face === undefined ? kind : 'face');

export const nameOf = (hole: Hole): string => `${KINDS[kindOf(hole)]} ${hole.id}`;

/** The colour of an opening's outline in the scene, for the list and the legend to match. */
export function colourOf(kind: keyof typeof KINDS | 'failed', materials: HelperMaterials): string {
  return materials[kind === 'hole' || kind === 'face' ? 'skipped' : kind].color.getStyle();
}

const FREEFORM: Partial<Record<Method, string>> = {
  coons: 'Coons patch',
  split: 'Coons patches',
  band: 'free-form band',
  offset: 'offset of the opposite wall',
  harmonic: 'harmonic patch',
};

/** A row has room for this many different surfaces. */
const MAX_SURFACES = 3;

/** Such as "cylinder, radius 4 mm" or "2 × plane + cone, half-angle 45°". */
export function describeFill({ surfaces = [], method }: { surfaces?: SurfaceSummary[]; method?: Method }): string {
  if (surfaces.every(({ type }) => type === 'freeform')) return (method && FREEFORM[method]) ?? method ?? '';
  const listed = describeSurfaces(surfaces);
  const more = listed.length > MAX_SURFACES ? [`${listed.length - MAX_SURFACES} more`] : [];
  return [...listed.slice(0, MAX_SURFACES), ...more].join(' + ').replaceAll(' mm', '\u00a0mm');
}

/** What is in the opening now, with its kink. Empty if it is open. */
export function describeResult(hole: Hole): string {
  const { status, patch, kink } = hole;
  if (!patch) return status === 'filled' ? 'sides moved together' : '';
  if (hole.kind === 'crack') return 'narrow strip';
  const fill = describeFill(hole);
  return kink === undefined ? fill : `${fill} · kink\u00a0${figure(Math.round(10 * kink) / 10)}°`;
}

export function describeExtent({ sides, size, width }: Hole): string {
  if (width !== undefined) return `${millimetres(size)} long, up to ${millimetres(width)} wide`;
  return `${sides}\u00a0${sides === 1 ? 'side' : 'sides'} · ${millimetres(size)}`;
}

/** A reason without its advice on the command's flags, for which the page has controls. */
export const withoutFlags = (reason: string): string =>
  reason
    .split(/(?<=\.) /)
    .filter((part, index) => index === 0 || !/ --[a-z]/.test(part))
    .join(' ');

/** The one word beside an opening's name. */
export function tagOf({ status, confidence, kind }: Hole): string {
  if (status === 'filled') return kind === 'crack' ? 'closed' : (confidence ?? 'filled');
  return status === 'skipped' ? 'open' : 'failed';
}

/** How much an opening needs a person's eye. The list puts the highest first. */
export function doubtOf({ status, warning, confidence, kind = 'hole' }: Hole): number {
  const doubts = [
    confidence === 'estimated',
    confidence === 'likely',
    status === 'skipped' && (kind === 'hole' || kind === 'crack'),
    warning !== undefined,
    status === 'failed',
  ];
  // An opening that was left on purpose may still have been misjudged, unlike a fill that is certain.
  return Math.max(status === 'skipped' ? 1 : 0, 2 * (doubts.lastIndexOf(true) + 1));
}
