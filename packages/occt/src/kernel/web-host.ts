import { InvalidOptionError } from '@polypatch/core';
import type { Glue, Host } from './host.js';

const CACHE = 'polypatch';

/** The Cache API wants a URL for a key. It is never fetched. */
const urlOf = (key: string): string => `${location.origin}/${CACHE}/${key}`;

export const host: Host = {
  loadGlue: async () => (await import('opencascade.js/dist/opencascade.full.js' as string)).default as Glue,

  async compile(place) {
    if (place === undefined) {
      throw new InvalidOptionError('In a browser, give the option "wasm": the URL of opencascade.full.wasm.');
    }
    const response = await fetch(place);
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
    const canStream = response.headers.get('Content-Type') === 'application/wasm';
    return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  },

  sha256: async (bytes) => new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)),

  async readCache(key) {
    const response = await caches.match(urlOf(key), { cacheName: CACHE });
    return new Uint8Array((await response?.arrayBuffer()) ?? new ArrayBuffer(0));
  },

  async writeCache(key, bytes) {
    await (await caches.open(CACHE)).put(urlOf(key), new Response(bytes));
  },
};
