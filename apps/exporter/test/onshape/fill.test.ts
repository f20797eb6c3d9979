import { readFileSync } from 'node:fs';
import { loadKernel } from '@polypatch/occt';
import { IDS, KEYS } from '@polypatch/testing/onshape/stand-in';
import { measureStep } from '@polypatch/testing/solids';
import { expect, test } from 'vitest';
import { setUp } from './fixture.js';

const kernel = await loadKernel();
const CLOSED_BOX = { solids: 1, valid: true, freeEdges: 0, volume: expect.closeTo(6000, 6) };

test('the round trip adds a solid as a new tab, through a rate limit and a fault', async () => {
  const { onshape, box, run } = await setUp();
  onshape.inject(/export\/step/, () => new Response(null, { status: 429 }));
  onshape.inject(/externaldata/, () => new Response(null, { status: 503 }));
  const { status, stdout, stderr } = await run(`fill ${onshape.documentUrl} --part Arm --report report.json`);

  const tab = onshape.document.elements.at(-1)!;
  expect([status, tab.name]).toEqual([0, 'Bracket (filled)']);
  expect(stdout).toBe(`${onshape.documentUrl.replace(IDS.partStudio, tab.id)}\n`);
  expect(stderr).toContain('1 hole filled');
  expect(onshape.document.uploads.map(({ bytes }) => measureStep(kernel, bytes))).toMatchObject([CLOSED_BOX]);
  expect(JSON.parse(box.read('report.json').toString()).files).toMatchObject([
    { input: onshape.documentUrl, output: stdout.trim(), status: 'ok', parts: [{ valid: true }] },
  ]);
});

test("-o writes a local file under the tab's name, which stays a name, and uploads nothing", async () => {
  const { onshape, box, run } = await setUp();
  onshape.document.elements[0].name = '../Träger\x1b[2J';
  const { status, stderr } = await run(`fill ${onshape.documentUrl} -o out/ --format step`);
  expect([status, box.list(), onshape.document.uploads]).toEqual([0, ['out/_Träger_2J.step'], []]);
  expect(measureStep(kernel, box.read('out/_Träger_2J.step'))).toMatchObject(CLOSED_BOX);
  expect(stderr).not.toContain('\x1b');
});

test('a broken upload is not repeated, and the result is kept', async () => {
  const { onshape, run } = await setUp();
  onshape.inject(/^POST .*translations/, () => undefined);
  const version = onshape.documentUrl.replace(`w/${IDS.workspace}`, `v/${IDS.version}`);
  const { status, stderr } = await run(`fill ${version} --workspace ${IDS.workspace} --quiet`);
  expect([status, onshape.seen(/^POST .*translations/).length]).toEqual([1, 1]);
  const [, path] = /^polypatch: .*look for a new tab.* is in (.*)\n$/.exec(stderr)!;
  expect(measureStep(kernel, readFileSync(path))).toMatchObject(CLOSED_BOX);
});

test('rejected keys appear in no message and no report', async () => {
  const { onshape, run } = await setUp();
  onshape.inject(/./, () => Response.json({ message: Object.values(KEYS).join() }, { status: 401 }));
  const { status, stdout, stderr } = await run(`fill ${onshape.documentUrl} --json`, { POLYPATCH_DEBUG: '1' });
  expect([status, JSON.parse(stdout).files[0].status]).toEqual([1, 'failed']);
  expect(stderr).toContain('rejects the API keys');
  for (const key of Object.values(KEYS)) expect(stdout + stderr).not.toContain(key);
});

test('what cannot work is refused in one line, before any call', async () => {
  const { onshape, run } = await setUp();
  const url = onshape.documentUrl;
  const cases: [string, NodeJS.ProcessEnv, number, RegExp][] = [
    ['fill part.step', {}, 2, /not a document URL/],
    [`fill ${url}`, { ONSHAPE_SECRET_KEY: '' }, 2, /Set ONSHAPE_SECRET_KEY\./],
    [`fill ${url} -q`, { ONSHAPE_HOSTS: '' }, 1, /not among the hosts.*ONSHAPE_HOSTS/],
    [`fill ${url.replace('/w/', '/v/')}`, {}, 2, /--workspace/],
    [`fill ${url} --format glb`, {}, 2, /Add -o/],
    ['serve --port 0', { ONSHAPE_CLIENT_ID: '' }, 2, /Set ONSHAPE_CLIENT_ID\./],
    ['serve --port 0 --public-url http://fill.example', {}, 2, /HTTPS/],
  ];
  for (const [line, env, expected, message] of cases) {
    const { status, stderr } = await run(line, env);
    expect([status, stderr.trim().split('\n')], line).toEqual([expected, [expect.stringMatching(message)]]);
  }
  expect(onshape.requests).toEqual([]);
});
