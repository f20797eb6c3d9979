import { render } from 'preact';
import { Stage } from './stage/stage.js';
import { EXAMPLES, openExample } from './state/examples.js';
import { activateExtension } from './state/host.js';
import { Session } from './state/session.js';
import { openUrl } from './state/sources.js';
import { ViewSettings } from './state/view-settings.js';
import { App } from './ui/app.js';

/** What the server says, if the page has one of ours. */
function setting(name: string): string | undefined {
  const meta = document.querySelector<HTMLMetaElement>(`meta[name="polypatch-${name}"]`);
  return meta ? decodeURIComponent(meta.content) : undefined;
}

const session = new Session();
const [extension, file] = [setting('extension'), setting('file')];
// First, so that the file is fetched while WebGL starts.
if (extension) activateExtension(session, extension).catch(session.showError);
else if (file) void openUrl(session, file, decodeURIComponent(file.slice(file.lastIndexOf('/') + 1)));
else void openExample(session, EXAMPLES[0]);

const view = new ViewSettings();
render(
  <App session={session} view={view} stage={new Stage(session, view)} />,
  document.getElementById('app') as Element,
);
