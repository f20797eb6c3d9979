/**
 * Builds the command when npm packs this repository or installs it from a git URL. npm cannot install the workspace,
 * so pnpm is fetched for that. This file runs before anything is installed, which is why it is plain JavaScript.
 */
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';

const { npm_execpath: manager = '', npm_lifecycle_event: event } = process.env;

/** Settings of the outer install, such as `--global` and `--omit=dev`, that must not reach the inner one. */
const OUTER_SETTING =
  /^(NODE_ENV|npm_config_(global|location|prefix|local_prefix|omit|production|dry_run|json|force))$/i;

function pnpm(command) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name)));
  // Standard output is kept for npm, whose callers read the tarball's name from it.
  const { status } = spawnSync(`npx -y pnpm@10 ${command}`, { shell: true, env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// pnpm runs `prepare` after each of its own installs, the one below included.
if (event !== 'prepare' || !basename(manager).startsWith('pnpm')) {
  pnpm('install --frozen-lockfile --config.confirm-modules-purge=false');
  pnpm('build');
}
