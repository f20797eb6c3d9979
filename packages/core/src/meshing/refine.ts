import { LimitError } from '../errors.js';
import { degrees } from '../math/numbers.js';
import { type Vec3, add, areaNormal, distance, dot, norm, sub } from '../math/vec3.js';
import type { Surface, Uv } from '../patch/surface.js';
import { OPEN, nextHalfEdge, previousHalfEdge } from '../topology/half-edges.js';
import { EditableMesh } from './editable-mesh.js';

/** A vertex of a mesh on a surface. */
export interface SurfaceVertex {
  uv: Uv;
  point: Vec3;
  normal: Vec3;
}

/** A place where a vertex could go, and how far the mesh is from the surface there. */
interface Probe {
  uv: Uv;
  point: Vec3;
  error: number;
}

const MOST_VERTICES = 500_000;

/** Inside a triangle, the error can be up to four thirds of that at the middles of its edges. */
const SAFETY = 0.75;

/** A triangle may lean this far from the surface at no cost. */
const FREE_LEAN = Math.cos(degrees(20));

/**
 * Adds inner vertices to a triangulation of a surface's domain until it is within `tolerance` of the surface.
 * The boundary stays as given.
 *
 * Edges are flipped to follow the surface, not the domain: a long fillet gets a few long triangles, where a Delaunay
 * mesh would need many to avoid a crumpled, lantern-like shape.
 *
 * @returns The triangles. New vertices are appended to `vertices`.
 * @throws {LimitError} If that takes more than half a million vertices.
 */
export function refine(surface: Surface, vertices: SurfaceVertex[], indices: number[], tolerance: number): number[] {
  const mesh = new EditableMesh(indices);
  const middles = new Map<number, Probe>();

  function probe(corners: number[]): Probe {
    const uv: Uv = [0, 0];
    const onMesh: Vec3 = [0, 0, 0];
    let normal: Vec3 = [0, 0, 0];
    for (const corner of corners) {
      const vertex = vertices[corner];
      for (let k = 0; k < 2; k++) uv[k] += vertex.uv[k] / corners.length;
      for (let k = 0; k < 3; k++) onMesh[k] += vertex.point[k] / corners.length;
      normal = add(normal, vertex.normal);
    }
    const point = surface.point(uv[0], uv[1]);
    const offset = sub(point, onMesh);
    // A slide along the surface is no error in itself, but a long one leaves the other measure unreliable.
    const slide = norm(offset) * (1 - (0.8 * norm(normal)) / corners.length);
    return { uv, point, error: Math.max(Math.abs(dot(offset, normal)) / (norm(normal) || 1), slide) };
  }

  function middleOf(a: number, b: number): Probe {
    const key = a < b ? (b * (b - 1)) / 2 + a : (a * (a - 1)) / 2 + b;
    let middle = middles.get(key);
    if (!middle) middles.set(key, (middle = probe([a, b])));
    return middle;
  }

  function flipImproves(h: number): boolean {
    const [a, b, c, d] = [mesh.from(h), mesh.to(h), mesh.apex(h), mesh.apex(mesh.twins[h])];
    const [A, B, C, D] = [vertices[a], vertices[b], vertices[c], vertices[d]];
    if (!isCounterClockwise(A.uv, D.uv, C.uv) || !isCounterClockwise(B.uv, C.uv, D.uv)) return false;
    const lean = leanOf(A, D, C) + leanOf(B, C, D) - leanOf(A, B, C) - leanOf(B, A, D);
    const error = (middleOf(c, d).error - middleOf(a, b).error) / tolerance;
    const length = Math.log(distance(C.point, D.point) / distance(A.point, B.point));
    return 20 * lean + error + 0.5 * length < -1e-6;
  }

  /** A vertex that comes between a boundary curve and its chord would turn the triangle on that chord over. */
  function crowdsBoundary(vertex: SurfaceVertex, ring: number[]): boolean {
    return ring.some((h) => {
      if (mesh.twins[h] !== OPEN) return false;
      const [from, to] = [vertices[mesh.from(h)], vertices[mesh.to(h)]];
      const height = norm(areaNormal(from.point, to.point, vertex.point)) / distance(from.point, to.point);
      const isClose = height < 3 * distance(middleOf(mesh.from(h), mesh.to(h)).point, midpoint(from.point, to.point));
      return isClose && leanOf(from, to, vertex) > 0.2;
    });
  }

  function insert({ uv, point }: Probe, ring: number[], split: (vertex: number) => number[]): boolean {
    const vertex = { uv, point, normal: surface.normal(uv[0], uv[1]) };
    if (crowdsBoundary(vertex, ring)) return false;
    if (vertices.length >= MOST_VERTICES) {
      throw new LimitError(`A patch would need over ${MOST_VERTICES} vertices. Use a coarser tolerance.`);
    }
    mesh.relax(split(vertices.push(vertex) - 1), flipImproves);
    return true;
  }

  function splitEdges(): boolean {
    const coarse = mesh
      .innerEdges()
      .map((h) => ({ h, middle: middleOf(mesh.from(h), mesh.to(h)) }))
      .filter(({ middle }) => middle.error > SAFETY * tolerance)
      .sort((p, q) => q.middle.error - p.middle.error);
    let changed = false;
    for (const { h, middle } of coarse) {
      const twin = mesh.twins[h];
      if (twin === OPEN || middleOf(mesh.from(h), mesh.to(h)) !== middle) continue;
      const ring = [nextHalfEdge(h), previousHalfEdge(h), nextHalfEdge(twin), previousHalfEdge(twin)];
      if (insert(middle, ring, (vertex) => mesh.splitEdge(h, vertex))) changed = true;
    }
    return changed;
  }

  function splitTriangles(): boolean {
    let changed = false;
    for (let h = mesh.corners.length - 3; h >= 0; h -= 3) {
      const ring = [h, h + 1, h + 2];
      const centre = probe(mesh.corners.slice(h, h + 3));
      if (!(centre.error > tolerance)) continue;
      // What the boundary's own chords miss cannot be made up for inside.
      if (ring.some((e) => middleOf(mesh.from(e), mesh.to(e)).error > Math.max(tolerance, centre.error / 2))) continue;
      if (insert(centre, ring, (vertex) => mesh.splitTriangle(h, vertex))) changed = true;
    }
    return changed;
  }

  mesh.relax(mesh.innerEdges(), flipImproves);
  for (let round = 0; round < 60 && (splitEdges() || splitTriangles()); round++);
  return mesh.corners;
}

const midpoint = (a: Vec3, b: Vec3): Vec3 => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2];

function isCounterClockwise(a: Uv, b: Uv, c: Uv): boolean {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 1e-13;
}

/** Zero for a triangle that lies along the surface, about 1 for one on edge, and 2 for one that is turned over. */
function leanOf(a: SurfaceVertex, b: SurfaceVertex, c: SurfaceVertex): number {
  const normal = areaNormal(a.point, b.point, c.point);
  const expected = add(add(a.normal, b.normal), c.normal);
  const least = 1e-9 * distance(a.point, b.point) * distance(a.point, c.point);
  return Math.max(0, FREE_LEAN - dot(normal, expected) / ((norm(normal) + least) * norm(expected) || 1));
}
