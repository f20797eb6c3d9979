import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, launchChromium } from '@polypatch/testing/browser';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { inRoot, LIBRARIES, ROOT } from '../workspace.js';
import { EXAMPLE, install, run } from './project.js';

/** The path of each library's tarball, by its package name. */
export type Tarballs = Record<string, string>;

/** What a user of a library installs beside it. */
const PEERS: Record<string, string[]> = { three: ['three', '@types/three'] };

/** pnpm packs them, as it turns `workspace:` into versions. */
export async function packLibraries(destination: string): Promise<Tarballs> {
  await run(ROOT, 'npx', '-y', 'pnpm@10', '--filter', './packages/*', 'pack', '--pack-destination', destination);
  const entries = LIBRARIES.map((library) => {
    const { name, version } = JSON.parse(readFileSync(inRoot('packages', library, 'package.json'), 'utf8'));
    return [name, join(destination, `polypatch-${library}-${version}.tgz`)];
  });
  return Object.fromEntries(entries);
}

/** Installs one library alone in a fresh project, and there compiles and runs its sample. */
export async function checkLibrary(library: string, folder: string, tarballs: Tarballs): Promise<void> {
  const { [`@polypatch/${library}`]: tarball, ...siblings } = tarballs;
  await lint(tarball);
  // An override says where a sibling comes from, but installs it only if the library asks for it.
  const overrides = Object.fromEntries(Object.entries(siblings).map(([name, path]) => [name, `file:${path}`]));
  await install(folder, [tarball, ...(PEERS[library] ?? [])], overrides);
  for (const file of ['README.md', 'LICENSE', 'dist/index.d.ts']) {
    assert(existsSync(join(folder, 'node_modules/@polypatch', library, file)), `The tarball has no ${file}.`);
  }

  copyFileSync(join(import.meta.dirname, 'samples', `${library}.ts`), join(folder, 'sample.ts'));
  const step = JSON.stringify(readFileSync(EXAMPLE, 'utf8'));
  writeFileSync(join(folder, 'example.ts'), `export const example = new TextEncoder().encode(${step});`);
  const settings = ['--strict', '--module', 'nodenext', '--target', 'esnext', '--skipDefaultLibCheck'];
  await run(folder, process.execPath, inRoot('node_modules/typescript/bin/tsc'), ...settings, 'sample.ts');
  assert.equal(await run(folder, process.execPath, 'sample.js'), 'true\n');
  if (library === 'core') await checkCore(folder);
}

async function lint(tarball: string): Promise<void> {
  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: 'warning',
  });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
}

/** Core brings no kernel, and gives the same answer in a browser. */
async function checkCore(folder: string): Promise<void> {
  assert.doesNotMatch(readFileSync(join(folder, 'package-lock.json'), 'utf8'), /opencascade/);
  const { outputFiles } = await build({ entryPoints: [join(folder, 'sample.js')], bundle: true, write: false });
  if (!findChromium() && !process.env.CI)
    return console.log('skipped running core in a browser, as there is no Chromium');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const [message] = await Promise.all([
      page.waitForEvent('console'),
      page.addScriptTag({ content: outputFiles[0].text }),
    ]);
    assert.equal(message.text(), 'true');
  } finally {
    await browser.close();
  }
}
