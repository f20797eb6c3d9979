import { InvalidOptionError, assertOneOf } from '../errors.js';
import { DEFAULT_SEW, type Length, resolveLength } from '../length.js';
import type { Continuity, MethodChoice } from '../model/patch.js';

export interface FillOptions {
  /** The largest distance from a patch's mesh to its surface. By default that of the part's own mesh, or 0.1%. */
  tolerance?: Length;
  method?: MethodChoice;
  /** Takes the place of `method` for the holes with these ids. */
  methodByHole?: Readonly<Record<number, MethodChoice>>;
  /** Which holes to fill: `auto` is all but rims, `all` includes rims, and a list gives ids. The rest are skipped. */
  holes?: 'auto' | 'all' | 'none' | readonly number[];
  /** Holes with a longer diagonal than this, in millimetres, are skipped. */
  maxSize?: number;
  /** The widest gap to close between loose faces, or `false` to leave them loose. */
  sew?: Length | false;
  /** Whether two loops that bound one missing wall are joined by a band. If not, each gets a cap. */
  bridge?: boolean;
  /** Whether lost faces get their exact surfaces back where the evidence shows them. If not, patches alone fill holes. */
  recover?: boolean;
  /** For the holes with these ids, which fill to take: 0 is the best, and 1 the first of its `alternatives`. */
  alternativeByHole?: Readonly<Record<number, number>>;
  /** How free-form patches meet their neighbours. `resurface` defaults to `position`. */
  continuity?: Continuity;
  /** Takes the place of `continuity` for the holes with these ids. */
  continuityByHole?: Readonly<Record<number, Continuity>>;
  /** Removes the holes that were made on purpose, up to this diameter in millimetres. Zero removes none. */
  plug?: number;
  /** Takes out the faces with these ids, which are unique in the model, and fills what is left. */
  removeFaces?: readonly number[];
}

export type FillSettings = Required<Omit<FillOptions, 'tolerance'>> & Pick<FillOptions, 'tolerance'>;

export const FILL_DEFAULTS: Readonly<Required<Omit<FillOptions, 'tolerance'>>> = Object.freeze({
  method: 'auto',
  methodByHole: Object.freeze({}),
  holes: 'auto',
  maxSize: Infinity,
  sew: DEFAULT_SEW,
  bridge: true,
  recover: true,
  alternativeByHole: Object.freeze({}),
  continuity: 'auto',
  continuityByHole: Object.freeze({}),
  plug: 0,
  removeFaces: Object.freeze([]),
});

/** Lays options over the defaults, and throws an `InvalidOptionError` for any that makes no sense. */
export function settingsFrom(options: FillOptions): FillSettings {
  const {
    tolerance,
    method = FILL_DEFAULTS.method,
    methodByHole = FILL_DEFAULTS.methodByHole,
    holes = FILL_DEFAULTS.holes,
    maxSize = FILL_DEFAULTS.maxSize,
    sew = FILL_DEFAULTS.sew,
    bridge = FILL_DEFAULTS.bridge,
    recover = FILL_DEFAULTS.recover,
    alternativeByHole = FILL_DEFAULTS.alternativeByHole,
    continuity = FILL_DEFAULTS.continuity,
    continuityByHole = FILL_DEFAULTS.continuityByHole,
    plug = FILL_DEFAULTS.plug,
    removeFaces = FILL_DEFAULTS.removeFaces,
  } = options;

  for (const choice of [method, ...Object.values(methodByHole)]) {
    demand(['auto', 'coons', 'harmonic'].includes(choice), `"${choice}" is not a method. Use auto, coons or harmonic.`);
  }
  demand(
    Array.isArray(holes) ? holes.every(Number.isInteger) : ['auto', 'all', 'none'].includes(holes as string),
    `"${holes}" is not a choice of holes. Use auto, all, none or a list of ids.`,
  );
  demand(maxSize >= 0, `"${maxSize}" is not a size. Give the longest diagonal to fill, in millimetres.`);
  if (tolerance !== undefined) resolveLength(tolerance, 1);
  if (sew !== false) resolveLength(sew, 1);
  for (const choice of [continuity, ...Object.values(continuityByHole)]) {
    assertOneOf('continuity', choice, ['auto', 'position', 'tangent']);
  }
  for (const choice of Object.values(alternativeByHole)) {
    demand(
      Number.isInteger(choice) && choice >= 0,
      `"${choice}" is not an alternative. Give 0 for the best, 1 for the next.`,
    );
  }
  demand(
    typeof plug === 'number' && plug >= 0,
    `"${plug}" is not a diameter. Give the widest hole to plug, in millimetres.`,
  );
  demand(
    Array.isArray(removeFaces) && removeFaces.every(Number.isInteger),
    `"${removeFaces}" is not a list of face ids.`,
  );
  return {
    tolerance,
    method,
    methodByHole,
    holes,
    maxSize,
    sew,
    bridge,
    recover,
    alternativeByHole,
    continuity,
    continuityByHole,
    plug,
    removeFaces,
  };
}

function namedIds({ holes, methodByHole, alternativeByHole, continuityByHole }: FillSettings): number[] {
  const keys = [methodByHole, alternativeByHole, continuityByHole].flatMap((byHole) => Object.keys(byHole));
  return [...(typeof holes === 'string' ? [] : holes), ...keys.map(Number)];
}

export const namesHoles = (settings: FillSettings): boolean => namedIds(settings).length > 0;

/** Throws an `InvalidOptionError` if the settings name a hole that is not among the `count` found. */
export function assertHolesExist(settings: FillSettings, count: number): void {
  const stranger = namedIds(settings).find((id) => !(id >= 1 && id <= count));
  const known = count === 0 ? 'This model has no holes.' : `This model's ids run from 1 to ${count}.`;
  demand(stranger === undefined, `There is no hole ${stranger}. ${known}`);
}

function demand(condition: boolean, message: string): void {
  if (!condition) throw new InvalidOptionError(message);
}
