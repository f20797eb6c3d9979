/** The members of a spread body as one part, in the frame of the first, and the way back. */
import {
  IDENTITY,
  type Matrix,
  determinantOf,
  invert,
  keyOf,
  mapDirection,
  mapPoint,
  multiply,
} from '../math/matrix.js';
import type { Placement } from '../diagnose/placements.js';
import { maxOf, sortBy } from '../math/numbers.js';
import { type Vec3, flatten, unflatten, vectorAt } from '../math/vec3.js';
import { VertexIndex } from '../mesh/vertex-index.js';
import type { Edge, Face, Part } from '../model/model.js';
import { flipMesh, reversedLoop } from '../orient/flip.js';

export interface Member {
  /** An index into the model's parts. */
  index: number;
  part: Part;
  /** From its own frame to that of the joined part. Absent if they are the same. */
  matrix?: Matrix;
  /** What is added to the ids of its faces and edges, to keep them apart from those of the others. */
  offset: number;
  /** One more than its largest id. */
  idCount: number;
}

export const ownsId = ({ offset, idCount }: Member, id: number): boolean => id >= offset && id < offset + idCount;

/** The members in the order of the model's parts, so that ids ascend as they do in the model. */
export function membersOf(placements: readonly Placement[], parts: readonly Part[]): Member[] {
  const toFirst = invert(placements[0].matrix);
  let nextId = 0;
  return sortBy(placements, ({ part }) => part).map(({ part: index, matrix: placed }) => {
    const [part, matrix, offset] = [parts[index], multiply(toFirst, placed), nextId];
    const idCount = maxOf([...part.faces, ...part.edges], ({ id }) => id) + 1;
    nextId += idCount;
    const isInPlace = placed === placements[0].matrix || keyOf(matrix) === keyOf(IDENTITY);
    return { index, part, offset, idCount, matrix: isInPlace ? undefined : matrix };
  });
}

export function joinMembers(members: readonly Member[]): Part {
  const tolerance = maxOf(members, ({ part }) => part.tolerance ?? 0);
  return {
    name: members[0].part.name,
    ...(tolerance > 0 && { tolerance }),
    faces: members.flatMap(({ part, matrix, offset }) =>
      part.faces.map((face) => ({
        ...(matrix ? mapFace(face, matrix, (point) => mapPoint(matrix, point)) : face),
        id: face.id + offset,
        colour: face.colour ?? part.colour,
        loops: [],
        shell: undefined,
        // Some writers declare a lone face closed. Joined to others, it would pass for a solid.
        inClosedShell: face.inClosedShell && part.faces.length > 1,
      })),
    ),
    edges: members.flatMap(({ part, matrix, offset }) =>
      part.edges.map((edge) => ({
        ...(matrix ? mapEdge(edge, matrix) : edge),
        id: edge.id + offset,
        faces: edge.faces.map((id) => id + offset),
      })),
    ),
  };
}

/** A member with the meshes that it has in the joined part after its repair. */
export function takeMember(member: Member, joined: Part): Part {
  const { part, matrix, offset } = member;
  const faces = new Map(joined.faces.filter(({ id }) => ownsId(member, id)).map((face) => [face.id - offset, face]));
  const edges = new Map(joined.edges.filter(({ id }) => ownsId(member, id)).map((edge) => [edge.id - offset, edge]));
  const restore = matrix && restorer(part, matrix);
  return {
    ...part,
    faces: part.faces.flatMap((source) => {
      const face = faces.get(source.id);
      if (!face) return [];
      const { positions, normals, indices } = matrix && restore ? mapFace(face, invert(matrix), restore) : face;
      const isFlipped = Boolean(face.turned) !== Boolean(source.turned);
      const flip = isFlipped && { turned: face.turned, loops: source.loops.map(reversedLoop) };
      return { ...source, positions, normals, indices, ...flip };
    }),
    edges: part.edges.flatMap((source) => {
      const edge = edges.get(source.id);
      if (!edge) return [];
      const positions = restore ? flatten(unflatten(edge.positions).map(restore)) : edge.positions;
      return { ...source, positions, faces: edge.faces.map((id) => id - offset) };
    }),
  };
}

/** Maps points back to a part's own frame. Its own vertices come back bit for bit, which the inverse would not ensure. */
function restorer({ faces }: Part, matrix: Matrix): (point: Vec3) => Vec3 {
  const own = faces.flatMap(({ positions }) => unflatten(positions));
  const [placed, inverse, originals] = [new VertexIndex(own.length), invert(matrix), new Array<Vec3>()];
  for (const point of own) originals[placed.add(mapPoint(matrix, point))] = point;
  return (point) => originals[placed.find(point)] ?? mapPoint(inverse, point);
}

/** Surfaces are not mapped, so patches take no evidence from those of a member in another frame. */
function mapFace({ surface: _, ...face }: Face, matrix: Matrix, move: (point: Vec3) => Vec3): Face {
  const mesh = { ...face, positions: flatten(unflatten(face.positions).map(move)) };
  const normals = new Float32Array(mapDirections(matrix, face.normals));
  return { ...face, ...(determinantOf(matrix) < 0 ? flipMesh(mesh) : mesh), normals };
}

function mapEdge({ id, faces, positions, curve, kind, normals, tolerance }: Edge, matrix: Matrix): Edge {
  const move = (point: readonly number[]): Vec3 => mapPoint(matrix, vectorAt(point, 0));
  return {
    id,
    faces,
    kind,
    tolerance,
    positions: flatten(unflatten(positions).map(move)),
    curve: curve && { ...curve, points: curve.points.map(move) },
    normals: normals && mapDirections(matrix, normals),
  };
}

function mapDirections(matrix: Matrix, flat: ArrayLike<number>): Float64Array {
  return flatten(unflatten(flat).map((direction) => mapDirection(matrix, direction)));
}
