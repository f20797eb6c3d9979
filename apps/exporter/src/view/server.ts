import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { createAdaptorServer } from '@hono/node-server';
import { PolypatchError } from '@polypatch/core';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { fileResponse, viewerFiles } from './viewer-files.js';

const LOOPBACK = '127.0.0.1';
/** Any other name means that a web site has pointed its own domain at this machine, to read the file. */
const OWN_HOSTS = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** The viewer and, if there is one, the file that it opens. */
function viewApp(file?: string): Hono {
  const app = new Hono()
    .use(secureHeaders({ strictTransportSecurity: false }))
    .use(async (context, next) => (OWN_HOSTS.test(context.req.header('Host') ?? '') ? next() : context.body(null, 403)))
    .onError((_, context) => context.text('The file can no longer be read.', 404));
  if (file === undefined) return app.route('/', viewerFiles());

  const name = basename(file);
  return app
    .get('/file/:name', (context) => (context.req.param('name') === name ? fileResponse(file) : context.notFound()))
    .route('/', viewerFiles({ file: `file/${encodeURIComponent(name)}` }));
}

/** Serves on the loopback address until the process ends, and returns the URL. Port 0 takes any free one. */
export function serveViewer(file: string | undefined, port: number): Promise<string> {
  const server = createAdaptorServer({ fetch: viewApp(file).fetch }) as Server;
  return new Promise((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code ?? message})`;
      reject(new PolypatchError(`Port ${port} ${cause}. Choose another with --port, or leave that out.`));
    });
    server.listen(port, LOOPBACK, () => resolve(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`));
  });
}
