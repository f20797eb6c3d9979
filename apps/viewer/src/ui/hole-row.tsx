import type { Hole, MethodChoice } from '@polypatch/core';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Choice, Switch } from './controls.js';
import { count, millimetres, sentence } from './format.js';
import type { PanelProps } from './summary.js';

const METHODS: Record<MethodChoice, string> = { auto: 'Auto', coons: 'Coons', harmonic: 'Harmonic' };

type HoleProps = PanelProps & { hole: Hole };

const nameOf = ({ id, rim, face }: Hole): string => `${rim ? 'Rim' : face === undefined ? 'Hole' : 'Face'} ${id}`;

export function HoleRow({ isSelected, ...props }: HoleProps & { isSelected: boolean }): JSX.Element {
  const { hole, session, stage } = props;
  const { id, status, method, sides, size, reason, warning } = hole;
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isSelected) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);
  const name = nameOf(hole);
  const setFilled = (on: boolean): Promise<void> =>
    session.edit(`${on ? 'Filling' : 'Opening'} ${name.toLowerCase()}`, (holes) =>
      on ? holes.fill(id) : holes.unfill(id),
    );

  return (
    <li class={`hole ${status} ${isSelected ? 'selected' : ''}`} ref={row}>
      <button type="button" aria-expanded={isSelected} onClick={() => stage.reveal(id)}>
        <Polygon sides={sides} />
        <strong>{name}</strong>{' '}
        <span class="tag">{status === 'filled' ? method : method ? `${method}, ${status}` : status}</span>{' '}
        <small>
          {count(sides, 'side')} · {millimetres(size)}
        </small>
      </button>
      <Switch label={`Fill ${name.toLowerCase()}`} checked={status !== 'skipped'} onChange={setFilled} />
      {[...new Set([reason, warning])].map((text) => text && <p key={text}>{sentence(text)}</p>)}
      {isSelected && <Details {...props} />}
    </li>
  );
}

function Details({ hole, open, session }: HoleProps): JSX.Element {
  const { methodByHole, method = 'auto' } = open.object.settings;
  const name = nameOf(hole).toLowerCase();
  const previewed = open.previewed.value?.id === hole.id ? open.previewed.value : undefined;
  const preview = (): unknown =>
    previewed ? open.controller.endPreview() : session.edit(`Previewing ${name}`, (holes) => holes.preview(hole.id));
  useEffect(() => () => open.controller.endPreview(), []);

  return (
    <div class="details">
      <Choice
        label={`Method for ${name}`}
        options={METHODS}
        value={methodByHole?.[hole.id] ?? method}
        onChange={(choice) => session.edit(`Filling ${name}`, (holes) => holes.fill(hole.id, choice))}
      />
      {hole.status === 'skipped' && (
        <button type="button" class="button" aria-pressed={previewed !== undefined} onClick={preview}>
          Preview
        </button>
      )}
      {previewed?.reason && <small>{sentence(previewed.reason)}</small>}
      {hole.distance !== undefined && <small>At most {millimetres(hole.distance)} from the original face.</small>}
    </div>
  );
}

/** A polygon of as many sides as the hole, or a circle where that would not read. */
function Polygon({ sides }: { sides: number }): JSX.Element {
  const corners = Array.from({ length: sides >= 3 && sides <= 8 ? sides : 24 }, (_, corner) => corner);
  const points = corners.map((corner) => {
    const angle = (Math.PI * (2 * corner + 1)) / corners.length;
    return `${10 * Math.sin(angle)},${10 * Math.cos(angle) + (sides === 3 ? 2 : 0)}`;
  });
  return (
    <svg class="polygon" viewBox="-12 -12 24 24" aria-hidden="true">
      <polygon points={points.join(' ')} />
    </svg>
  );
}
