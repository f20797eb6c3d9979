/** Finds the far side of a wall of even thickness. A shelled part that has lost one skin still shows its shape in the other. */
import type { HoleBoundary } from '../../boundary/hole-boundary.js';
import { areaVectorOf, boxOfLoops, lengthOf, perimeterOf } from '../../boundary/loop.js';
import { areaOf } from '../../fitting/chart.js';
import { boxOf, diagonal, grow, overlaps } from '../../math/box.js';
import { memoized } from '../../math/memoized.js';
import { minBy, range, sortBy, sumBy } from '../../math/numbers.js';
import { norm } from '../../math/vec3.js';
import { type ElevationOf, elevationsOver } from '../../mesh/elevation.js';
import type { Face, Part } from '../../model/model.js';

export interface Wall {
  face: Face;
  elevationOf: ElevationOf;
  /** The height of the boundary over the face. */
  offset: number;
  /** The fraction of the boundary that has that height. */
  support: number;
}

/** At most this many vertices of the boundary are measured. */
const MAX_SAMPLES = 64;

/** A wall is thinner than this fraction of the hole's size, and than the hole is wide. */
const MAX_THICKNESS = 0.1;

/** One skin reaches beyond the other by up to this many thicknesses, as at a slanted rim. */
const MAX_OVERHANG = 2;

/** Heights are the same within the mesh's tolerance and this fraction, which a slanted rim adds. */
const SAME_HEIGHT = 0.03;

/** Most of the boundary must be level over the wall. */
const MIN_SUPPORT = 0.5;

/** A face with less than this fraction of the squared size of the hole is a rib or a groove along its rim. */
const MIN_AREA = 0.1;

const measuresOf = memoized((face: Face) => ({ box: boxOf([face.positions]), area: areaOf(face) }));

/** The curved face from which most of a boundary keeps one distance, if the part has one. */
export function oppositeWallOf({ outer }: HoleBoundary, part: Part, tolerance: number): Wall | undefined {
  const box = boxOfLoops([outer]);
  const size = diagonal(box);
  const perimeter = perimeterOf(outer);
  const width = (2 * norm(areaVectorOf(outer))) / perimeter;
  const thickest = Math.min(MAX_THICKNESS * size, width);
  const stride = Math.ceil(outer.length / MAX_SAMPLES);
  const samples = range(Math.ceil(outer.length / stride)).map((i) => ({
    point: outer[i * stride].start,
    share: sumBy(outer.slice(i * stride, (i + 1) * stride), lengthOf) / perimeter,
  }));

  function wallOn(face: Face): Wall[] {
    const elevationOf = elevationsOver(face);
    const over = samples
      .map(({ point, share }) => ({ ...elevationOf(point), share }))
      .filter(({ height, overhang }) => {
        const thickness = Math.abs(height);
        return thickness > 2 * tolerance && thickness < thickest && overhang < MAX_OVERHANG * thickness;
      });
    return over.flatMap(({ height }) => {
      const level = over.filter(
        (other) => Math.abs(other.height - height) <= tolerance + SAME_HEIGHT * Math.abs(height),
      );
      const offset = sortBy(level, (one) => one.height)[level.length >> 1].height;
      const support = sumBy(level, ({ share }) => share);
      return support > MIN_SUPPORT ? { face, elevationOf, offset, support } : [];
    });
  }

  const reach = grow(box, thickest);
  const walls = part.faces
    .filter((face) => face.surface?.kind !== 'plane' && overlaps(measuresOf(face).box, reach))
    .filter((face) => measuresOf(face).area > MIN_AREA * size ** 2)
    .flatMap(wallOn);
  return walls.length > 0 ? minBy(walls, ({ support }) => -support) : undefined;
}
