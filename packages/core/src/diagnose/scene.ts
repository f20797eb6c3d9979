import { type Box, boxOf, grow } from '../math/box.js';
import { BoxTree } from '../math/box-tree.js';
import { memoized } from '../math/memoized.js';
import { distanceToTriangle, isOver, triangleOf } from '../math/triangle.js';
import { TriangleSet } from '../math/triangle-set.js';
import type { Vec3 } from '../math/vec3.js';
import type { Part } from '../model/model.js';
import { type Matrix, invert, mapBox, mapDirection, mapPoint, scaleOf } from '../math/matrix.js';
import type { Placement } from './placements.js';

/** A triangle near a point. */
export interface NearbyFace {
  normal: Vec3;
  distance: number;
  /** Whether the point is straight over or under it. */
  isOver: boolean;
}

/**
 * The triangles of other parts near a point, in any placement of the part whose frame the point is in.
 *
 * @param allowForMesh Whether to widen the reach by the distance between each part's mesh and its surfaces.
 */
export type Neighbourhood = (point: Vec3, reach: number, allowForMesh: boolean) => NearbyFace[];

export const NO_NEIGHBOURS: Neighbourhood = () => [];

/** A part that is placed more often than this, like a screw, repeats its surroundings. The bound keeps the work linear. */
const MAX_PLACEMENTS = 32;

/** The placed parts of a model, made ready for spatial queries once the first one comes. */
export class Scene {
  private tree?: BoxTree;
  private readonly trianglesOf = memoized((part: Part) => TriangleSet.of(part.faces));
  private readonly inverseOf = memoized((matrix: Matrix) => invert(matrix));

  constructor(
    private readonly parts: readonly Part[],
    private readonly placements: readonly Placement[],
  ) {}

  /** The surroundings of a body. Each occurrence lists its members, the first of which gives the frame. */
  around(occurrences: readonly Placement[][]): Neighbourhood {
    return (point, reach, allowForMesh) =>
      occurrences.slice(0, MAX_PLACEMENTS).flatMap((members) => {
        if (members.length === this.placements.length) return [];
        const [{ matrix }] = members;
        const [centre, factor] = [mapPoint(matrix, point), scaleOf(matrix)];
        this.tree ??= this.treeOfPlacements();
        return this.tree
          .overlapping(ballBox(centre, reach * factor))
          .map((index) => this.placements[index])
          .filter((other) => !members.includes(other))
          .flatMap((other) => this.facesNear(other, centre, reach * factor, allowForMesh))
          .map((face) => ({
            ...face,
            normal: mapDirection(this.inverseOf(matrix), face.normal),
            distance: face.distance / factor,
          }));
      });
  }

  private facesNear({ part, matrix }: Placement, centre: Vec3, reach: number, allowForMesh: boolean): NearbyFace[] {
    const [triangles, factor] = [this.trianglesOf(this.parts[part]), scaleOf(matrix)];
    const point = mapPoint(this.inverseOf(matrix), centre);
    const radius = reach / factor + (allowForMesh ? (this.parts[part].tolerance ?? 0) : 0);
    return trianglesNear(triangles, point, radius).map((face) => ({
      ...face,
      normal: mapDirection(matrix, face.normal),
      distance: face.distance * factor,
    }));
  }

  private treeOfPlacements(): BoxTree {
    const boxOfPart = memoized(({ faces, tolerance = 0 }: Part) =>
      grow(boxOf(faces.map((face) => face.positions)), tolerance),
    );
    return BoxTree.ofBoxes(this.placements.map(({ part, matrix }) => mapBox(matrix, boxOfPart(this.parts[part]))));
  }
}

const ballBox = (centre: Vec3, radius: number): Box => grow({ low: centre, high: centre }, radius);

/** The triangles of a set that come within `radius` of a point. */
export function trianglesNear(triangles: TriangleSet, point: Vec3, radius: number): (NearbyFace & { index: number })[] {
  return triangles.near(triangleOf(point, point, point), radius).flatMap((index) => {
    const triangle = triangles.at(index);
    const distance = distanceToTriangle(point, triangle);
    return distance <= radius && triangle.area > 0
      ? { index, normal: triangle.normal, distance, isOver: isOver(triangle, point) }
      : [];
  });
}
