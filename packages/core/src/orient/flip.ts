import type { Piece } from '../model/patch.js';
import { pushTo } from '../math/numbers.js';
import type { Face, Mesh, OrientedEdge } from '../model/model.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';

/** The part's faces, with every triangle agreeing with its shell, and the given shells flipped. */
export function flipFaces(welded: WeldedMesh, flips: readonly boolean[]): Face[] {
  const offsets = new Map<number, number[]>();
  const counts = new Uint32Array(welded.part.faces.length);
  welded.faceOf.subarray(0, welded.triangles.count).forEach((face, triangle) => {
    counts[face]++;
    if ((welded.isReversed[triangle] === 1) !== flips[welded.shellOf[triangle]])
      pushTo(offsets, face, welded.offsetOf[triangle]);
  });

  return welded.part.faces.map((face, index) => {
    const wrong = offsets.get(index);
    if (!wrong) return face;
    // Only a plain mesh, which is one face, can be partly wrong.
    if (wrong.length < counts[index]) return { ...face, ...flipTriangles(face, wrong) };
    return { ...face, ...flipMesh(face), loops: face.loops.map(reversedLoop), turned: !face.turned };
  });
}

export function reversedLoop(loop: readonly OrientedEdge[]): OrientedEdge[] {
  return loop.map(({ edge, reversed }) => ({ edge, reversed: !reversed })).reverse();
}

/** A piece seen from its other side. It keeps its surface, so its triangles then run clockwise in the domain. */
export function flipPiece(piece: Piece): Piece {
  const loops = piece.loops.map(({ vertices, edges, tangent }) => ({
    vertices: [vertices[0], ...vertices.slice(1).reverse()],
    edges: edges.toReversed(),
    ...(tangent && { tangent: tangent.toReversed() }),
  }));
  return { ...piece, ...flipMesh(piece), loops };
}

/** A mesh turned over. Its normals keep their precision. */
export function flipMesh<Normals extends Float32Array | Float64Array>(
  mesh: Omit<Mesh, 'normals'> & { normals: Normals },
): typeof mesh {
  const { positions, normals, indices } = mesh;
  return {
    positions,
    // Subtracting from zero makes no −0.
    normals: normals.map((x) => 0 - x) as Normals,
    indices: indices.map((_, i) => indices[i - (i % 3) + ((3 - (i % 3)) % 3)]),
  };
}

/** Flips some triangles, and the normals of the vertices that no other triangle has. */
function flipTriangles(mesh: Mesh, offsets: number[]): Mesh {
  const indices = mesh.indices.slice();
  const staying = new Int32Array(mesh.positions.length / 3);
  for (const vertex of indices) staying[vertex]++;
  for (const at of offsets) {
    [indices[at + 1], indices[at + 2]] = [indices[at + 2], indices[at + 1]];
    for (const vertex of indices.subarray(at, at + 3)) staying[vertex]--;
  }
  const normals = mesh.normals.map((x, i) => (staying[Math.floor(i / 3)] > 0 ? x : -x));
  return { positions: mesh.positions, normals, indices };
}
