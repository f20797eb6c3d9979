import { type Box, boxOf, distanceToBox } from './box.js';
import { BoxTree } from './box-tree.js';
import { type Triangle, distanceToTriangle, triangleAt } from './triangle.js';
import type { Vec3 } from './vec3.js';

/** Building a tree costs about this many plain scans, so it waits until that many queries have come. */
const SCANS_PER_TREE = 16;

/** Indexed triangles, made ready for spatial queries as those come. */
export class TriangleSet {
  readonly count: number;
  private readonly triangles: (Triangle | undefined)[];
  private boxTree?: BoxTree;
  private bounds?: Box;
  private scansLeft = SCANS_PER_TREE;

  constructor(
    readonly positions: ArrayLike<number>,
    readonly indices: ArrayLike<number>,
  ) {
    this.count = indices.length / 3;
    this.triangles = new Array(this.count);
  }

  /** All triangles of several meshes. */
  static of(meshes: readonly { positions: Float64Array; indices: Uint32Array }[]): TriangleSet {
    if (meshes.length === 1) return new TriangleSet(meshes[0].positions, meshes[0].indices);
    const positions = new Float64Array(meshes.reduce((sum, mesh) => sum + mesh.positions.length, 0));
    const indices = new Uint32Array(meshes.reduce((sum, mesh) => sum + mesh.indices.length, 0));
    let [filled, next] = [0, 0];
    for (const mesh of meshes) {
      positions.set(mesh.positions, filled);
      for (const index of mesh.indices) indices[next++] = index + filled / 3;
      filled += mesh.positions.length;
    }
    return new TriangleSet(positions, indices);
  }

  get box(): Box {
    return (this.bounds ??= boxOf([this.positions]));
  }

  at(index: number): Triangle {
    return (this.triangles[index] ??= triangleAt(this.positions, this.indices, index));
  }

  /** The box round some of the triangles. */
  boxOf(members: Uint32Array): Box {
    if (members.length === this.count) return this.box;
    const corners = new Float64Array(9 * members.length);
    for (let i = 0; i < 3 * members.length; i++) {
      const at = 3 * this.indices[3 * members[(i / 3) | 0] + (i % 3)];
      for (let k = 0; k < 3; k++) corners[3 * i + k] = this.positions[at + k];
    }
    return boxOf([corners]);
  }

  /** The triangles whose boxes come within `margin` of that of the given one. */
  near({ corners }: Triangle, margin: number): number[] {
    const [a, b, c] = corners;
    const low = (k: number): number => Math.min(a[k], b[k], c[k]) - margin;
    const high = (k: number): number => Math.max(a[k], b[k], c[k]) + margin;
    return this.tree.overlapping({ low: [low(0), low(1), low(2)], high: [high(0), high(1), high(2)] });
  }

  /** The triangles whose boxes overlap a box, ascending. */
  overlapping(box: Box): number[] {
    if (this.scansLeft-- <= 0) return this.tree.overlapping(box).sort((a, b) => a - b);
    const { positions, indices } = this;
    const { low, high } = box;
    // For each vertex, a bit for every side of the box that it lies beyond.
    const beyond = new Uint8Array(positions.length / 3);
    for (let i = 0; i < positions.length; i += 3) {
      for (let k = 0; k < 3; k++) {
        if (positions[i + k] < low[k]) beyond[i / 3] |= 1 << k;
        else if (positions[i + k] > high[k]) beyond[i / 3] |= 8 << k;
      }
    }
    const found: number[] = [];
    for (let i = 0; i < indices.length; i += 3) {
      if (!(beyond[indices[i]] & beyond[indices[i + 1]] & beyond[indices[i + 2]])) found.push(i / 3);
    }
    return found;
  }

  distanceTo(point: Vec3): number {
    return this.nearestTo(point).distance;
  }

  /** The triangle that is nearest to a point. An empty set is infinitely far away. */
  nearestTo(point: Vec3): { index: number; distance: number } {
    const [nearest] = this.tree.cheapest(
      1,
      (index) => distanceToTriangle(point, this.at(index)),
      (box) => distanceToBox(point, box),
    );
    return { index: nearest?.item ?? -1, distance: nearest?.cost ?? Infinity };
  }

  private get tree(): BoxTree {
    return (this.boxTree ??= BoxTree.ofTriangles(this.positions, this.indices));
  }
}
