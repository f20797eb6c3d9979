/** Orients the bodies of a part once its holes are closed, for the kernel may have turned an open one inside out. */
import { type Box, boxOf, contains } from '../math/box.js';
import { pushTo, sortBy, sumBy } from '../math/numbers.js';
import { type Triangle, centroidOf, heightOver, isOver } from '../math/triangle.js';
import type { TriangleSet } from '../math/triangle-set.js';
import { type Vec3, addScaled, dot, unit } from '../math/vec3.js';
import type { Site } from './site.js';

/** Some triangles of a body. */
interface Sheet {
  triangles: TriangleSet;
  members: ArrayLike<number>;
  isPatch: boolean;
  /** 1 if a triangle points the body's way, and −1 if against it. */
  signOf(triangle: number): number;
}

export interface Orientation {
  /** Whether to turn each shell over. */
  turns: boolean[];
  /** The volume of the closed bodies, less their voids. */
  volume: number;
}

/**
 * Closed bodies come to point outward. One that lies inside another keeps its side relative to that one, for only the
 * source can tell a void from an overlapping solid. Open bodies stay as they are.
 *
 * @param pierced Shells whose patches pass through them, so that the sign of their volume proves nothing.
 */
export function orientBodies(site: Site, pierced: readonly number[]): Orientation {
  const { bodies } = site;
  const open = new Set(site.openEdges.flatMap((count, shell) => (count > 0 ? bodies.find(shell) : [])));
  const doubtful = new Set(pierced.map((shell) => bodies.find(shell)));
  const closed = [...sheetsByBody(site)]
    .filter(([id]) => !open.has(id))
    .map(([id, sheets]) => {
      const volume = volumeOf(sheets);
      return { id, sheets, volume, isInsideOut: doubtful.has(id) ? looksInsideOut(sheets) : volume < 0 };
    });

  const turned = new Set<number>();
  const outermost: ((typeof closed)[number] & { box: Box })[] = [];
  const needsCare = closed.length > 1 && closed.some(({ isInsideOut }) => isInsideOut);
  for (const body of sortBy(closed, ({ volume }) => -Math.abs(volume))) {
    let container;
    if (needsCare) {
      const triangles = trianglesOf(body.sheets);
      const box = boxOf(triangles.flatMap(({ corners }) => corners));
      container = outermost.find((outer) => contains(outer.box, box) && liesInside(triangles, outer.sheets));
      if (!container) outermost.push({ ...body, box });
    }
    const isVoid = container !== undefined && container.isInsideOut !== body.isInsideOut;
    if (body.isInsideOut !== isVoid) turned.add(body.id);
  }

  return {
    turns: site.skin.shells.map((_, shell) => turned.has(bodies.find(shell)) !== bodies.isFlipped(shell)),
    volume: sumBy(closed, ({ id, volume }) => (turned.has(id) ? -volume : volume)),
  };
}

function sheetsByBody({ skin, bodies, patches, removedFaces }: Site): Map<number, Sheet[]> {
  const sheets = new Map<number, Sheet[]>();
  const signOf = (shell: number): number => (bodies.isFlipped(shell) ? -1 : 1);
  skin.shells.forEach((all, shell) => {
    const members = removedFaces.size > 0 ? all.filter((triangle) => !removedFaces.has(skin.faceOf[triangle])) : all;
    const sign = signOf(shell);
    const sheet = { triangles: skin.triangles, members, isPatch: false };
    pushTo(sheets, bodies.find(shell), { ...sheet, signOf: (triangle) => (skin.wrongWay[triangle] ? -sign : sign) });
  });
  for (const { triangles, shell } of patches) {
    const members = new Uint32Array(triangles.count).map((_, i) => i);
    pushTo(sheets, bodies.find(shell), { triangles, members, isPatch: true, signOf: () => signOf(shell) });
  }
  return sheets;
}

function volumeOf(sheets: Sheet[]): number {
  // About a point of the body, so that digits are not lost far from the origin.
  const seed = sheets.find(({ members }) => members.length > 0) ?? sheets[0];
  const [x, y, z] = seed.triangles.at(seed.members[0]).corners[0];
  let sum = 0;
  for (const { triangles, members, signOf } of sheets) {
    const { positions: p, indices } = triangles;
    for (let i = 0; i < members.length; i++) {
      const a = 3 * indices[3 * members[i]];
      const b = 3 * indices[3 * members[i] + 1];
      const c = 3 * indices[3 * members[i] + 2];
      const determinant =
        (p[a] - x) * ((p[b + 1] - y) * (p[c + 2] - z) - (p[b + 2] - z) * (p[c + 1] - y)) +
        (p[a + 1] - y) * ((p[b + 2] - z) * (p[c] - x) - (p[b] - x) * (p[c + 2] - z)) +
        (p[a + 2] - z) * ((p[b] - x) * (p[c + 1] - y) - (p[b + 1] - y) * (p[c] - x));
      sum += signOf(members[i]) * determinant;
    }
  }
  return sum / 6;
}

type SignedTriangle = Triangle & { sign: number; isPatch: boolean };

function trianglesOf(sheets: Sheet[]): SignedTriangle[] {
  return sheets.flatMap(({ triangles, members, signOf, isPatch }) =>
    Array.from(members, (member) => ({ ...triangles.at(member), sign: signOf(member), isPatch })),
  );
}

/** The triangles that a ray meets, nearest first, each with 1 if the ray leaves through it and −1 if it enters. */
function hitsAlong(origin: Vec3, direction: Vec3, triangles: SignedTriangle[]): { leaves: number; isPatch: boolean }[] {
  const hits = triangles.flatMap((triangle) => {
    const slope = dot(direction, triangle.normal);
    const range = -heightOver(triangle, origin) / slope;
    const meets = range > 0 && range < Infinity && isOver(triangle, addScaled(origin, direction, range));
    return meets ? { range, leaves: Math.sign(slope) * triangle.sign, isPatch: triangle.isPatch } : [];
  });
  return sortBy(hits, ({ range }) => range);
}

/** Directions that no drawing is aligned to, so that rays miss edges. */
const skew = (k: number): Vec3 => unit([Math.sin(2.3 * k + 1), Math.sin(3.7 * k + 2), Math.sin(5.9 * k + 3)]);

/** Some triangles, spread evenly over a list. */
const spread = <T>(items: T[], count: number): T[] => items.filter((_, i) => i % Math.ceil(items.length / count) === 0);

/** The last face that a ray meets on its way out must point outward. Rays that end on a patch have no vote. */
function looksInsideOut(sheets: Sheet[]): boolean {
  const triangles = trianglesOf(sheets);
  const votes = sumBy(spread(triangles, 64), (start, k) => {
    const hits = hitsAlong(centroidOf(start), skew(k), triangles);
    const last = hits[hits.length - 1];
    return last && !last.isPatch ? last.leaves : 0;
  });
  return votes === 0 ? volumeOf(sheets) < 0 : votes < 0;
}

function liesInside(inner: Triangle[], outer: Sheet[]): boolean {
  const triangles = trianglesOf(outer);
  return spread(inner, 8).every((start, k) => hitsAlong(centroidOf(start), skew(k), triangles).length % 2 === 1);
}
