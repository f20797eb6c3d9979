import { cornerChoices } from '../boundary/corner-choices.js';
import {
  type Loop,
  type Segment,
  areaVectorOf,
  meanAlong,
  perimeterOf,
  pointsOf,
  shellBeside,
} from '../boundary/loop.js';
import { minWeightTriangulation } from '../boundary/min-weight-triangulation.js';
import { planeOf } from '../boundary/plane.js';
import { coonsSpan } from '../boundary/span.js';
import { minOf, radians } from '../math/numbers.js';
import { distanceToSegment } from '../math/triangle.js';
import { TriangleSet } from '../math/triangle-set.js';
import { type Vec3, cross, dot, flatten, norm, sub, unit } from '../math/vec3.js';
import { nextHalfEdge, triangleOfHalfEdge } from '../mesh/half-edges.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import { extentOfLoop } from './measures.js';
import { creasesOfShell, extentOfShell, isLoneFace, massOfShell } from './shell-facts.js';

/** A fill lies back on its neighbour if the dihedral angle between them is less than this. */
const OVERLAP_ANGLE = {
  sheet: radians(40),
  /** Nothing says that a curve network with a curved outline was ever closed. */
  network: radians(70),
  /** Some writers declare every shell closed, even a lone face that could enclose nothing. */
  loneClosedFace: radians(10),
};

/** One normal is a rough guide to a curved loop, so it decides alone only with this fraction of the loop on its side. */
const CLEAR_MAJORITY = 0.75;

/** A slit projects to less than this fraction of its shell's area. */
const MAX_SLIT_AREA = 0.1;

/** A sheet's extent is less than this many times that of its rim. */
const MAX_SHEET_EXTENT = 1.2;

/** A patch follows a sheet if its centre is closer to the sheet than this fraction of its distance from the loop. */
const FOLLOWING_DISTANCE = 0.3;

/** A shell whose loop has a projected area above this fraction of its own is flatter than a hemisphere. */
const SHALLOW = 0.5;

/** The creases of a smooth shell are shorter than this fraction of its loop. Three faces of a cube have 1/2. */
const MAX_CREASES = 0.4;

/** Whether the source says that the shell beside a loop is closed. */
export function isInClosedShell(loop: Loop, { part }: WeldedMesh): boolean {
  return loop.some(({ neighbour }) => neighbour && part.faces[neighbour.face].inClosedShell);
}

/** Whether it says so of a shell with more than one face. Of a lone face, that word cannot be trusted. */
export function isDeclaredSolid(loop: Loop, welded: WeldedMesh): boolean {
  return isInClosedShell(loop, welded) && !isLoneFace(welded, shellBeside(loop));
}

/** Whether a loop is the outer rim of a sheet, on which a fill would only lay a second skin. */
export function isRim(loop: Loop, welded: WeldedMesh, isNetwork = false): boolean {
  if (isDeclaredSolid(loop, welded)) return false;
  const isFlat = planeOf(loop) !== undefined;
  const angle =
    OVERLAP_ANGLE[isInClosedShell(loop, welded) ? 'loneClosedFace' : isNetwork && !isFlat ? 'network' : 'sheet'];

  const meanNormal = unit(areaVectorOf(loop));
  const overlapping = fractionOverlapping(loop, () => meanNormal, angle);
  if (isFlat) return overlapping > 0.5;
  const seemsRim =
    overlapping > CLEAR_MAJORITY ||
    (spansItsShell(loop, welded) &&
      (overlapping > 0.5 || patchFollowsSheet(loop, welded, Math.min(angle, OVERLAP_ANGLE.sheet))));
  return seemsRim && !isSlit(loop, welded, angle);
}

/**
 * Whether a curved loop bounds a smooth, shallow shell, such as half a hull. A fill would not lie back on that, but
 * would be nearly as large as the shell, and nothing in the model says what its shape should be.
 */
export function boundsShallowShell(loop: Loop, welded: WeldedMesh): boolean {
  if (planeOf(loop) || isInClosedShell(loop, welded) || !spansItsShell(loop, welded)) return false;
  const shell = shellBeside(loop);
  return (
    norm(areaVectorOf(loop)) > SHALLOW * massOfShell(welded, shell).area &&
    creasesOfShell(welded, shell) < MAX_CREASES * perimeterOf(loop)
  );
}

function spansItsShell(loop: Loop, welded: WeldedMesh): boolean {
  return extentOfShell(welded, shellBeside(loop)) < MAX_SHEET_EXTENT * extentOfLoop(loop);
}

/** The fraction of a loop along which a fill with the given normals would lie back on its neighbours. */
function fractionOverlapping(loop: Loop, normalAt: (index: number) => Vec3, angle: number): number {
  const overlaps = ({ start, end, neighbour }: Segment, index: number): boolean =>
    neighbour !== undefined &&
    dot(unit(cross(normalAt(index), sub(end, start))), neighbour.conormal) < -Math.cos(angle);
  return meanAlong(loop, (segment, index) => Number(overlaps(segment, index)));
}

/**
 * Whether a loop is the two sides of a narrow gap that winds round a body, so that a patch across the whole of it
 * misleads. A rolled sheet has such a gap too, but few creases.
 */
function isSlit(loop: Loop, welded: WeldedMesh, angle: number): boolean {
  const shell = shellBeside(loop);
  if (norm(areaVectorOf(loop)) > MAX_SLIT_AREA * massOfShell(welded, shell).area) return false;
  if (creasesOfShell(welded, shell) < perimeterOf(loop)) return false;
  const span = new TriangleSet(flatten(pointsOf(loop)), minWeightTriangulation(loop));
  const normals = new Map<number, Vec3>();
  Array.from(span.indices).forEach((vertex, corner) => {
    const isSide = span.indices[nextHalfEdge(corner)] === (vertex + 1) % loop.length;
    if (isSide) normals.set(vertex, span.at(triangleOfHalfEdge(corner)).normal);
  });
  return fractionOverlapping(loop, (index) => normals.get(index) ?? [0, 0, 0], angle) < 1 - CLEAR_MAJORITY;
}

/** A trough or a channel is too curved for one normal, but some Coons patch lies along it. */
function patchFollowsSheet(loop: Loop, { triangles }: WeldedMesh, angle: number): boolean {
  return [...cornerChoices(loop)].some((corners) => {
    const { surface, uv, loop: fromCorner } = coonsSpan(loop, corners);
    const normalAt = (i: number): Vec3 => {
      const [from, to] = [uv[i], uv[(i + 1) % uv.length]];
      return surface.normal((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    };
    if (fractionOverlapping(fromCorner, normalAt, angle) <= 0.5) return false;
    const centre = surface.point(0, 0);
    const toLoop = minOf(loop, ({ start, end }) => distanceToSegment(centre, start, end));
    return triangles.distanceTo(centre) < FOLLOWING_DISTANCE * toLoop;
  });
}
