import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { inRoot, ROOT } from '../workspace.js';
import { deriveKernel, SLIM_WASM } from './kernel.js';
import { licencesOf } from './licences.js';

const OUTPUT = inRoot('apps/exporter/dist');

/** The CommonJS packages in the bundle call `require` for Node's own modules. */
const REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

/**
 * Bundles the command with our libraries, so that the root package installs on its own, and starts without looking up
 * hundreds of modules. What the root package depends on stays outside: those packages load files of their own.
 */
export async function bundleCommand(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      main: 'apps/exporter/src/main.ts',
      worker: 'apps/exporter/src/batch/worker.ts',
      helper: 'apps/exporter/src/batch/helper.ts',
    },
    outdir: OUTPUT,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    external: Object.keys(dependencies),
    banner: { js: REQUIRE },
    metafile: true,
  });
  const current = new Set(Object.keys(metafile.outputs).map((path) => basename(path)));
  for (const name of readdirSync(OUTPUT)) if (!current.has(name)) rmSync(join(OUTPUT, name), { recursive: true });
  await deriveKernel();
  copyFileSync(SLIM_WASM, join(OUTPUT, basename(SLIM_WASM)));
  writeFileSync(join(OUTPUT, 'licences.txt'), licencesOf(metafile));
}
