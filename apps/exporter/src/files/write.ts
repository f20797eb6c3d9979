import { accessSync, constants, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { PolypatchError } from '@polypatch/core';
import { statOf } from './identity.js';
import { causeOf } from './system-errors.js';

/** Finds out before the work, as far as that can be told, whether its result can be written. */
export function assertWritable(path: string): void {
  writing(path, () => {
    const nearest = dirname(missingFolders(path)[0] ?? resolve(path));
    const existing = statOf(path);
    if (existing?.isDirectory()) throw { code: 'EISDIR' };
    if (!statOf(nearest)?.isDirectory()) throw { code: 'ENOTDIR' };
    accessSync(existing ? path : nearest, constants.W_OK);
  });
}

/**
 * Writes under a temporary name and renames, so that a file is either whole or as it was. This is synchronous, so no
 * signal handler can run between the two steps.
 */
export function writeWhole(path: string, content: Uint8Array | string): void {
  writing(path, () => {
    const existing = statOf(path);
    // A rename would put a plain file in the place of /dev/null, a pipe or a link.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const target = existing ? realpathSync(path) : path;

    missingFolders(target).forEach(makeFolder);
    const temporary = join(dirname(target), `.polypatch-${crypto.randomUUID()}.tmp`);
    try {
      writeFileSync(temporary, content, { flag: 'wx', mode: existing?.mode });
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

/** The folders above a path that are not there, from the top down. */
function missingFolders(path: string): string[] {
  const parent = dirname(resolve(path));
  return parent === path || statOf(parent) ? [] : [...missingFolders(parent), parent];
}

/** Node's recursive `mkdir` never returns where a folder cannot be made, as in /proc. */
function makeFolder(folder: string): void {
  try {
    mkdirSync(folder);
  } catch (error) {
    if (!statOf(folder)) throw error; // Otherwise another shard was quicker.
  }
}

function writing(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new PolypatchError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}
