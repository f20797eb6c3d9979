/** The curve networks of the examples, as Bézier curves in millimetres, Z up. */
import type { Vec3 } from '@polypatch/core';

export interface Bezier {
  degree: number;
  points: Vec3[];
  weights?: number[];
}

const bezier = (...points: Vec3[]): Bezier => ({ degree: points.length - 1, points });
const quarterCircle = (...points: Vec3[]): Bezier => ({ ...bezier(...points), weights: [1, Math.SQRT1_2, 1] });
const mapped = (curve: Bezier, map: (point: Vec3) => Vec3): Bezier => ({ ...curve, points: curve.points.map(map) });

/** A pocket in a shield-shaped plate: a floor (4 sides), two cheeks (3), a ramp to the tip (5) and a back wall (6). */
export function pocket(): Bezier[] {
  const floorBack: Vec3 = [-20, 17, -30];
  const floorFront: Vec3 = [12, 15, -28];
  const shoulder: Vec3 = [-6, 50, 0];
  const heel: Vec3 = [-62, 36, 5];
  const tip: Vec3 = [84, 0, 2];
  const mirror = ([x, y, z]: Vec3): Vec3 => [x, -y, z];
  const across = (end: Vec3, handle: Vec3): Bezier => bezier(end, handle, mirror(handle), mirror(end));

  const half = [
    bezier(floorBack, [-10, 22, -31], [2, 21, -30], floorFront),
    bezier(floorBack, [-31, 29, -25], [-17, 33, -2], shoulder),
    bezier(floorFront, [24, 28, -21], [9, 34, -2], shoulder),
    bezier(shoulder, [-26, 52, 0], [-46, 47, 1], heel),
    bezier(shoulder, [30, 47, 0], [62, 25, -3], tip),
  ];
  return [
    across(floorBack, [-26, 7, -32]),
    across(floorFront, [18, 6, -30]),
    across(heel, [-71, 14, 9]),
    ...half,
    ...half.map((curve) => mapped(curve, mirror)),
  ];
}

/** The roof of a five-sided pavilion, with an arch of its own height over each wall. */
export function arches(): Bezier[] {
  const eaves = [26, 18, 30, 16, 22];
  const rises = [30, 16, 24, 34, 14];
  const corner = (i: number): Vec3 => [
    40 * Math.cos(0.4 * Math.PI * i),
    40 * Math.sin(0.4 * Math.PI * i),
    eaves[i % 5],
  ];
  return rises.map((rise, i) => {
    const [from, to] = [corner(i), corner((i + 1) % 5)];
    const handle = (t: number): Vec3 => {
      const [x, y, z] = from.map((start, k) => start + t * (to[k] - start));
      return [x, y, z + rise];
    };
    return bezier(from, handle(1 / 3), handle(2 / 3), to);
  });
}

/** The pavilion: its roof, and flat walls on a flat floor. */
export function pavilion(): Bezier[] {
  const onGround = ([x, y]: Vec3): Vec3 => [x, y, 0];
  return arches().flatMap((arch) => {
    const [from, to] = [arch.points[0], arch.points[3]];
    return [arch, bezier(from, onGround(from)), bezier(onGround(from), onGround(to))];
  });
}

/** A block with three fillets that stop short of their corner, which leaves a six-sided opening. */
export function setbackCorner(radius = 12, setback = 28): Bezier[] {
  const side = 60;
  const [flat, stop] = [side - radius, side - setback];
  // What belongs to the fillet along Z; the other two are the same, turned about the diagonal.
  const third = [
    ...[0, stop].map((z) => quarterCircle([side, flat, z], [side, side, z], [flat, side, z])),
    bezier([side, flat, 0], [side, flat, stop]),
    bezier([flat, side, 0], [flat, side, stop]),
    quarterCircle([flat, stop, side], [flat, flat, side], [stop, flat, side]),
    bezier([side, 0, 0], [side, flat, 0]),
    bezier([0, side, 0], [flat, side, 0]),
    bezier([0, 0, 0], [0, 0, side]),
  ];
  const turn = ([x, y, z]: Vec3): Vec3 => [z, x, y];
  const turned = third.map((curve) => mapped(curve, turn));
  return [...third, ...turned, ...turned.map((curve) => mapped(curve, turn))];
}
