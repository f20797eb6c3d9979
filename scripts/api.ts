/** Compares the public API and the command's help with their record in `api/`, or with `--update` rewrites it. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { recordDeclarations } from './api/declarations.js';
import { helpText } from './api/help.js';
import { inRoot, LIBRARIES, ROOT } from './workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'polypatch-api-'));
const current = join(scratch, 'api');
try {
  mkdirSync(current);
  for (const library of LIBRARIES) recordDeclarations(library, current, scratch);
  writeFileSync(join(current, 'help.txt'), helpText());

  if (process.argv.includes('--update')) {
    rmSync(inRoot('api'), { recursive: true, force: true });
    cpSync(current, inRoot('api'), { recursive: true });
    console.log('Rewrote api/.');
  } else if (
    spawnSync('git', ['--no-pager', 'diff', '--no-index', 'api', current], { cwd: ROOT, stdio: 'inherit' }).status === 0
  ) {
    console.log('The API and the help are as recorded in api/.');
  } else {
    console.error(
      'The API or the help differs from api/. If nothing released breaks, run "npx -y pnpm@10 update:api".',
    );
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
