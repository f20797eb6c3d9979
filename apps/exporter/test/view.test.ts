import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { watchedPage } from '@polypatch/testing/browser';
import { describeInBrowser } from '@polypatch/testing/browser-suite';
import { beforeAll, expect, test } from 'vitest';

const COMMAND = join(import.meta.dirname, '../dist/main.js');
const NAME = 'крыло #1 & 100%.step';

let folder: string;
let url: string;

const view = (...words: string[]) =>
  spawnSync(process.execPath, [COMMAND, 'view', '--no-open', ...words], { encoding: 'utf8', timeout: 60_000 });

/** Unlike `fetch`, this sends a path and a Host header as they are written. */
async function statusOf(path: string, headers = {}): Promise<number> {
  const [response] = await once(get(url, { path, headers }), 'response');
  return response.destroy().statusCode;
}

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'polypatch-view-'));
  copyFileSync(join(import.meta.dirname, '../../../examples/five-sided.step'), join(folder, NAME));
  writeFileSync(join(folder, 'other.step'), 'private');
  const server = spawn(process.execPath, [COMMAND, 'view', NAME, '--no-open'], { cwd: folder });
  url = String((await once(server.stdout, 'data'))[0]).trim();
  return () => {
    server.kill();
    rmSync(folder, { recursive: true });
  };
});

test('it prints a loopback URL, and serves the app and the file', async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(url)).text()).toContain('<title>polypatch</title>');
  expect(await (await fetch(`${url}file/${encodeURIComponent(NAME)}`)).text()).toBe(
    readFileSync(join(folder, NAME), 'utf8'),
  );
});

test.each([
  '/other.step',
  '/file/other.step',
  '/file/',
  '/assets/',
  '/assets/../../package.json',
  '/assets/..%2F..%2Fpackage.json',
  '/assets/%',
])('it does not serve %s', async (path) => expect(await statusOf(path)).toBe(404));

test('it answers only to the names of the loopback address', async () => {
  expect(await statusOf('/', { Host: 'localhost:9000' })).toBe(200);
  expect(await statusOf('/', { Host: 'localhost.example' })).toBe(403);
});

test('a missing file, a folder, a taken port and a wrong one each get one line and their exit status', () => {
  const outcomes = [
    view(join(folder, 'absent.step')),
    view(folder),
    view('--port', new URL(url).port),
    view('--port', '70000'),
  ];
  expect(outcomes.map(({ status, stdout, stderr }) => [status, stdout, stderr])).toEqual([
    [1, '', expect.stringMatching(/^.*absent\.step" does not exist.*\n$/)],
    [1, '', expect.stringMatching(/^.*is not a file.*\n$/)],
    [1, '', expect.stringMatching(/^.*is in use.*\n$/)],
    [2, '', expect.stringMatching(/^.*up to 65535.*\n$/)],
  ]);
});

describeInBrowser('polypatch view in a browser', (browser) => {
  test('the page opens the file, filled', async () => {
    const { page, errors } = await watchedPage(browser(), { viewport: { width: 320, height: 560 } });
    await page.goto(url);
    await page.getByText('Watertight', { exact: true }).waitFor();
    expect([await page.locator('h2').textContent(), errors]).toEqual([NAME, []]);
  });
});
