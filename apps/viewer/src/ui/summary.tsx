import type { FilledModel } from '@polypatch/core';
import type { JSX } from 'preact';
import type { Stage } from '../stage/stage.js';
import type { OpenModel } from '../state/open-model.js';
import type { Session } from '../state/session.js';
import { IconButton, Switch } from './controls.js';
import { count, figure } from './format.js';
import { Icon, type IconName } from './icon.js';

export interface PanelProps {
  open: OpenModel;
  session: Session;
  stage: Stage;
}

/** The file, what became of it, and the edits that concern all of it. */
export function Summary({ open, session, stage }: PanelProps): JSX.Element {
  const model = open.model.value;
  const size = stage.measures.value?.size.toArray().map(figure).join(' × ');
  const { tone, icon, title, detail } = verdictOf(model);
  return (
    <section class="summary">
      <div class="title">
        <div>
          <h2 class="clipped" title={open.name}>
            {open.name}
          </h2>
          <small>
            {size} mm{model.unit !== 'mm' && ` · saved in ${model.unit}`}
          </small>
        </div>
        <IconButton
          icon="undo"
          label="Undo"
          disabled={!open.controller.canUndo}
          onClick={() => session.edit('Undoing', (holes) => holes.undo())}
        />
        <IconButton
          icon="redo"
          label="Redo"
          disabled={!open.controller.canRedo}
          onClick={() => session.edit('Redoing', (holes) => holes.redo())}
        />
      </div>
      <div class={`verdict ${tone}`} role="status">
        <span class={`badge ${tone}`}>
          <Icon name={icon} />
        </span>
        <strong>{title}</strong> <small>{detail}</small>
      </div>
      {model.warnings.length > 0 && (
        <details class="warnings">
          <summary>{count(model.warnings.length, 'warning')}</summary>
          <ul tabIndex={0}>
            {model.warnings.map((warning, index) => (
              <li key={index}>{warning}</li>
            ))}
          </ul>
        </details>
      )}
      {!open.isWireframe && (
        <label class="setting">
          <span>
            Resurface <small>Replace every face with a patch</small>
          </span>
          <Switch
            checked={open.isResurfaced}
            onChange={(on) => session.edit(on ? 'Resurfacing' : 'Restoring the faces', (holes) => holes.resurface(on))}
          />
        </label>
      )}
    </section>
  );
}

function verdictOf({ parts }: FilledModel): { tone: string; icon: IconName; title: string; detail: string } {
  const all = parts.flatMap(({ holes }) => holes);
  const faces = all.filter(({ face }) => face !== undefined);
  const holes = all.filter(({ face }) => face === undefined);
  const filled = holes.filter(({ status }) => status === 'filled').length;
  const failed = all.filter(({ status }) => status === 'failed').length;
  const rims = holes.filter(({ status, rim }) => status === 'skipped' && rim).length;
  const skipped = holes.filter(({ status, rim }) => status === 'skipped' && !rim).length;
  const detail =
    [
      faces.length > 0 && `${faces.filter(({ patch }) => patch).length} of ${count(faces.length, 'face')} patched`,
      filled > 0 && `${count(filled, 'hole')} filled`,
      skipped > 0 && `${count(skipped, 'hole')} skipped`,
      rims > 0 && `${count(rims, 'rim')} left open`,
    ]
      .filter(Boolean)
      .join(' · ') || (failed > 0 ? 'The list says why' : 'No holes were found');

  if (failed > 0)
    return { tone: 'failed', icon: 'alert', title: `${count(failed, 'hole')} could not be filled`, detail };
  // A part that is only construction curves has no inside to close.
  const surfaces = parts.filter((part) => part.faces.length > 0 || part.holes.length > 0);
  if (surfaces.every(({ watertight }) => watertight))
    return { tone: 'closed', icon: 'check', title: 'Watertight', detail };
  if (skipped > 0 || rims === 0) return { tone: 'skipped', icon: 'alert', title: 'Not watertight', detail };
  const title = surfaces.some(({ watertight }) => watertight) ? 'Solids and open sheets' : 'An open sheet';
  return { tone: 'sheet', icon: 'sheet', title, detail };
}
