import type { Hole } from '@polypatch/core';
import { Matrix4, type Object3D, Ray, type Raycaster, Vector3 } from 'three';
import type { Drawing } from '../scene/model-object.js';
import { holesOf, type PartGeometry } from '../scene/part-geometry.js';
import type { Placement } from '../scene/placement.js';

/** How near a ray must pass an outline, as a share of the hole's size. */
const REACH = 0.02;

/** A hole under a ray. */
export interface HolePick {
  hole: Hole;
  /** Which placement of the hole's part was hit, counting from 0 in the order of the tree. */
  instance: number;
}

/** The nearest hole whose patch or outline the ray hits, or that it passes through, unless a face hides it. */
export function pickHole({ parts, placements }: Drawing, raycaster: Raycaster): HolePick | undefined {
  let nearest: { distance: number; pick?: HolePick } = { distance: Infinity };
  const counts = parts.map(() => 0);
  for (const placement of placements) {
    const instance = counts[placement.part]++;
    if (!isShown(placement.faces.parent)) continue;
    for (const { distance, hole } of hits(placement, parts[placement.part], raycaster)) {
      if (distance < nearest.distance) nearest = { distance, pick: hole && { hole, instance } };
    }
  }
  return nearest.pick;
}

const isShown = (object: Object3D | null): boolean => !object || (object.visible && isShown(object.parent));

function* hits(
  { faces, patches }: Placement,
  geometry: PartGeometry,
  raycaster: Raycaster,
): Generator<{ distance: number; hole?: Hole }> {
  for (const { distance, object, faceIndex } of raycaster.intersectObjects([faces, patches], false)) {
    yield { distance, hole: object === patches ? geometry.holeAt(faceIndex ?? 0) : undefined };
  }

  const toWorld = new Matrix4().makeTranslation(geometry.origin.clone().negate()).premultiply(faces.matrixWorld);
  const ray = new Ray().copy(raycaster.ray).applyMatrix4(toWorld.clone().invert());
  for (const hole of holesOf(geometry.part)) {
    if (hole.patch) continue;
    for (const point of openingHits(hole, ray)) {
      // Brought forward, so that the face beside an outline does not hide it.
      const front = point.addScaledVector(ray.direction, -2 * REACH * hole.size);
      yield { distance: front.applyMatrix4(toWorld).distanceTo(raycaster.ray.origin), hole };
    }
  }
}

/** Where a ray grazes the outlines of an open hole, or crosses a fan that stands in for its patch. */
function* openingHits({ outlines, centre, size, rim, face }: Hole, ray: Ray): Generator<Vector3> {
  const middle = new Vector3(...centre);
  if (ray.distanceToPoint(middle) > size) return;
  const [from, to, point] = [new Vector3(), new Vector3(), new Vector3()];
  for (const outline of outlines) {
    for (let i = 0; i < outline.length; i += 3) {
      from.fromArray(outline, i);
      to.fromArray(outline, (i + 3) % outline.length);
      if (ray.distanceSqToSegment(from, to, point) < (REACH * size) ** 2) yield point;
      else if (!rim && face === undefined && ray.intersectTriangle(middle, from, to, false, point)) yield point;
    }
  }
}
