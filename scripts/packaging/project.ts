import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { inRoot, ROOT } from '../workspace.js';

export const EXAMPLE = inRoot('examples/rounded-corner.step');

/** A user's environment: without what pnpm adds for a script, which would lend it the checkout's packages. */
export const USER_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|npm_(package|lifecycle)_.*|pnpm_.*)$/.test(name)),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};

/** Gives a program's standard output, or fails with all that it printed. */
export function run(folder: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd: folder, env: USER_ENVIRONMENT, timeout: 600_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}${stdout}`)) : resolve(stdout),
    );
  });
}

/** Makes a fresh project and installs packages in it. Nothing is hoisted, so each finds only what it declares. */
export async function install(folder: string, specs: string[], overrides: Record<string, string> = {}): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', overrides }));
  await run(
    folder,
    'npm',
    'install',
    '--install-strategy=nested',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...specs,
  );
}
