/** Projecting points onto surfaces: in closed form where there is one, and else by Gauss–Newton iteration from a seed. */
import { clamp, minBy, range, sumBy } from '../math/numbers.js';
import { encloses } from '../math/polygon.js';
import { type Vec3, distance, dot, norm, perpendicular, reject, sub } from '../math/vec3.js';
import type { ExactSurface } from '../model/geometry.js';
import { cylindricalCoordinates, isAnalytic, projectOntoAnalytic } from './analytic.js';
import { type BoundedSurface, exactSurface } from './exact-surface.js';
import { type Confinement, type Foot, footFrom } from './foot.js';
import { type ParameterRange, unwrap } from './parameter-domain.js';
import type { Surface, Uv } from './surface.js';

/** Finds the parameters of a surface's nearest point. A periodic one is given in the period nearest to `hint`. */
export type Projector = (point: Vec3, hint?: Uv) => Uv;

/** Seeds along one parameter: a few in each polynomial span, within bounds that keep a search quick. */
const SEEDS = { perSpan: 3, min: 8, max: 400, total: 4000 };

/** The nearest seed can be on another fold of the surface, so this many are followed. */
const SEEDS_FOLLOWED = 4;

/** A foot this near, as a fraction of the distance from the hint's own point, needs no search for a nearer one. */
const CONCLUSIVE = 1e-2;

/** The foot by the hint wins unless another is this much nearer, so that a curve keeps to its side of a seam. */
const HINT_PREFERENCE = 0.5;

/** Seeds in a polygonal domain: rings about its centre, and spokes to its outline. */
const WEB = { rings: 6, spokes: 48 };

/** A surface with bounds is not extended: the foot of a point beyond it is on its boundary. */
export function projectorOf(data: ExactSurface): Projector {
  const surface = exactSurface(data);
  const [uRange, vRange] = surface.domain;
  const project: Projector = isAnalytic(data) ? (point) => projectOntoAnalytic(data, point) : searchOn(data, surface);
  return (point, hint) => {
    const uv = project(point, hint);
    return hint ? [unwrap(uv[0], uRange, hint[0]), unwrap(uv[1], vRange, hint[1])] : uv;
  };
}

/** Projects onto the part of a surface inside the convex `outline` of its domain. */
export function projectorWithin(surface: Surface, outline: readonly Uv[]): Projector {
  const centre = [0, 1].map((k) => sumBy(outline, (uv) => uv[k]) / outline.length);
  const spokes = outline.filter((_, i) => i % Math.ceil(outline.length / WEB.spokes) === 0);
  const seeds = spokes.flatMap(([u, v]) =>
    range(WEB.rings).map((ring) => {
      const fraction = (ring + 0.5) / WEB.rings;
      const uv: Uv = [centre[0] + fraction * (u - centre[0]), centre[1] + fraction * (v - centre[1])];
      return { uv, point: surface.point(...uv) };
    }),
  );
  const confine: Confinement = (uv) => (encloses(outline, uv) ? uv : undefined);
  return (target) => footFrom(surface, target, minBy(seeds, ({ point }) => distance(point, target)).uv, confine).uv;
}

function searchOn(data: ExactSurface, surface: BoundedSurface): Projector {
  const [uRange, vRange] = surface.domain;
  const confine: Confinement = ([u, v]) => [confined(u, uRange), confined(v, vRange)];
  let seedsFor: ((point: Vec3) => Uv[]) | undefined;
  return (point, hint) => {
    const feet: Foot[] = hint ? [footFrom(surface, point, confine(hint) as Uv, confine)] : [];
    if (hint && feet[0].distance <= CONCLUSIVE * distance(point, surface.point(...hint))) return feet[0].uv;
    seedsFor ??= seederOf(data, surface);
    for (const seed of seedsFor(point)) feet.push(footFrom(surface, point, seed, confine));
    return minBy(feet, (foot) => (hint && foot === feet[0] ? HINT_PREFERENCE : 1) * foot.distance).uv;
  };
}

const confined = (t: number, { low, high, period }: ParameterRange): number => (period ? t : clamp(t, low, high));

/** The best places from which to seek a point's foot. On a swept surface, the sweep's parameter has a closed form. */
function seederOf(data: ExactSurface, surface: BoundedSurface): (point: Vec3) => Uv[] {
  const [uRange, vRange] = surface.domain;
  if (data.kind === 'nurbs') {
    const us = samplesOf(uRange, SEEDS.max);
    const grid = samplesOf(vRange, Math.max(SEEDS.min, SEEDS.total / us.length)).flatMap((v) =>
      us.map((u): Uv => [u, v]),
    );
    const points = grid.map((uv) => surface.point(...uv));
    return (target) => nearest(grid, (_, i) => distance(points[i], target));
  }
  // Sweeping a point of the profile gives a line or a circle, whose nearest point is known in closed form.
  if (data.kind === 'extrusion') {
    const profile = samplesOf(uRange, SEEDS.max).map((u) => ({ u, point: surface.point(u, 0) }));
    return (target) =>
      nearest(profile, ({ point }) => norm(reject(sub(target, point), data.direction))).map(({ u, point }) => [
        u,
        dot(sub(target, point), data.direction),
      ]);
  }
  const { origin, axis } = data as Extract<ExactSurface, { kind: 'revolution' }>;
  const frame = { origin, axis, xAxis: perpendicular(axis) };
  const profile = samplesOf(vRange, SEEDS.max).map((v) => ({
    v,
    ...cylindricalCoordinates(frame, surface.point(0, v)),
  }));
  return (target) => {
    const to = cylindricalCoordinates(frame, target);
    return nearest(profile, ({ radius, height }) => (radius - to.radius) ** 2 + (height - to.height) ** 2).map(
      ({ v, angle }) => [unwrap(to.angle - angle, uRange, 0), v],
    );
  };
}

function nearest<Seed>(seeds: readonly Seed[], distanceOf: (seed: Seed, index: number) => number): Seed[] {
  const best: { seed: Seed; distance: number }[] = [];
  seeds.forEach((seed, i) => {
    const distance = distanceOf(seed, i);
    if (best.length === SEEDS_FOLLOWED && distance >= best[SEEDS_FOLLOWED - 1].distance) return;
    best.splice(best.findLastIndex((other) => other.distance <= distance) + 1, 0, { seed, distance });
    if (best.length > SEEDS_FOLLOWED) best.pop();
  });
  return best.map(({ seed }) => seed);
}

/** Values spread evenly over the spans of a range. None is at an end, where the surface may be singular. */
function samplesOf({ breaks }: ParameterRange, maxCount: number): number[] {
  const spans = breaks.length - 1;
  const count = Math.floor(clamp(SEEDS.perSpan * spans, SEEDS.min, maxCount));
  return range(count).map((i) => {
    const position = ((i + 0.5) * spans) / count;
    const span = Math.floor(position);
    return breaks[span] + (position - span) * (breaks[span + 1] - breaks[span]);
  });
}
