import { symlinkSync } from 'node:fs';
import { gltfJson, measureGltf, validationIssues } from '@polypatch/testing/gltf';
import { openBox, prismStep } from '@polypatch/testing/prism-step';
import { expect, test } from 'vitest';
import { saddle, sandbox } from './command.js';

test('fill writes a closed GLB beside the input, and says so on standard error', async () => {
  const { run, read, list } = sandbox({ 'in/機翼.v2.STP': prismStep() });
  const { status, stdout, stderr } = await run('fill in/機翼.v2.STP');
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/^in\/機翼.v2.STP -> in\/機翼.v2.glb: 1 hole filled \(planar\); watertight \([\d.]+ s\)\n$/);
  expect(list()).toEqual(['in/機翼.v2.STP', 'in/機翼.v2.glb']);
  expect(await measureGltf(read('in/機翼.v2.glb'))).toMatchObject({ openEdges: 0, volume: expect.closeTo(6e-6, 11) });
});

test('the ids that inspect lists choose what fill fills, and every output option arrives', async () => {
  const { run, read, list } = sandbox({ 'two.step': prismStep([openBox(), openBox(3, 4, 5, 50)]) });
  const listing = await run('inspect two.step --max-size 10');
  expect([listing.status, list()]).toEqual([0, ['two.step']]);
  expect(listing.stdout).toMatch(/ 4 +22\.4 +5, 10, 30 +skipped: /);
  const [, id] = /(\d) +4 +5 +51\.5, 2, 5 +filled by planar/.exec(listing.stdout)!;

  const options = '--up y --highlight --compress --tolerance 0.05% --json --report r.json --quiet';
  const { status, stdout, stderr } = await run(`fill two.step --holes ${id} -o new/two.gltf ${options}`);
  expect([status, stderr]).toEqual([0, '']);
  expect(String(read('r.json'))).toBe(stdout);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    files: [{ input: 'two.step', output: 'new/two.gltf', status: 'ok' }],
  });

  const gltf = read('new/two.gltf');
  expect(JSON.parse(String(gltf))).toMatchObject({
    materials: [{}, {}],
    extensionsRequired: expect.arrayContaining(['EXT_meshopt_compression']),
  });
  const size = [0.053, 0.02, 0.03].map((side) => expect.closeTo(side, 6));
  expect(await measureGltf(gltf)).toMatchObject({ size, patchArea: expect.closeTo(12e-6, 10) });
});

test('a forced method that fails its check is written all the same, with status 3', async () => {
  const outline = [
    [0, 0],
    [30, 0],
    [30, 2],
    [2, 2],
    [2, 28],
    [30, 28],
    [30, 30],
    [0, 30],
  ];
  const { run, list } = sandbox({ 'c.step': prismStep([{ outline, height: 5 }]) });
  const { status, stdout, stderr } = await run('fill c.step --method coons --json');
  expect([status, JSON.parse(stdout).files[0].status, list()]).toEqual([3, 'incomplete', ['c.glb', 'c.step']]);
  expect(stderr).toMatch(/hole 1 failed: \w/);
});

test('the extension of -o chooses STEP', async () => {
  const { run, read } = sandbox({ 'box.step': prismStep() });
  const { status, stdout } = await run('fill box.step -o solid.stp --json');
  expect([status, JSON.parse(stdout).files[0].parts[0].valid]).toEqual([0, true]);
  expect(String(read('solid.stp'))).toContain('MANIFOLD_SOLID_BREP');
});

test('resurface takes a curve network, and reports the scale of its shading', async () => {
  const { run, read } = sandbox({ 'saddle.json': saddle() });
  const { status, stdout } = await run('resurface saddle.json --shade curvature --contours 20 --json');
  expect([status, JSON.parse(stdout).files[0].curvatureRange.length]).toEqual([0, 2]);
  expect(gltfJson(read('saddle.glb')).meshes[0].primitives).toMatchObject([
    { attributes: { COLOR_0: expect.any(Number) } },
    { mode: 1 },
  ]);
  expect(await validationIssues(read('saddle.glb'))).toEqual([]);
});

test("an assembly's parts are found beside it, and never outside its folder", async () => {
  const assembly = (partFile: string) => prismStep([], { places: [[0, 0, 0]], partFile });
  const { run, path, read } = sandbox({
    'secret.step': prismStep(),
    'in/parts/box.step': prismStep(),
    'in/good.step': assembly('Parts/BOX.STEP'),
    'in/up.step': assembly('../secret.step'),
    'in/linked.step': assembly('link.step'),
  });
  symlinkSync(path('secret.step'), path('in/link.step'));
  const { status, stdout } = await run('fill in/good.step in/up.step in/linked.step --jobs 1 --json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).files).toMatchObject([
    { status: 'ok', parts: [{ watertight: true }] },
    { status: 'failed', error: expect.stringContaining('secret.step') },
    { status: 'failed', error: expect.stringContaining('link.step') },
  ]);

  expect((await run('fill in/good.step -o in/parts/box.step')).status).toBe(2);
  expect(String(read('in/parts/box.step'))).toBe(prismStep());
});

test('names from a file cannot drive the terminal, and survive in the JSON', async () => {
  const name = 'A\x1b[2J\x9b\u202e\nB';
  const { start } = sandbox({ 'a\x1b]0;b.json': saddle(name) });
  const [listing, json] = await Promise.all(
    [
      ['inspect', '--resurface'],
      ['resurface', '--json'],
    ].map((words) => start([...words, 'a\x1b]0;b.json']).finished),
  );
  expect(listing.stdout).toContain('A\\u001b[2J\\u009b\\u202e\\u000aB');
  expect(JSON.parse(json.stdout).files[0].parts[0].name).toBe(name);
  expect((listing.stdout + json.stdout + json.stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});
