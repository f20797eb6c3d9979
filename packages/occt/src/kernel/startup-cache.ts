/** Keeps the kernel's start-up between runs. A cache that is absent, damaged or read-only only costs time. */
import { host } from '#host';
import { STATIC_END } from './pinned-build.js';
import { concatenate, type Startup } from './startup.js';

/** Raise this when the layout of a {@link Startup} changes. */
const VERSION = 1;

/** A file starts with the SHA-256 of the rest. */
const CHECKSUM_BYTES = 32;

const hex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/**
 * The key is the hash of the wasm's data, which holds every name and function pointer of the build. Unlike the file's
 * bytes, it is at hand in a module that another thread compiled.
 */
export async function cacheKey(untouched: WebAssembly.Memory): Promise<string | undefined> {
  const hash = await host.sha256(new Uint8Array(untouched.buffer, 0, STATIC_END)).catch(() => undefined);
  return hash && `kernel-${VERSION}-${hex(hash)}`;
}

export async function loadStartup(key: string): Promise<Startup | undefined> {
  try {
    const bytes = await host.readCache(key);
    const body = bytes.subarray(CHECKSUM_BYTES);
    if (hex(await host.sha256(body)) !== hex(bytes.subarray(0, CHECKSUM_BYTES))) return undefined;
    const words = new Int32Array(body.buffer, body.byteOffset, body.length / 4);
    return { calls: words.subarray(1, 1 + words[0]), changes: words.subarray(1 + words[0]) };
  } catch {
    return undefined;
  }
}

export async function saveStartup(key: string, { calls, changes }: Startup): Promise<void> {
  const words = concatenate([new Int32Array(CHECKSUM_BYTES / 4), Int32Array.of(calls.length), calls, changes]);
  const bytes = new Uint8Array(words.buffer);
  bytes.set(await host.sha256(bytes.subarray(CHECKSUM_BYTES)));
  await host.writeCache(key, bytes).catch(() => {});
}
