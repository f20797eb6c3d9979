/** The viewer as a right panel of an Onshape document: it opens the current tab, and sends the result back. */
import type { Action, ViewerHost } from '../extension.js';
import { type PanelContext, readContext } from './context.js';
import { tellOnshape, watchSelectedParts } from './messages.js';
import { exportTab, fetchSession, SignedOutError, signIn, type Tab, uploadTab } from './server.js';

export async function activate(host: ViewerHost): Promise<void> {
  try {
    const { signedIn, servers } = await fetchSession();
    const panel = new Panel(host, readContext(location.search, servers));
    await (signedIn ? panel.start() : panel.offerSignIn());
  } catch (error) {
    host.notify((error as Error).message, 'error');
  }
}

class Panel {
  private readonly removers = new Map<string, () => void>();
  private loaded?: Tab;

  constructor(
    private readonly host: ViewerHost,
    private readonly context: PanelContext,
  ) {}

  offerSignIn(): void {
    this.offer('sign-in', { label: 'Sign in to Onshape', run: signIn });
  }

  async start(): Promise<void> {
    this.offer('load', { label: 'Reload from Onshape', secondary: true, run: () => this.load([]) });
    this.offer('send', { label: 'Send to Onshape', needsResult: true, run: () => this.send() });
    watchSelectedParts(this.context, (partIds) => {
      const action = { label: 'Load selected parts', secondary: true, run: () => this.load(partIds) };
      this.offer('selection', partIds.length > 0 && !this.loaded?.assembly ? action : undefined);
    });
    await this.load([]);
  }

  private async load(partIds: string[]): Promise<void> {
    await this.host.open('Exporting from Onshape', async (signal) => {
      const { tab, bytes } = await this.whileSignedIn(exportTab(this.context, partIds, signal));
      this.loaded = tab;
      return { name: `${tab.name}.step`, bytes };
    });
  }

  private async send(): Promise<void> {
    if (this.context.wv !== 'w')
      throw new Error('A version cannot be changed. Open a workspace, or download the STEP.');
    const { name, bytes, warnings } = await this.host.exportStep();
    const stem = name.replace(/-filled\.step$/, '');
    const tab = { name: `${stem} (filled)`, assembly: this.loaded?.assembly ?? false };
    const [added] = await this.whileSignedIn(uploadTab(this.context, tab, bytes));

    const message = `Added the tab "${added?.name ?? tab.name}".`;
    this.host.notify([message, ...warnings].join(' '));
    tellOnshape(this.context, { messageName: 'showMessageBubble', message });
    const open = (): void =>
      tellOnshape(this.context, {
        messageName: 'openAnotherElementInCurrentWorkspace',
        anotherElementId: added.elementId,
      });
    this.offer('open', added && { label: 'Open the new tab', secondary: true, run: open });
  }

  private async whileSignedIn<T>(call: Promise<T>): Promise<T> {
    try {
      return await call;
    } catch (error) {
      if (error instanceof SignedOutError) this.offerSignIn();
      throw error;
    }
  }

  /** Shows a button, or none, in place of the last one with the same key. */
  private offer(key: string, action: Action | undefined): void {
    this.removers.get(key)?.();
    if (action) this.removers.set(key, this.host.addAction(action));
    else this.removers.delete(key);
  }
}
