import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Downloads } from './downloads.js';
import { DropZone } from './drop-zone.js';
import { Header } from './header.js';
import { PartList } from './part-list.js';
import type { AppProps } from './props.js';
import { Scene } from './scene.js';
import { Summary } from './summary.js';

export function App(props: AppProps): JSX.Element {
  const { session, stage } = props;
  const open = session.shown.value;
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => shortcut(event, props);
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  useEffect(() => void (document.title = open ? `${open.name} · polypatch` : 'polypatch'), [open]);

  return (
    <>
      <Header {...props} />
      <Scene {...props} />
      <aside class="panel" aria-label="Model">
        <div class="panel-body" inert={session.tasks.has('open')} key={open}>
          {!open && <Welcome />}
          {open && <Summary open={open} session={session} stage={stage} />}
          {open && <PartList open={open} session={session} stage={stage} />}
        </div>
        <Downloads {...props} />
      </aside>
      <DropZone session={session} />
    </>
  );
}

function Welcome(): JSX.Element {
  return (
    <section class="welcome">
      <h2>Close the holes of a CAD model</h2>
      <p>
        Open a STEP, IGES or BREP file, and its parts and holes are listed here. For an assembly in several files,
        choose them all.
      </p>
      <p>The work is done in this browser. Nothing is uploaded.</p>
    </section>
  );
}

function shortcut(event: KeyboardEvent, { session, stage }: AppProps): void {
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    if (key === 'y' || (key === 'z' && event.shiftKey)) void session.edit('Redoing', (holes) => holes.redo());
    else if (key === 'z') void session.edit('Undoing', (holes) => holes.undo());
    else return;
    event.preventDefault();
  } else if (key === 'f' && !event.altKey) {
    stage.navigator.fit();
  } else if (key === 'escape' && !document.querySelector(':popover-open')) {
    if (session.tasks.current.peek()) session.tasks.cancel();
    else session.shown.peek()?.controller.select(undefined);
  }
}
