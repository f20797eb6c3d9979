import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Action } from '../extension.js';
import { downloadModel, downloadReport } from '../state/downloads.js';
import type { Session } from '../state/session.js';
import type { AppProps } from './props.js';
import { Icon } from './icon.js';

export function Downloads({ session, view }: AppProps): JSX.Element {
  const disabled = session.result.value === undefined;
  const leads = session.actions.value.every(({ secondary }) => secondary);
  const save = (format: 'glb' | 'step') => () => downloadModel(session, { format, up: view.up.value });
  return (
    <div class="downloads">
      {session.actions.value.map((action) => (
        <ActionButton key={action} action={action} session={session} />
      ))}
      <button type="button" class={`button wide ${leads ? 'primary' : ''}`} disabled={disabled} onClick={save('glb')}>
        <Icon name="download" />
        Download GLB
      </button>
      <button type="button" class="button" disabled={disabled} onClick={save('step')}>
        Download STEP
      </button>
      <button type="button" class="button" disabled={disabled} onClick={() => downloadReport(session)}>
        Download report
      </button>
    </div>
  );
}

function ActionButton({ action, session }: { action: Action; session: Session }): JSX.Element {
  const [isRunning, setRunning] = useState(false);
  const run = async (): Promise<void> => {
    setRunning(true);
    try {
      await action.run();
    } catch (error) {
      session.showError(error);
    }
    setRunning(false);
  };
  const disabled = isRunning || (action.needsResult && !session.result.value);
  return (
    <button type="button" class={`button ${action.secondary ? '' : 'primary wide'}`} disabled={disabled} onClick={run}>
      {action.label}
    </button>
  );
}
