import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

export const inRoot = (...segments: string[]): string => join(ROOT, ...segments);

/** The folder names of the published libraries. */
export const LIBRARIES = readdirSync(inRoot('packages')).filter((name) => !name.startsWith('.'));

/** The built `polypatch` command. */
export const COMMAND = inRoot('apps/exporter/dist/main.js');

/** Runs a script with this Node, in the root, and gives its exit status. */
export function runNode(...args: string[]): number {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
}
