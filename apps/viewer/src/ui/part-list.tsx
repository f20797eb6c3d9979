import type { FilledPart, Instance } from '@polypatch/core';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { count, volume } from './format.js';
import { HoleRow } from './hole-row.js';
import { Icon } from './icon.js';
import type { PanelProps } from './summary.js';

/** A resurfaced assembly has thousands of rows, and nobody reads them all. */
const PAGE = 100;

/** The parts and their holes. Those with holes come first. */
export function PartList(props: PanelProps): JSX.Element {
  const { parts, roots } = props.open.model.value;
  const selected = props.open.selected.value;
  const [limit, setLimit] = useState(PAGE);
  const instances = useMemo(() => countInstances(roots, []), [roots]);

  const sorted = [...parts.entries()].sort(([, a], [, b]) => Math.sign(b.holes.length) - Math.sign(a.holes.length));
  let rows = 0;
  const listed = sorted.flatMap(([index, part]) => {
    const fits = rows++ < limit;
    const holes = part.holes.filter((hole) => rows++ < limit || hole === selected || hole.status === 'failed');
    return fits || holes.length > 0 ? [{ index, part, holes }] : [];
  });

  return (
    <section class="parts" aria-label="Parts and holes">
      {listed.map(({ index, part, holes }) => (
        <div class="part" key={index}>
          <h3>
            <Icon name="part" />
            <span class="clipped" title={part.name}>
              {part.name || 'Unnamed part'}
            </span>
            {instances[index] > 1 && <span class="times">×{instances[index]}</span>}
            <small>{stateOf(part)}</small>
          </h3>
          {holes.length > 0 && (
            <ul>
              {holes.map((hole) => (
                <HoleRow key={hole.id} hole={hole} isSelected={hole === selected} {...props} />
              ))}
            </ul>
          )}
        </div>
      ))}
      {rows > limit && (
        <button type="button" class="button quiet more" onClick={() => setLimit(limit + 5 * PAGE)}>
          Show more of {count(rows, 'row')}
        </button>
      )}
    </section>
  );
}

function stateOf({ faces, holes, volume: inside }: FilledPart): string {
  if (inside !== undefined) return volume(inside);
  return faces.length === 0 && holes.length === 0 ? 'curves' : 'open';
}

function countInstances(nodes: Instance[], counts: number[]): number[] {
  for (const { part, children } of nodes) {
    if (part !== undefined) counts[part] = (counts[part] ?? 0) + 1;
    countInstances(children, counts);
  }
  return counts;
}
