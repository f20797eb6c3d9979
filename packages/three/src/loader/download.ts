import { FileLoader, type Loader } from 'three';
import type { CallOptions } from './worker-client.js';

/** Fetches a file with the path, headers, credentials and manager of a loader. */
export async function download(owner: Loader, url: string, { signal, onProgress }: CallOptions): Promise<ArrayBuffer> {
  const loader = new FileLoader(owner.manager)
    .setPath(owner.path)
    .setResponseType('arraybuffer')
    .setRequestHeader(owner.requestHeader)
    .setWithCredentials(owner.withCredentials);
  const cancel = (): unknown => loader.abort?.(); // Older releases of three have none.
  signal.addEventListener('abort', cancel);
  try {
    const data = await loader.loadAsync(url, ({ loaded, total }) => onProgress?.({ stage: 'download', loaded, total }));
    signal.throwIfAborted();
    return data as ArrayBuffer;
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}

export function fileNameOf(url: string): string | undefined {
  if (/^(data|blob):/.test(url)) return undefined;
  const name = url.split(/[?#]/)[0].split('/').pop() ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
