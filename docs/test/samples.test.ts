import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { QUICK_KERNEL_FLAGS } from '@polypatch/testing/engine';
import { afterAll, describe, expect, test } from 'vitest';

const root = resolve(import.meta.dirname, '../..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
].map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

const samples = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:<!-- run by (\S+) -->\s*)?```(js|sh)\n(.*?)```/gs)].map(
    ({ 1: runner, 2: language, 3: code, index }) => ({
      place: `${path}:${text.slice(0, index).split('\n').length}`,
      runner,
      language,
      code,
    }),
  ),
);

const scratch = mkdtempSync(join(tmpdir(), 'polypatch-docs-'));
symlinkSync(join(root, 'docs/node_modules'), join(scratch, 'node_modules'), 'junction');
afterAll(() => rmSync(scratch, { recursive: true }));

/** A reader's folder, with the examples in it. */
function newFolder() {
  const folder = mkdtempSync(join(scratch, 'sample-'));
  cpSync(join(root, 'examples'), join(folder, 'examples'), {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules'),
  });
  return folder;
}
const node = (cwd: string, ...args: string[]) => promisify(execFile)(process.execPath, args, { cwd });
const runHere = (language: string) => samples.filter((sample) => sample.language === language && !sample.runner);

describe.concurrent('samples', () => {
  test.for(runHere('js'))('the script at $place runs, and prints what it says', async ({ code }, { expect }) => {
    const folder = newFolder();
    writeFileSync(join(folder, 'sample.mjs'), code);
    const { stdout, stderr } = await node(folder, ...QUICK_KERNEL_FLAGS, 'sample.mjs');
    expect(stderr).toBe('');
    expect(stdout).not.toMatch(/undefined|NaN/);
    for (const [, promised] of code.matchAll(/\/\/ → (.*)/g)) expect(stdout).toContain(promised);
  });

  test.for(runHere('sh'))('the commands at $place run, and write what they name', async ({ code }, { expect }) => {
    const folder = newFolder();
    for (const line of code.trim().split('\n')) {
      const [command, ...args] = line.replace(/\s+#.*/, '').split(' ');
      expect(command).toBe('polypatch');
      await node(folder, join(root, 'apps/exporter/dist/main.js'), ...args);
      if (args.includes('-o')) expect(existsSync(join(folder, args[args.indexOf('-o') + 1]))).toBe(true);
    }
  });
});

test.each(samples.filter(({ runner }) => runner))('the sample at $place names a test that exists', ({ runner }) => {
  expect(existsSync(join(root, runner))).toBe(true);
});

test.each(pages)('the links of $path lead somewhere', ({ path, text }) => {
  const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(path), target)))).toEqual([]);
});
