import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Metafile } from 'esbuild';
import { inRoot, ROOT } from '../workspace.js';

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
    entryPoints: { main: 'apps/exporter/src/main.ts', worker: 'apps/exporter/src/batch/worker.ts' },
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
  writeFileSync(join(OUTPUT, 'licences.txt'), licencesOf(metafile));
}

/** The packages in the bundle ask that their notices travel with their code. */
function licencesOf({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(inRoot(folder, 'package.json'), 'utf8'));
      const file = readdirSync(inRoot(folder)).find((entry) => /^licen[cs]e/i.test(entry));
      return `## ${name} ${version} (${license})\n\n${file ? readFileSync(inRoot(folder, file), 'utf8').trim() : ''}\n`;
    })
    .join('\n');
}
