/** The ways in which a file reaches the viewer. */
import { LIMITS } from '@polypatch/core';
import type { LoadOptions } from '@polypatch/three';
import type { Session } from './session.js';

export function openUrl(session: Session, url: string, name: string, options?: LoadOptions): Promise<boolean> {
  return session.open(name, async (signal) => {
    const response = await fetch(url, { signal }).catch(() => undefined);
    if (!response?.ok) throw new Error('The server did not send the file. Check that it is still running, and reload.');
    return { name, bytes: new Uint8Array(await response.arrayBuffer()), options };
  });
}

/** Opens one file, or an assembly together with the files that it refers to. */
export async function openFiles(session: Session, chosen: File[]): Promise<void> {
  if (chosen.length === 0) return;
  await session.open(chosen.length === 1 ? chosen[0].name : `${chosen.length} files`, async () => {
    if (chosen.reduce((sum, { size }) => sum + size, 0) > LIMITS.bytes) {
      throw new Error(`The limit is ${LIMITS.bytes / 2 ** 20} MB. Export the model in several parts.`);
    }
    const files = await Promise.all(chosen.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })));
    if (files.length === 1) return files[0];

    const [root, ...unrelated] = rootsOf(files);
    if (unrelated.length > 0) {
      session.notice.value = { kind: 'info', message: `One model is shown at a time. This is ${root.name}.` };
    }
    const others = files.filter((file) => file !== root).map(({ name, bytes }) => [name, bytes]);
    return { ...root, options: { files: Object.fromEntries(others) } };
  });
}

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Error('It could not be read. If it is a folder, drop the files that are in it.');
  }
}

/** The files that no other file names, those that name others first. */
function rootsOf<Named extends { name: string; bytes: Uint8Array }>(files: Named[]): Named[] {
  const named = files.map(({ bytes }) => {
    const references = new TextDecoder().decode(bytes).matchAll(/DOCUMENT_FILE\s*\(\s*'(?:[^']*[/\\])?([^']*)'/g);
    return new Set(Array.from(references, ([, name]) => name.toLowerCase()));
  });
  const roots = files
    .map((file, index) => ({ file, references: named[index].size }))
    .filter(({ file }) => !named.some((names) => names.has(file.name.toLowerCase())))
    .sort((a, b) => b.references - a.references);
  return roots.length > 0 ? roots.map(({ file }) => file) : files;
}
