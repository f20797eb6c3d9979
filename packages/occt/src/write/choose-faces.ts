import type { Face, FilledPart, Hole } from '@polypatch/core';

/**
 * Decides which of a part's faces and patches go into the B-rep. A face that could not be meshed leaves a hole in the
 * mesh alone: if it is sound and has all its neighbours, it stays, exact, and the patch over it is not needed.
 */
export function chooseFaces(part: FilledPart, isSound: (face: Face) => boolean): { faces: Face[]; holes: Hole[] } {
  const patched = part.holes.filter(({ patch }) => patch);
  const edgesOf = ({ patch }: Hole): number[] =>
    (patch?.pieces ?? []).flatMap(({ loops }) => loops.flatMap(({ edges }) => edges.filter((id) => id !== null)));
  const onPatches = new Set(patched.flatMap(edgesOf));
  const openAmong = (faces: Face[]): ((edge: number) => boolean) => {
    const uses = new Map<number, number>();
    for (const { edge } of faces.flatMap(({ loops }) => loops.flat())) uses.set(edge, (uses.get(edge) ?? 0) + 1);
    return (edge) => (uses.get(edge) ?? 0) < 2;
  };

  const isSpanned = (face: Face): boolean =>
    face.indices.length === 0 && face.loops.flat().some(({ edge }) => onPatches.has(edge));
  let faces = part.faces.filter((face) => !isSpanned(face) || isSound(face));
  for (;;) {
    const isOpen = openAmong(faces);
    const holes = patched.filter((hole) => edgesOf(hole).some(isOpen));
    const needed = new Set(holes.flatMap(edgesOf));
    // A patch that is needed for another reason takes the place of every face that it covers.
    const kept = faces.filter((face) => !isSpanned(face) || !face.loops.flat().some(({ edge }) => needed.has(edge)));
    if (kept.length === faces.length) return { faces, holes };
    faces = kept;
  }
}
