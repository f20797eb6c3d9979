/** Whether a loop lies on other faces, or just over them. */
import { type Loop, areaVectorOf, centroidOfLoop, directionOf, shellBeside } from '../boundary/loop.js';
import { memoized } from '../math/memoized.js';
import { radians } from '../math/numbers.js';
import { distanceToSegment } from '../math/triangle.js';
import { type Vec3, addScaled, cross, distance, dot, sub, unit } from '../math/vec3.js';
import { OPEN, triangleOfHalfEdge } from '../mesh/half-edges.js';
import { isAnalytic, projectOntoAnalytic } from '../surfaces/analytic.js';
import { exactSurface } from '../surfaces/exact-surface.js';
import type { FreeLoop } from '../topology/free-loops.js';
import { connectedWithin } from '../topology/vicinity.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import { sagOf } from './contacts.js';
import { extentOfLoop, pointOnCurve, sampleSegments } from './measures.js';
import { type NearbyFace, type Neighbourhood, trianglesNear } from './scene.js';
import { isSolid, massOfShell } from './shell-facts.js';

/** How many points of a loop are tested. The fractions that are asked about are coarse. */
const SAMPLES = 24;

/** Faces within this angle of each other lie along one another. At a larger one, the first stands on the second. */
export const ALONG = Math.cos(radians(30));

/** A face is just over another if it is closer than this fraction of its size: a cap there would only hide it. */
export const SKIN_CLEARANCE = 0.01;

/** How far inside a loop a cap is probed, in clearances. It is above 1, so that what is outside the loop is out of reach. */
const PROBE_STEP = 1.25;

/** A part's mesh, with what lies round it. */
export interface Environment {
  welded: WeldedMesh;
  neighbourhood: Neighbourhood;
  /** Faces and edges that are closer than this touch. It is the sewing gap. */
  touching: number;
}

/** The fraction of a loop along which its faces stand on other faces, as a rib does on a skin. */
export function fractionStanding({ loop, steps }: FreeLoop, { welded, neighbourhood, touching }: Environment): number {
  const reach = touching + (welded.part.tolerance ?? 0);
  return fractionOf(loop, (i) => {
    const point = pointOnCurve(loop[i], 0.5);
    const own = connectedWithin(welded, triangleOfHalfEdge(steps[i].halfEdge), point, 2 * reach);
    // A shell comes within the mesh's tolerance of itself wherever it is thin, so there only the segment's own sag counts.
    const ownReach = touching + 2 * sagOf(loop[i]);
    const inPart = trianglesNear(welded.triangles, point, reach).filter(
      ({ index, distance }) =>
        !own.has(index) && (welded.shellOf[index] !== loop[i].neighbour?.shell || distance <= ownReach),
    );
    // Another free edge there is the far side of a gap, and not a face to stand on.
    const isGap = inPart.some(({ index }) => hasFreeEdgeNear(welded, index, point, reach));
    const normal = loop[i].neighbour?.normal ?? [0, 0, 0];
    const touched = isGap ? [] : inPart.filter(({ index }) => !isClearOf(welded, index, point, touching));
    return [...touched, ...neighbourhood(point, touching, true)].some(
      (face) => Math.abs(dot(face.normal, normal)) < ALONG,
    );
  });
}

/**
 * The fraction of a loop along which a cap would start on another body, or just over it.
 *
 * @param onlyHidden Counts only the faces that look the same way as the cap, and not those that it would rest against.
 */
export function fractionCovering(loop: Loop, environment: Environment, onlyHidden: boolean): number {
  const normal = unit(areaVectorOf(loop));
  const clearance = Math.max(environment.touching, SKIN_CLEARANCE * extentOfLoop(loop));
  const isHidden = (face: NearbyFace): boolean => {
    const fromShell = sub(centroidOfLoop(loop), massOfShell(environment.welded, shellBeside(loop)).centroid);
    return Math.sign(dot(fromShell, normal)) * dot(face.normal, normal) > ALONG;
  };
  return fractionOf(loop, (i) => {
    // A step towards the middle of the cap tells a body inside the loop from one that only surrounds it.
    const inward = unit(cross(normal, directionOf(loop[i])));
    const point = addScaled(pointOnCurve(loop[i], 0.5), inward, PROBE_STEP * clearance);
    return otherBodiesNear(point, clearance, environment).some((face) => !onlyHidden || isHidden(face));
  });
}

/** The triangles near a point that belong to other parts, or to closed bodies of this one. */
export function otherBodiesNear(point: Vec3, reach: number, { welded, neighbourhood }: Environment): NearbyFace[] {
  const inPart = hasSolid(welded) ? trianglesNear(welded.triangles, point, reach) : [];
  return [
    ...inPart.filter(({ index }) => isSolid(welded, welded.shellOf[index])),
    ...neighbourhood(point, reach, false),
  ];
}

const hasSolid = memoized(
  (welded: WeldedMesh) => welded.shells.length > 1 && welded.shells.some((_, shell) => isSolid(welded, shell)),
);

function fractionOf(loop: Loop, holdsAt: (segment: number) => boolean): number {
  const samples = sampleSegments(loop, SAMPLES);
  const holding = new Set([...new Set(samples)].filter(holdsAt));
  return samples.filter((i) => holding.has(i)).length / SAMPLES;
}

/** Whether a point is off a triangle's analytic surface. A thin wall may be far thinner than the mesh's tolerance. */
function isClearOf({ part, faceOf }: WeldedMesh, triangle: number, point: Vec3, touching: number): boolean {
  const { surface } = part.faces[faceOf[triangle]];
  if (!surface || !isAnalytic(surface)) return false;
  return distance(exactSurface(surface).point(...projectOntoAnalytic(surface, point)), point) > touching;
}

function hasFreeEdgeNear({ triangles, twins }: WeldedMesh, triangle: number, point: Vec3, reach: number): boolean {
  const { corners } = triangles.at(triangle);
  return corners.some(
    (corner, k) => twins[3 * triangle + k] === OPEN && distanceToSegment(point, corner, corners[(k + 1) % 3]) <= reach,
  );
}
