/** Measures on loose triangles, for judging fills. They share no code with the product. */
import { Box3, BufferAttribute, BufferGeometry, Ray, Triangle, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';

interface Indexed {
  positions: ArrayLike<number>;
  indices: ArrayLike<number>;
}

interface PatchedPart {
  faces: Indexed[];
  holes: { patch?: { pieces: Indexed[] } }[];
}

export function trianglesOf(meshes: readonly Indexed[]): Triangle[] {
  return meshes.flatMap(({ positions, indices }) =>
    Array.from({ length: indices.length / 3 }, (_, t) => {
      const [a, b, c] = [0, 1, 2].map((k) => new Vector3().fromArray(positions, 3 * indices[3 * t + k]));
      return new Triangle(a, b, c);
    }),
  );
}

export const patchTriangles = ({ holes }: Pick<PatchedPart, 'holes'>): Triangle[] =>
  trianglesOf(holes.flatMap(({ patch }) => patch?.pieces ?? []));

export const allTriangles = (part: PatchedPart): Triangle[] => [...trianglesOf(part.faces), ...patchTriangles(part)];

export const areaOf = (triangles: Triangle[]): number => triangles.reduce((sum, t) => sum + t.getArea(), 0);

export function signedVolume(triangles: Triangle[]): number {
  const from = (point: Vector3): Vector3 => point.clone().sub(triangles[0].a);
  return triangles.reduce((sum, { a, b, c }) => sum + from(a).dot(from(b).cross(from(c))) / 6, 0);
}

export function diagonalOf(triangles: Triangle[]): number {
  return new Box3()
    .setFromPoints(triangles.flatMap(({ a, b, c }) => [a, b, c]))
    .getSize(new Vector3())
    .length();
}

/** For each edge, after welding identical positions, the triangles that run each way along it. */
function edgesOf(triangles: Triangle[]): [Triangle[], Triangle[]][] {
  const edges = new Map<string, [Triangle[], Triangle[]]>();
  for (const triangle of triangles) {
    const keys = [triangle.a, triangle.b, triangle.c].map(({ x, y, z }) => `${x} ${y} ${z}`);
    if (new Set(keys).size < 3) continue;
    keys.forEach((from, k) => {
      const to = keys[(k + 1) % 3];
      const key = from < to ? `${from}|${to}` : `${to}|${from}`;
      const sides = edges.get(key) ?? [[], []];
      sides[Number(from < to)].push(triangle);
      edges.set(key, sides);
    });
  }
  return [...edges.values()];
}

/** How many edges are used more often one way than the other. */
export const openEdgeCount = (triangles: Triangle[]): number =>
  edgesOf(triangles).filter(([along, against]) => along.length !== against.length).length;

/** How many edges turn by over 120° inside a patch, or by over 175° between it and the faces. Slivers do not count. */
export function foldCount(patch: Triangle[], faces: Triangle[] = []): number {
  const isPatch = new Set(patch);
  const sliver = 1e-4 * diagonalOf(patch);
  const hasNormal = (t: Triangle): boolean => (2 * t.getArea()) / diagonalOf([t]) > sliver;
  const folds = (s: Triangle, t: Triangle): boolean => {
    const patches = Number(isPatch.has(s)) + Number(isPatch.has(t));
    if (patches === 0) return false;
    const turn = (s.getNormal(new Vector3()).angleTo(t.getNormal(new Vector3())) * 180) / Math.PI;
    return turn > (patches === 2 ? 120 : 175) && hasNormal(s) && hasNormal(t);
  };
  return edgesOf([...patch, ...faces]).filter(([along, against]) => along.some((s) => against.some((t) => folds(s, t))))
    .length;
}

/** How many edges of some triangles pass through the inside of others, by brute force. */
export function crossingCount(triangles: Triangle[], others: Triangle[] = triangles): number {
  const margin = 1e-6 * diagonalOf(triangles);
  const boxes = others.map(({ a, b, c }) => new Box3().setFromPoints([a, b, c]));
  let count = 0;
  for (const { a, b, c } of triangles) {
    const box = new Box3().setFromPoints([a, b, c]);
    others.forEach((other, i) => {
      if (!box.intersectsBox(boxes[i])) return;
      const normal = other.getNormal(new Vector3());
      const height = (point: Vector3): number => point.clone().sub(other.a).dot(normal);
      for (const [from, to] of [
        [a, b],
        [b, c],
        [c, a],
      ]) {
        if (Math.min(height(from), height(to)) > -margin || Math.max(height(from), height(to)) < margin) continue;
        const ray = new Ray(from, to.clone().sub(from).normalize());
        if (ray.intersectTriangle(other.a, other.b, other.c, false, new Vector3())) count++;
      }
    });
  }
  return count;
}

/** A function that gives the distance from a point to some triangles. */
export function distanceFrom(triangles: Triangle[]): (point: Vector3) => number {
  const origin = triangles[0].a;
  const positions = triangles.flatMap(({ a, b, c }) => [a, b, c].flatMap((p) => p.clone().sub(origin).toArray()));
  const tree = new MeshBVH(
    new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(positions), 3)),
  );
  return (point) => tree.closestPointToPoint(point.clone().sub(origin))?.distance ?? Infinity;
}

/** The largest distance from either surface to the other, on the triangles' centroids and edge midpoints. */
export function distanceBetween(first: Triangle[], second: Triangle[]): number {
  const farthest = (from: Triangle[], to: Triangle[]): number => {
    const distanceTo = distanceFrom(to);
    const samples = from
      .filter((_, i) => i % Math.ceil(from.length / 500) === 0)
      .flatMap((t) => [t.getMidpoint(new Vector3()), t.a.clone().lerp(t.b, 0.5)]);
    return Math.max(...samples.map(distanceTo));
  };
  return Math.max(farthest(first, second), farthest(second, first));
}
