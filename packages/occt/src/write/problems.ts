import type { FilledPart } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import type { RepairedPart } from './repair-part.js';
import { freeEdges } from './topology.js';
import { faultsOf, isValid } from './validity.js';

/** Why a repaired part is not a valid B-rep, or not the solid that its mesh promises. One sentence each. */
export function problemsOf(kernel: Kernel, { shape, faces }: RepairedPart, part: FilledPart): string[] {
  const problems: string[] = [];
  if (!isValid(kernel, shape)) {
    const faulty = faces.filter((face) => !isValid(kernel, face.shape));
    const holes = new Set(faulty.flatMap(({ hole }) => hole?.id ?? []));
    const originals = faulty.filter(({ hole }) => !hole).length;
    const places = [
      ...(holes.size > 0 ? [`the patch of hole ${[...holes].join(', ')}`] : []),
      ...(originals > 0 ? [`${originals} of the source's own faces`] : []),
    ];
    const where = places.length > 0 ? ` in ${places.join(' and ')}` : '';
    problems.push(`The kernel's check finds faults${where}: ${faultsOf(kernel, shape).join(', ')}.`);
  }
  const free = part.watertight ? freeEdges(kernel, shape).length : 0;
  if (free > 0) problems.push(`Its mesh is closed, but its faces leave ${free} free edge${free === 1 ? '' : 's'}.`);
  return problems;
}
