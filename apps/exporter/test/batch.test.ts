import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { validationIssues } from '@polypatch/testing/gltf';
import { openBox, prismStep, regularPrism } from '@polypatch/testing/prism-step';
import { expect, test } from 'vitest';
import { saddle, sandbox } from './command.js';

const statusesOf = (stdout: string) => JSON.parse(stdout).files.map(({ input, status }) => `${input} ${status}`);

test('a folder is mirrored, a bad file costs only itself, and neither the worker nor its past changes a byte', async () => {
  const { run, read, list } = sandbox({
    'in/a/box.step': prismStep(),
    'in/a/deep/box.STPZ': gzipSync(prismStep()),
    'in/bad.igs': 'not a model',
    'in/large.stp': prismStep([regularPrism(40, 9, 9), openBox(1, 1, 1, 50)]),
    'in/notes.txt': '',
    'in/z.step': prismStep(),
  });
  const { status, stdout, stderr } = await run('fill in -o out --jobs 2 --json');
  expect(status).toBe(1);
  expect(statusesOf(stdout)).toEqual([
    'in/a/box.step ok',
    'in/a/deep/box.STPZ ok',
    'in/bad.igs failed',
    'in/large.stp ok',
    'in/z.step ok',
  ]);
  expect(stderr).toMatch(/^(.*\n){5}5 files in [\d.]+ s: 4 ok, 1 failed; 5 holes filled\n$/);
  expect(list().filter((name) => name.startsWith('out'))).toEqual([
    'out/a/box.glb',
    'out/a/deep/box.glb',
    'out/large.glb',
    'out/z.glb',
  ]);
  expect([read('out/a/deep/box.glb'), read('out/z.glb')]).toEqual([read('out/a/box.glb'), read('out/a/box.glb')]);
});

test('the largest file goes first', async () => {
  const { run } = sandbox({ 'a.json': saddle(), 'b.json': saddle('A longer name') });
  expect((await run('resurface a.json b.json --jobs 1')).stderr).toMatch(/^b.json.*\na.json/);
});

test('--timeout stops a single file, and leaves nothing behind', async () => {
  const { run, list } = sandbox({ 'slow.step': prismStep([regularPrism(2000, 50, 9)]) });
  expect(await run('fill slow.step --timeout 0.2')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Timed out after 0.2 s/),
  });
  expect(list()).toEqual(['slow.step']);
});

test('a file that exhausts the heap fails alone', async () => {
  const hungry = `{ "curves": [${'{ "points": [[], []] },'.repeat(1e6)} {}] }`;
  const { run } = sandbox({ 'hungry.json': hungry, 'a.json': saddle() });
  const { status, stdout } = await run('resurface hungry.json a.json --jobs 1 --json', {
    NODE_OPTIONS: '--max-old-space-size=64',
  });
  expect(status).toBe(1);
  expect(JSON.parse(stdout).files).toMatchObject([
    { error: expect.stringContaining('out of memory') },
    { status: 'ok' },
  ]);
});

test('Ctrl-C leaves whole files and their report, and --skip-existing does the rest', async () => {
  const names = Array.from({ length: 200 }, (_, k) => `${k}.json`);
  const { start, list, read } = sandbox(Object.fromEntries(names.map((name) => [name, saddle()])));
  const written = () => list().filter((name) => name.startsWith('out'));
  const args = ['resurface', ...names, '-o', 'out', '--jobs', '1', '--json'];

  const { child, finished } = start(args);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  const first = await finished;
  const done = written();
  expect(first.status).toBe(130);
  expect(done.length).toBeLessThan(names.length);
  expect(
    JSON.parse(first.stdout)
      .files.map(({ output }) => output)
      .sort(),
  ).toEqual(done);
  for (const name of done) expect(await validationIssues(read(name))).toEqual([]);

  const second = await start([...args, '--skip-existing']).finished;
  expect(second.status).toBe(0);
  expect(second.stderr).toContain(`${names.length - done.length} ok, ${done.length} skipped`);
  expect(written()).toHaveLength(names.length);
});
