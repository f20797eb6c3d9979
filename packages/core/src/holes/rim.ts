import type { Site } from '../fill/site.js';
import { type Loop, type Segment, areaVectorOf, meanAlong, sizeOf } from '../loops/loop.js';
import { planeOf } from '../loops/plane.js';
import { boxOf, diagonal } from '../math/box.js';
import { degrees } from '../math/numbers.js';
import { type Vec3, cross, dot, sub, unit } from '../math/vec3.js';
import { coonsSpan } from '../methods/coons.js';
import { cornerChoices } from '../methods/corner-choices.js';
import type { Skin } from '../topology/skin.js';

/** A fill doubles back if it leaves the boundary within this angle of the neighbour's own way. */
const DOUBLING_BACK = degrees(40);

/** The same for the outline of a curve network that is not flat. Nothing there says that it was ever closed. */
const DOUBLING_BACK_IN_NETWORK = degrees(70);

/** Whether a fill with the given normals would lie back on its neighbours along most of a loop. */
export function doublesBack(loop: Loop, normalAt: (index: number) => Vec3, angle = DOUBLING_BACK): boolean {
  const turnsBack = ({ start, end, neighbour }: Segment, index: number): number =>
    Number(
      neighbour !== undefined &&
        dot(unit(cross(normalAt(index), sub(end, start))), neighbour.across) < -Math.cos(angle),
    );
  return meanAlong(loop, turnsBack) > 0.5;
}

/** Whether the source says that the shell beside a loop is closed. */
function isInClosedShell(loop: Loop, { part }: Skin): boolean {
  return loop.some(({ neighbour }) => neighbour && part.faces[neighbour.face].inClosedShell);
}

/** Whether a loop is the outer rim of a sheet, on which a fill would only lay a second skin. */
export function isRim(loop: Loop, { skin, isNetwork }: Site): boolean {
  if (isInClosedShell(loop, skin)) return false;
  const meanNormal = unit(areaVectorOf(loop));
  const isFlat = planeOf(loop) !== undefined;
  if (doublesBack(loop, () => meanNormal, isNetwork && !isFlat ? DOUBLING_BACK_IN_NETWORK : DOUBLING_BACK)) return true;
  if (isFlat || !spansItsShell(loop, skin)) return false;

  // A trough or a channel is too curved for one normal, but its Coons patch follows it.
  for (const corners of cornerChoices(loop)) {
    const { surface, uv, loop: fromCorner } = coonsSpan(loop, corners);
    const normalAt = (i: number): Vec3 => {
      const [from, to] = [uv[i], uv[(i + 1) % uv.length]];
      return surface.normal((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    };
    if (doublesBack(fromCorner, normalAt)) return true;
  }
  return false;
}

const shellSizes = new WeakMap<Uint32Array, number>();

/** A sheet reaches little beyond its rim. */
function spansItsShell(loop: Loop, { shells, triangles }: Skin): boolean {
  const shell = shells[loop[0].neighbour?.shell ?? 0];
  const size = shellSizes.get(shell) ?? diagonal(boxOf(Array.from(shell, (t) => triangles.at(t).corners[0])));
  shellSizes.set(shell, size);
  return size < 1.2 * sizeOf(loop);
}
