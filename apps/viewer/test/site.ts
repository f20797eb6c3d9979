import { createReadStream, existsSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export const BUILT_VIEWER = join(import.meta.dirname, '../dist');

export const examplePath = (name: string) => join(import.meta.dirname, '../../../examples', name);

/** Serves a folder under a sub-path, as a plain static host would. */
export async function serveStatic(
  folder: string,
  base = '/tools/cad viewer/',
): Promise<{ url: string; close(): void }> {
  if (!existsSync(join(folder, 'index.html'))) throw new Error(`${folder} is not built. Run the build first.`);
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url!, 'http://localhost').pathname);
    const file = join(folder, path.slice(base.length) || 'index.html');
    if (!path.startsWith(base) || !existsSync(file)) return void response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type, 'Content-Length': statSync(file).size });
    createReadStream(file, { highWaterMark: 2 ** 20 }).pipe(response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: new URL(base, `http://127.0.0.1:${(server.address() as AddressInfo).port}`).href,
    close: () => server.close().closeAllConnections(),
  };
}
