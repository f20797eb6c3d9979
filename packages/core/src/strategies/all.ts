import { band } from './band.js';
import { chordSplit } from './chord-split.js';
import { coons, forcedCoons } from './coons.js';
import { creaseSplit } from './crease-split.js';
import { faceted, minimal } from './minimal.js';
import { greatCircleSplit } from './great-circle-split.js';
import { offset } from './offset.js';
import { planar } from './planar.js';
import { recovered } from './recovered.js';
import { separately } from './separately.js';
import type { Strategy } from './strategy.js';
import { stripSplit } from './strip-split.js';

/** Every strategy, in alphabetical order. The order changes no result. */
export const STRATEGIES: readonly Strategy[] = [
  band,
  chordSplit,
  coons,
  creaseSplit,
  faceted,
  forcedCoons,
  greatCircleSplit,
  minimal,
  offset,
  planar,
  recovered,
  separately,
  stripSplit,
];
