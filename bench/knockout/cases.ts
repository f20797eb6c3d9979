/** Chooses faces to take out of a solid. */
import type { Face, Part } from '@polypatch/core';

export const KINDS = ['flat', 'islands', 'curved', 'band', 'cluster'] as const;
export type Kind = (typeof KINDS)[number];

export interface Case {
  kind: Kind;
  removed: Face[];
}

/** Up to `count` cases of each kind, spread evenly over the part's faces, so that every run picks the same. */
export function casesOf(part: Part, count: number): Case[] {
  const facesOn = new Map(part.edges.map(({ id, faces }) => [id, faces]));
  const neighboursOf = (face: Face): number[] => face.loops.flat().flatMap(({ edge }) => facesOn.get(edge) ?? []);
  const kindOf = (face: Face): Kind => {
    if (face.normals.every((x, i) => Math.abs(x - face.normals[i % 3]) < 1e-6)) {
      return face.loops.length > 1 ? 'islands' : 'flat';
    }
    return face.loops.length > 1 || neighboursOf(face).filter((id) => id === face.id).length > face.loops[0].length
      ? 'band'
      : 'curved';
  };

  const faces = part.faces.filter(({ indices, loops }) => indices.length > 0 && loops.length > 0);
  const singles = faces.map((face): Case => ({ kind: kindOf(face), removed: [face] }));
  const clusters = faces.flatMap((face, i): Case[] => {
    const around = new Set(neighboursOf(face));
    const touching = faces.filter((other) => other !== face && around.has(other.id)).slice(0, 1 + (i % 2));
    const removed = [face, ...touching];
    return touching.length > 0 && removed.length < faces.length / 2 ? [{ kind: 'cluster', removed }] : [];
  });

  return KINDS.flatMap((kind) => {
    const all = [...singles, ...clusters].filter((candidate) => candidate.kind === kind && faces.length > 2);
    const taken = Math.min(count, all.length);
    return Array.from({ length: taken }, (_, k) => all[Math.floor(((k + 0.5) * all.length) / taken)]);
  });
}

/** The part as it would be read without some faces, from a file that does or does not still claim to be a solid. */
export function without(part: Part, removed: Face[], isDeclaredClosed: boolean): Part {
  const gone = new Set(removed.map(({ id }) => id));
  const edges = part.edges.flatMap(({ curve, ...edge }) => {
    const faces = edge.faces.filter((id) => !gone.has(id));
    return faces.length === 0 ? [] : { ...edge, faces, curve: faces.length === 1 ? curve : undefined };
  });
  const faces = part.faces
    .filter(({ id }) => !gone.has(id))
    .map((face) => ({ ...face, inClosedShell: isDeclaredClosed }));
  return { ...part, faces, edges };
}
