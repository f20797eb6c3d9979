import { InvalidOptionError } from '../errors.js';
import { DEFAULT_SEW, type Length, resolveLength } from '../length.js';
import type { MethodChoice } from '../methods/ladder.js';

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
}

export type FillSettings = Required<Omit<FillOptions, 'tolerance'>> & Pick<FillOptions, 'tolerance'>;

export const FILL_DEFAULTS: Readonly<Required<Omit<FillOptions, 'tolerance'>>> = Object.freeze({
  method: 'auto',
  methodByHole: Object.freeze({}),
  holes: 'auto',
  maxSize: Infinity,
  sew: DEFAULT_SEW,
  bridge: true,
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
  return { tolerance, method, methodByHole, holes, maxSize, sew, bridge };
}

/** Throws an `InvalidOptionError` if the settings name a hole that is not among the `count` found. */
export function assertHolesExist({ holes, methodByHole }: FillSettings, count: number): void {
  const named = [...(typeof holes === 'string' ? [] : holes), ...Object.keys(methodByHole).map(Number)];
  const stranger = named.find((id) => !(id >= 1 && id <= count));
  const known = count === 0 ? 'This model has no holes.' : `This model's ids run from 1 to ${count}.`;
  demand(stranger === undefined, `There is no hole ${stranger}. ${known}`);
}

function demand(condition: boolean, message: string): void {
  if (!condition) throw new InvalidOptionError(message);
}
