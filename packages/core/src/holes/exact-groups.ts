import TinyQueue from 'tinyqueue';
import type { Loop } from '../boundary/loop.js';
import { sortBy } from '../math/numbers.js';
import { type Reconstruction, isCredible } from '../recover/reconstruction.js';
import type { Recovery } from '../recover/recovery.js';

/**
 * The sets of loops that the same exact faces would close. Those that explain the most with the least are taken first.
 *
 * @param accepts Whether the loops of a reconstruction may be one hole.
 */
export function exactGroups(
  loops: readonly Loop[],
  recovery: Recovery,
  accepts: (found: Reconstruction) => boolean,
): Loop[][] {
  const free = new Set(loops);
  const queue = new TinyQueue<{ seed: Loop; best: Reconstruction; gain: number }>([], (a, b) => b.gain - a.gain);
  const offer = (seed: Loop): void => {
    const found = recovery
      .reconstructionsAt(seed, (loop) => free.has(loop))
      .filter((one) => one.loops.length > 1 && isCredible(one) && recovery.gainOf(one) > 0);
    const best = sortBy(found, (one) => -recovery.gainOf(one)).find(accepts);
    if (best) queue.push({ seed, best, gain: recovery.gainOf(best) });
  };
  loops.forEach(offer);

  const groups: Loop[][] = [];
  for (let entry; (entry = queue.pop());) {
    const { seed, best } = entry;
    if (!best.loops.every((loop) => free.has(loop))) offer(seed);
    else {
      groups.push([...best.loops]);
      for (const loop of best.loops) free.delete(loop);
    }
  }
  return groups;
}
