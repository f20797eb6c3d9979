/** Degrees as radians. */
export const radians = (angle: number): number => (angle * Math.PI) / 180;

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** The whole numbers from 0 up to but not including `count`. */
export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < count; i++) numbers.push(i);
  return numbers;
}

export function sumBy<T>(items: readonly T[], valueOf: (item: T, index: number) => number): number {
  return items.reduce((sum, item, index) => sum + valueOf(item, index), 0);
}

/** The largest value, or −∞ if there are no items. */
export function maxOf<T>(items: readonly T[], valueOf: (item: T, index: number) => number): number {
  return items.reduce((most, item, index) => Math.max(most, valueOf(item, index)), -Infinity);
}

/** The least value, or ∞ if there are no items. */
export function minOf<T>(items: readonly T[], valueOf: (item: T, index: number) => number): number {
  return -maxOf(items, (item, index) => -valueOf(item, index));
}

/** The first item of least cost. There must be one. */
export function minBy<T>(items: readonly T[], costOf: (item: T) => number): T {
  let [best, least] = [items[0], Infinity];
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}

/** A copy in ascending order of cost. */
export function sortBy<T>(items: readonly T[], costOf: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, cost: costOf(item) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ item }) => item);
}

/** Zero, and then the sum after each value, all divided by the total. */
export function cumulativeFractions(values: readonly number[]): number[] {
  let total = 0;
  return [0, ...values.map((value) => (total += value))].map((sum) => sum / total);
}

/** Adds an item to the list under a key. */
export function pushTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Each distinct item, in the order of its first place, with how often it comes. */
export function tally<Item>(items: readonly Item[]): [item: Item, count: number][] {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts];
}
