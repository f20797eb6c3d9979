/** Tells cracks from narrow faces that are missing, and decides how each crack is to be closed. */
import { type Segment, perimeterOf } from '../boundary/loop.js';
import { planeOf } from '../boundary/plane.js';
import { maxOf, radians, sumBy } from '../math/numbers.js';
import { distance } from '../math/vec3.js';
import type { WeldedMesh } from '../topology/welded-mesh.js';
import { type Contact, type ContactLimits, alignmentOf, sagOf } from './contacts.js';
import { CLEARLY, type Gap, type Lip, findGaps, headingsOf, isOverlap } from './gaps.js';

/** A crack is at least this many times as long as it is wide. A stubbier opening is a small hole. */
export const MIN_ASPECT = 10;

/** A gap whose mean is above this fraction of its width has parallel sides. That of a wedge is 1/2, and of a lens 2/3. */
const EVEN_WIDTH = 0.75;

/** A fillet or a chamfer joins faces that would otherwise meet at more than this angle. */
const MIN_BLENDED_ANGLE = radians(20);

/** Faces that are parallel to within this angle, and whose edges do not touch, are the two sides of a thin wall. */
const THIN_WALL = radians(30);

/** A gap has two blunt ends at most, each as long as it is wide. This many widths leave room for slanted ends. */
const END_WIDTHS = 6;

/** This many sewing gaps are the mesh's default tolerance. Zipping a wider gap would visibly bend the faces beside it. */
const MAX_UNSEEN_ZIP = 10;

export interface Crack extends Gap {
  /** The largest distance between its sides. */
  width: number;
  /**
   * `zip` moves its sides together, and `strip` spans them with a patch. `face` is no crack: it is as narrow as one,
   * but has the shape of a missing face.
   */
  remedy: 'zip' | 'strip' | 'face';
  /** Whether it is all of one loop or two. If not, it runs into a rim, a hole or other cracks. */
  isWhole: boolean;
}

type Test = (contact: Contact<Lip>) => boolean;

/** The cracks of a part, and the narrow holes that look like cracks. */
export function findCracks(welded: WeldedMesh, limits: ContactLimits): Crack[] {
  return findGaps(welded, limits).flatMap((gap) => {
    const width = widthOf(gap.contacts);
    const unmatched = sumBy(gap.loops, ({ loop }) => perimeterOf(loop)) - 2 * lengthOfAll(gap.contacts);
    const rounding = sumBy(gap.contacts, ({ lips }) => sagOf(lips[0].segment) + sagOf(lips[1].segment));
    const isWhole = unmatched <= END_WIDTHS * width * gap.loops.length + rounding + limits.touching;
    // One patch spans one loop or two. More loops are loose faces, which only zipping can join.
    if (isWhole && gap.loops.length <= 2) return { ...gap, width, isWhole, remedy: remedyFor(gap, width, limits) };

    const isMostlyMatched = unmatched < 2 * lengthOfAll(gap.contacts);
    const contacts = gap.contacts.filter((contact) => isCertainlyCrack(contact, isMostlyMatched, limits));
    if (lengthOfAll(contacts) <= MIN_ASPECT * Math.max(widthOf(contacts), limits.touching)) return [];
    return { ...gap, contacts, width: widthOf(contacts), isWhole: false, remedy: 'zip' };
  });
}

/** Whether two whole cracks are the same. Zipping others builds a crack's loops anew, but does not move them. */
export function isSameCrack(a: Crack, b: Crack): boolean {
  const { start, end } = a.loops[0].loop[0];
  const isFirst = (segment: Segment): boolean =>
    [segment.start, segment.end].every((p) => distance(p, start) * distance(p, end) === 0);
  return a.isWhole && b.isWhole && b.loops.some(({ loop }) => loop.some(isFirst));
}

/** A patch moves nothing, so it is preferred wherever a face could have been. */
function remedyFor({ loops, contacts }: Gap, width: number, { touching }: ContactLimits): Crack['remedy'] {
  const length = lengthOfAll(contacts);
  const isMostly = (test: Test): boolean => lengthOfAll(contacts.filter(test)) > length / 2;
  if (width <= touching) return 'zip';
  if (loops.length > 1 && isMostly(isThinWall)) return 'face';
  if (isMostly(isOverlap)) return 'zip';

  const isEven = sumBy(contacts, (contact) => contact.gap * contact.length) > EVEN_WIDTH * width * length;
  if (length < MIN_ASPECT * width || (isEven && (isMostly(isBlend) || isMostly(isThinWall)))) return 'face';
  // Where the gap is narrower than the meshes are off their curves, the two polylines cross and a patch would fold.
  const isClear = !isMostly(({ lips, gap }) => gap < sagOf(lips[0].segment) + sagOf(lips[1].segment));
  const isWide = width > MAX_UNSEEN_ZIP * touching;
  return isEven || (isClear && (isWide || loops.every(({ loop }) => planeOf(loop)))) ? 'strip' : 'zip';
}

/** In a loop that also borders something else, a narrow stretch may be the arm of a missing face. */
function isCertainlyCrack(contact: Contact<Lip>, isMostlyMatched: boolean, { touching }: ContactLimits): boolean {
  const [a, b] = contact.lips.map(({ segment }) => segment);
  if (contact.width <= touching) return true;
  if (isThinWall(contact)) return false;
  if (a.neighbour?.shell === b.neighbour?.shell) return isOverlap(contact);
  return isMostlyMatched || !isBlend(contact);
}

/** Whether both faces stop short of the edge in which they would meet, as they do beside a fillet or a chamfer. */
function isBlend(contact: Contact<Lip>): boolean {
  const [a, b] = contact.lips.map(({ segment }) => segment);
  return -alignmentOf(a, b) < Math.cos(MIN_BLENDED_ANGLE) && Math.min(...headingsOf(contact)) > CLEARLY;
}

const isThinWall: Test = ({ lips }) => alignmentOf(lips[0].segment, lips[1].segment) > Math.cos(THIN_WALL);

const lengthOfAll = (contacts: Contact<Lip>[]): number => sumBy(contacts, ({ length }) => length);
const widthOf = (contacts: Contact<Lip>[]): number => maxOf(contacts, ({ width }) => width);
