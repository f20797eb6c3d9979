import type { Piece } from '../filled-model.js';
import { pushTo } from '../math/numbers.js';
import type { Face, Mesh } from '../model.js';
import type { Skin } from '../topology/skin.js';

/** The part's faces, with every triangle agreeing with its shell, and those shells turned over that should be. */
export function turnFaces(skin: Skin, turns: readonly boolean[]): Face[] {
  const offsets = new Map<number, number[]>();
  const counts = new Uint32Array(skin.part.faces.length);
  skin.faceOf.subarray(0, skin.triangles.count).forEach((face, triangle) => {
    counts[face]++;
    if ((skin.wrongWay[triangle] === 1) !== turns[skin.shellOf[triangle]])
      pushTo(offsets, face, skin.offsetOf[triangle]);
  });

  return skin.part.faces.map((face, index) => {
    const wrong = offsets.get(index);
    if (!wrong) return face;
    // Only a plain mesh, which is one face, can be partly wrong.
    if (wrong.length < counts[index]) return { ...face, ...turnTriangles(face, wrong) };
    const loops = face.loops.map((loop) => loop.map(({ edge, reversed }) => ({ edge, reversed: !reversed })).reverse());
    return { ...face, ...turnMesh(face), loops, turned: !face.turned };
  });
}

/** A piece seen from its other side. It keeps its surface, so its triangles then run clockwise in the domain. */
export function turnPiece(piece: Piece): Piece {
  const loops = piece.loops.map(({ vertices, edges }) => ({
    vertices: [vertices[0], ...vertices.slice(1).reverse()],
    edges: edges.toReversed(),
  }));
  return { ...piece, ...turnMesh(piece), loops };
}

function turnMesh({ positions, normals, indices }: Mesh): Mesh {
  return {
    positions,
    normals: normals.map((x) => -x),
    indices: indices.map((_, i) => indices[i - (i % 3) + ((3 - (i % 3)) % 3)]),
  };
}

/** Turns some triangles, and the normals of the vertices that no other triangle has. */
function turnTriangles(mesh: Mesh, offsets: number[]): Mesh {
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
