/** The second half of a repair: a patch for each opening that should have one. */
import { type HoleBoundary, loopsOfHole } from '../boundary/hole-boundary.js';
import { type Loop, lengthOf, shellBeside } from '../boundary/loop.js';
import type { Environment } from '../diagnose/junction.js';
import { KIND_OF_FINDING } from '../diagnose/kinds.js';
import { type Opening, loneBoundary } from '../diagnose/openings.js';
import { reasonToLeave, withOption } from '../diagnose/reasons.js';
import { isDeclaredSolid } from '../diagnose/rim.js';
import type { LoopGroup } from '../holes/group-loops.js';
import { minBy } from '../math/numbers.js';
import type { Hole } from '../model/filled-model.js';
import type { Colour } from '../model/model.js';
import { invertingPatches } from '../orient/outward.js';
import { oppositeWallOf } from '../recover/wall/opposite-wall.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import type { RepairState } from '../validate/repair-state.js';
import { validatePatch } from '../validate/validate-patch.js';
import { coversOtherBody } from './do-no-harm.js';
import { type Outcome, choicesFor, fillHole, listHole, reasonToSkip } from './fill-hole.js';
import type { FillSettings } from './options.js';

/** An outcome, and the shell whose orientation its patch has. */
export interface PlacedOutcome extends Outcome {
  shell: number;
}

/** The entry of an opening, with the reason if the settings or the diagnosis leave it open. */
export function listOpening({ boundary, finding, crack }: Opening, id: number, settings: FillSettings): Hole {
  const kind = KIND_OF_FINDING[finding];
  const loops = loopsOfHole(boundary);
  const hole: Hole = { ...listHole(id, loops, kind === 'rim' || kind === 'window' || finding === 'rib'), kind };
  if (crack && kind === 'crack') {
    hole.width = crack.width;
    hole.edges = [...new Set(loops.flat().flatMap(({ edge }) => edge ?? []))];
  }
  const reason = (isNamed(id, settings) ? undefined : reasonToLeave(finding, id)) ?? reasonToSkip(hole, settings);
  return reason ? { ...hole, reason } : hole;
}

const isNamed = (id: number, { holes }: FillSettings): boolean =>
  holes === 'all' || (typeof holes !== 'string' && holes.includes(id));

/** Fills the openings that the settings ask for, and records their patches in the state. */
export function closeOpenings(
  state: RepairState,
  openings: readonly Opening[],
  ids: readonly number[],
  settings: FillSettings,
  environment?: Environment,
): PlacedOutcome[] {
  const listed = openings.map((opening, i) => listOpening(opening, ids[i], settings));
  const outcomes = openings.map((opening, i) => ({
    ...closeOpening(state, opening, listed[i], settings, environment),
    shell: opening.crack?.remedy === 'zip' ? -1 : shellBeside(opening.boundary.outer),
  }));

  const inverting = invertingPatches(state);
  return outcomes.map((outcome, i) => {
    const { hole, kept, shell } = outcome;
    if (!kept || !inverting.has(kept.triangles) || hole.status === 'failed') return outcome;
    state.reopen(openings[i].boundary, kept.triangles);
    const reason = `No patch passes the check: the best (${hole.method}) cuts so deep through the part that it turns it inside out.`;
    return { hole: { ...listed[i], status: 'failed', reason, ...(hole.place && { place: hole.place }) }, shell };
  });
}

function closeOpening(
  state: RepairState,
  { boundary, finding, crack }: Opening,
  listed: Hole,
  settings: FillSettings,
  environment?: Environment,
): Outcome {
  if (crack?.remedy === 'zip') {
    const { reason: _, ...entry } = listed;
    return { hole: { ...entry, status: 'filled' } };
  }
  if (listed.reason) return { hole: listed };
  if (finding === 'stranded' && !isNamed(listed.id, settings)) {
    const reason = 'It bounds a loose piece inside another hole, and no missing face was found that joins the two.';
    return { hole: { ...listed, status: 'failed', reason } };
  }

  // A patch that is asked for on a rim or a junction lies on other faces by its nature, so it is judged on its own.
  const isAlone = listed.kind === 'rim' || listed.kind === 'junction' || finding === 'stranded';
  const { welded, tolerance } = state;
  const outcome = fillHole(
    listed,
    isAlone ? withoutNeighbours(boundary) : boundary,
    {
      ...choicesFor(listed, settings),
      tolerance,
      ...(settings.recover &&
        !isAlone && {
          reconstructions: reconstructionsOf(boundary),
          oppositeWall: (region: HoleBoundary) => oppositeWallOf(region, welded.part, tolerance),
        }),
      check: (pieces, part) => (isAlone ? validatePatch(pieces, loopsOfHole(part)) : state.check(pieces, part)),
    },
    colourBeside(loopsOfHole(boundary), welded),
  );
  if (!outcome.kept) return outcome;

  const isInDoubt = listed.kind === 'hole' && !isNamed(listed.id, settings) && !isDeclaredSolid(boundary.outer, welded);
  if (isInDoubt && environment && coversOtherBody(outcome.kept.triangles, boundary, environment)) {
    return {
      hole: { ...listed, reason: withOption('Its patch would lie on another body, or just over it.', listed.id) },
    };
  }
  state.close(boundary, outcome.kept);
  return outcome;
}

/** Only the loops that went through grouping have any. */
const reconstructionsOf = (group: HoleBoundary & Partial<LoopGroup>): LoopGroup['reconstructions'] | undefined =>
  group.reconstructions;

function withoutNeighbours({ outer }: HoleBoundary): HoleBoundary {
  return loneBoundary(outer.map((segment) => ({ ...segment, neighbour: undefined })));
}

/** The colour that borders most of some loops. */
function colourBeside(loops: readonly Loop[], { part }: WeldedMesh): Colour | undefined {
  const borders = new Map<string, { colour?: Colour; length: number }>();
  for (const segment of loops.flat()) {
    const colour = segment.neighbour && part.faces[segment.neighbour.face].colour;
    borders.set(`${colour}`, { colour, length: (borders.get(`${colour}`)?.length ?? 0) + lengthOf(segment) });
  }
  return minBy([...borders.values()], ({ length }) => -length).colour;
}
