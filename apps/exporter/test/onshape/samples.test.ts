import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { setUp } from './fixture.js';

const ROOT = join(import.meta.dirname, '../../../..');

function samplesOf(page: string): string[] {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/<!-- run by \S+ -->\s+```\w+\n(.*?)\n```/gs);
  return [...blocks].map(([, code]) => code);
}

test("the client's README makes the round trip", async () => {
  const { onshape, env } = await setUp();
  const [code] = samplesOf('packages/onshape/README.md');
  const options = { cwd: import.meta.dirname, env: { ...process.env, ...env } };
  const args = ['--input-type=module', '--eval', code, 'sample.js', onshape.documentUrl];
  const { stdout } = await promisify(execFile)(process.execPath, args, options);
  expect(stdout).toContain(onshape.document.elements[4].id);
  expect(Buffer.from(onshape.document.uploads[0].bytes).toString()).toContain('MANIFOLD_SOLID_BREP');
});

test("the manual's commands do what it says", async () => {
  const { onshape, box, env } = await setUp();
  const [upload, local, serve] = samplesOf('docs/onshape.md')
    .flatMap((block) => block.split('\n'))
    .map((line) => line.replace('"$URL"', onshape.documentUrl).split(' ').slice(1));
  for (const args of [upload, local]) expect((await box.start(args, env).finished).status).toBe(0);
  expect([onshape.document.uploads.length, box.list()]).toEqual([1, ['arm.step']]);

  const { child } = box.start([...serve, '--port', '0'], env);
  onTestFinished(() => void child.kill());
  const [instructions] = await once(child.stderr, 'data');
  const urls = instructions.replaceAll('https://fill.example.com', 'ADDRESS').match(/ADDRESS\S+/g);
  expect(urls).toHaveLength(3);
  for (const url of urls) expect(readFileSync(join(ROOT, 'docs/onshape.md'), 'utf8')).toContain(url);
});
