/** Why a repaired part is not the valid solid or shell that its mesh promises, one sentence each. */
import type { FilledPart } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import { freeEdges } from '../modelling/topology.js';
import { contains, subShapes } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';
import { toleranceOf } from './match.js';
import { MAX_FACETS } from './part-faces.js';
import type { RepairedPart } from './repair-part.js';
import type { SolidFace } from './solid-part.js';
import { faultsOf, isValid } from './validity.js';

/** A fit that is past the tolerance gets a warning. At this many times the tolerance, the face is no longer the patch. */
const MAX_FIT_ERROR = 5;
const MAX_LISTED = 5;

export const problemsOf = (kernel: Kernel, repaired: RepairedPart, part: FilledPart): string[] => [
  ...absentFaces(repaired, toleranceOf(part)),
  ...kernelFaults(kernel, repaired),
  ...(part.watertight ? openings(kernel, repaired, part) : []),
  ...dividedShells(kernel, repaired),
];

function absentFaces({ faces, unbuilt, lost }: RepairedPart, tolerance: number): string[] {
  const poorFits = faces.filter(({ fitError = 0 }) => !(fitError <= MAX_FIT_ERROR * tolerance));
  const problems = [
    ...unbuilt.map(({ id }) => `The kernel could not make a face for hole ${id}.`),
    ...new Set(poorFits.map(({ hole }) => `No surface could be fitted closely to the patch of hole ${hole?.id}.`)),
  ];
  if (lost.length === 0) return problems;
  const names = lost.slice(0, MAX_LISTED).map(({ id, name }) => name ?? id);
  const limit = `Faces that are only meshes are written as facets, up to ${MAX_FACETS.toLocaleString('en')} in a part.`;
  const advice = lost.some(({ loops }) => loops.length === 0) ? ` ${limit}` : '';
  return [...problems, `${lost.length} of its faces could not be written, such as ${names.join(', ')}.${advice}`];
}

function kernelFaults(kernel: Kernel, { shape, faces }: RepairedPart): string[] {
  const faults = faces.length > 0 ? faultsOf(kernel, shape) : [];
  if (!faults) return ["The kernel's check took too long and was stopped, so the shape is not known to be valid."];
  if (faults.length === 0) return [];
  const faulty = faces.filter((face) => !isValid(kernel, face.shape));
  const holes = new Set(faulty.flatMap(({ hole }) => hole?.id ?? []));
  const originals = faulty.filter(({ hole }) => !hole).length;
  const places = [
    ...(holes.size > 0 ? [`the patch of hole ${[...holes].join(', ')}`] : []),
    ...(originals > 0 ? [`${originals} of the source's own faces`] : []),
  ];
  const where = places.length > 0 ? ` in ${places.join(' and ')}` : '';
  return [`The kernel's check finds faults${where}: ${faults.join(', ')}.`];
}

function openings(kernel: Kernel, { shape }: RepairedPart, { volume }: FilledPart): string[] {
  const free = freeEdges(kernel, shape).length;
  if (free > 0) return [`Its mesh is closed, but its faces leave ${free} free edge${free === 1 ? '' : 's'}.`];
  return volume && !contains(kernel, shape, 'SOLID') ? ['Its mesh is closed, but its faces enclose nothing.'] : [];
}

/** A shell is connected. If patches have closed its pieces one by one, the faces that joined those are still missing. */
function dividedShells(kernel: Kernel, { shape, faces }: RepairedPart): string[] {
  if (!faces.some(({ hole }) => hole)) return [];
  const known = new ShapeMap<SolidFace>(kernel);
  for (const face of faces) known.set(face.shape, face);
  const shells = subShapes(kernel, shape, 'SOLID')
    .map((solid) => subShapes(kernel, solid, 'FACE').flatMap((face) => known.get(face) ?? []))
    .filter((own) => own.some(({ hole }) => hole))
    .flatMap((own) => [...new Set(own.flatMap(({ shell }) => shell ?? []))]);
  return new Set(shells).size < shells.length
    ? ['Faces that the source has in one shell have been closed as separate solids.']
    : [];
}
