/** The smooth surface that a mesh stands for, as far as measuring heights over it goes. */
import { nearestWeights } from '../math/triangle.js';
import { TriangleSet } from '../math/triangle-set.js';
import { type Vec3, addScaled, dot, norm, reject, sub, unit, vectorAt } from '../math/vec3.js';
import type { Mesh } from '../model/model.js';

/** Where a point is, relative to that surface. */
export interface Elevation {
  /** Positive on the side that the normal points to. */
  height: number;
  normal: Vec3;
  /** How far the point is to the side of the mesh, beyond its border. */
  overhang: number;
}

export type ElevationOf = (point: Vec3) => Elevation;

/**
 * Facets are bent to fit their vertex normals, as in Boubekeur and Alexa, "Phong tessellation" (2008),
 * https://doi.org/10.1145/1409060.1409094. Half their full displacement is what restores a quadric.
 */
export function elevationsOver({ positions, normals, indices }: Mesh): ElevationOf {
  const triangles = new TriangleSet(positions, indices);
  return (point) => {
    const { index } = triangles.nearestTo(point);
    const triangle = triangles.at(index);
    const weights = nearestWeights(point, triangle);
    const blend = (values: Vec3[]): Vec3 => values.reduce((sum, v, k) => addScaled(sum, v, weights[k]), [0, 0, 0]);
    const atCorners = weights.map((_, k) => vectorAt(normals, indices[3 * index + k]));
    const [foot, normal] = [blend(triangle.corners), unit(blend(atCorners))];
    const sag = weights.reduce((sum, w, k) => sum + (w * dot(sub(triangle.corners[k], foot), atCorners[k])) / 2, 0);
    const offset = sub(point, foot);
    return { height: dot(offset, normal) - sag, normal, overhang: norm(reject(offset, normal)) };
  };
}
