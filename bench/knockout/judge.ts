/** Compares a filled part with the solid that it was cut from. */
import type { Face, FilledPart } from '@polypatch/core';
import {
  diagonalOf,
  distanceBetween,
  foldCount,
  openEdgeCount,
  patchTriangles,
  trianglesOf,
} from '@polypatch/testing/mesh';

export const GRADES = ['unsound', 'sound', 'near', 'exact'] as const;

export interface Score {
  grade: (typeof GRADES)[number];
  /** What is wrong, or how far the patch is from the removed faces. */
  remark: string;
}

/** As shares of the hole's diagonal. The mesh's own tolerance is forgiven. */
const [NEAR, EXACT] = [0.05, 0.005];

/** @param removed Faces of the whole part, which must have been oriented as `fillHoles` would. */
export function judge(filled: FilledPart, removed: Face[], tolerance: number): Score {
  const [faces, patch, truth] = [trianglesOf(filled.faces), patchTriangles(filled), trianglesOf(removed)];
  if (patch.length === 0) return { grade: 'unsound', remark: 'no patch' };
  if (openEdgeCount([...faces, ...patch]) > 0) return { grade: 'unsound', remark: 'open' };
  if (foldCount(patch, faces) > 0) return { grade: 'unsound', remark: 'folded' };
  if (filled.faces.some(({ turned }) => turned)) return { grade: 'unsound', remark: 'inside out' };

  const share = Math.max(0, distanceBetween(patch, truth) - tolerance) / diagonalOf(truth);
  const grade = share <= EXACT ? 'exact' : share <= NEAR ? 'near' : 'sound';
  return { grade, remark: `${(100 * share).toFixed(1)}% off` };
}
