import { pushTo } from './numbers.js';

/**
 * Chains the arcs of a directed graph into cycles that visit no vertex twice. Arcs that lead nowhere are left out.
 *
 * @param choose Says which way a walk goes on where several unused arcs leave a vertex. By default, the first.
 */
export function chainCycles<Arc extends { from: unknown; to: unknown }>(
  arcs: readonly Arc[],
  choose: (arriving: Arc, choices: Arc[]) => Arc = (_, [first]) => first,
): Arc[][] {
  const leaving = new Map<unknown, Arc[]>();
  for (const arc of arcs) pushTo(leaving, arc.from, arc);
  const used = new Set<Arc>();
  const cycles: Arc[][] = [];

  for (const seed of arcs) {
    const path: Arc[] = [];
    const placeOf = new Map<unknown, number>();
    for (let arc: Arc | undefined = seed; arc && !used.has(arc);) {
      used.add(arc);
      placeOf.set(arc.from, path.push(arc) - 1);
      const place = placeOf.get(arc.to);
      if (place !== undefined) {
        const cycle = path.splice(place);
        for (const { from } of cycle) placeOf.delete(from);
        cycles.push(cycle);
      }
      arc = undefined;
      while (!arc && path.length > 0) {
        const last = path[path.length - 1];
        const choices = (leaving.get(last.to) ?? []).filter((choice) => !used.has(choice));
        if (choices.length > 0) arc = choices.length === 1 ? choices[0] : choose(last, choices);
        else placeOf.delete(path.splice(-1)[0].from);
      }
    }
  }
  return cycles;
}
