/** What can still be wrong with a body whose holes have all been dealt with. Each makes the model incomplete. */
import { loopsOfHole } from '../boundary/hole-boundary.js';
import type { Opening } from '../diagnose/openings.js';
import { triangleOfHalfEdge } from '../mesh/half-edges.js';
import type { Hole } from '../model/filled-model.js';
import { openSteps } from '../topology/free-edges.js';
import type { RepairState } from '../validate/repair-state.js';
import { reasonToSkip } from './fill-hole.js';
import type { FillSettings } from './options.js';

/** Each completes a sentence that begins with the name of a part. */
export const FLAWS = {
  unclosed: 'has a body that the source declares closed, but that is still open.',
  severed: 'has a body that lost faces cut into pieces. Its patches close each piece, but do not join them.',
  pierced: 'has a body that a patch passes through, so that it is closed but intersects itself.',
};

export type Flaw = keyof typeof FLAWS;

/** Each flaw of a repair, with the ids of some faces of the bodies that have it. */
export function flawsOf(
  state: RepairState,
  openings: readonly Opening[],
  holes: readonly Hole[],
  settings: FillSettings,
): [Flaw, number[]][] {
  return [
    ['unclosed', unclosedFaces(state, openings, holes, settings)],
    ['severed', severedFaces(state)],
    ['pierced', piercedFaces(state)],
  ];
}

/**
 * The ids of the faces with free edges in bodies that the source declares closed and that are still open. A body does
 * not count if the settings asked to leave one of its openings.
 */
function unclosedFaces(
  { welded, bodies, openEdges }: RepairState,
  openings: readonly Opening[],
  holes: readonly Hole[],
  settings: FillSettings,
): number[] {
  const { faces } = welded.part;
  // Some writers declare every shell closed. A single face that is all they declare was never a body.
  if (faces.filter(({ inClosedShell }) => inClosedShell).length < 2) return [];

  const leftOnRequest = new Set(
    openings
      .filter((_, i) => holes[i].status === 'skipped' && reasonToSkip({ ...holes[i], rim: false }, settings))
      .flatMap(({ boundary }) => loopsOfHole(boundary).flat())
      .map(({ neighbour }) => neighbour?.face),
  );
  const free = openSteps(welded).map(({ halfEdge }) => triangleOfHalfEdge(halfEdge));
  const bodyOf = (triangle: number): number => bodies.find(welded.shellOf[triangle]);
  const excused = new Set(free.filter((triangle) => leftOnRequest.has(welded.faceOf[triangle])).map(bodyOf));
  const open = free.filter((triangle) => openEdges[welded.shellOf[triangle]] > 0 && !excused.has(bodyOf(triangle)));
  const beside = new Set(open.map((triangle) => faces[welded.faceOf[triangle]]));
  return [...beside].filter(({ inClosedShell }) => inClosedShell).map(({ id }) => id);
}

/**
 * The ids of faces in shells that the source declares closed, and that patches have closed as several bodies. The lost
 * faces then joined pieces which the patches leave apart.
 */
function severedFaces({ welded, bodies, patches }: RepairState): number[] {
  const patched = new Set(patches.map(({ shell }) => bodies.find(shell)));
  const bodyOfDeclared = new Map<number, number>();
  return welded.shells.flatMap(([triangle], shell) => {
    const [{ id, shell: declared }, body] = [welded.part.faces[welded.faceOf[triangle]], bodies.find(shell)];
    if (declared === undefined || !patched.has(body)) return [];
    if (!bodyOfDeclared.has(declared)) bodyOfDeclared.set(declared, body);
    return bodyOfDeclared.get(declared) === body ? [] : id;
  });
}

/** The ids of faces in shells whose patch goes deeper through a thin wall than the meshes are off their surfaces. */
function piercedFaces({ welded, patches }: RepairState): number[] {
  return patches
    .filter(({ defect, shell }) => shell >= 0 && defect?.kind === 'throughThinWall' && !defect.isShallow)
    .map(({ shell }) => welded.part.faces[welded.faceOf[welded.shells[shell][0]]].id);
}
