import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InvalidOptionError, PolypatchError } from '@polypatch/core';
import { printLines } from '../terminal/print.js';
import { connectionSettings, oauthApp } from './environment.js';
import { panelServer } from './panel-server.js';

export interface ServeFlags {
  port: number;
  host: string;
  publicUrl?: string;
}

/** Onshape fills in the placeholders. */
const ACTION_QUERY =
  'documentId={$documentId}&wv={$workspaceOrVersion}&wvId={$workspaceOrVersionId}' +
  '&elementId={$elementId}&configuration={$configuration}';

/** Runs `onshape serve`, until the process ends. */
export async function servePanel({ port, host, publicUrl: given }: ServeFlags): Promise<void> {
  const settings = { app: oauthApp(), connection: connectionSettings() };
  const server = createServer();
  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new PolypatchError(`Port ${port} of ${host} ${cause}. Choose another with --port or --host.`);
  });

  try {
    const publicUrl = secureOrigin(given ?? `http://localhost:${(server.address() as AddressInfo).port}`);
    server.on('request', getRequestListener(panelServer({ ...settings, publicUrl }).fetch));
    printLines(process.stdout, [`${publicUrl}/`]);
    printLines(process.stderr, [
      'The panel is running. Press Ctrl-C to stop it. Register it in Onshape with:',
      `  Redirect URL  ${publicUrl}/oauth/callback`,
      `  OAuth URL     ${publicUrl}/oauth/signin`,
      `  Action URL    ${publicUrl}/?${ACTION_QUERY}`,
    ]);
  } catch (error) {
    server.close();
    throw error;
  }
}

/** Browsers keep a framed page's cookie only over HTTPS, or from the machine that they run on. */
function secureOrigin(text: string): string {
  const url = URL.parse(text);
  const isLocal = url?.protocol === 'http:' && ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  if (url && url.href === `${url.origin}/` && (url.protocol === 'https:' || isLocal)) return url.origin;
  throw new InvalidOptionError(
    '--public-url must be like https://fill.example.com: HTTPS, or localhost, with no path.',
  );
}
