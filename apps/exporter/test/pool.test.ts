import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '../src/batch/pool.js';
import { sandbox } from './command.js';

/** No real file does these on demand, so a stand-in does what its task's path says. */
const WORKER = `export default async ({ path, stages }) => {
  stages?.postMessage('kernel');
  if (path === 'start slowly') await new Promise((resolve) => setTimeout(resolve, 1500));
  stages?.postMessage('read');
  if (path === 'exit') process.exit(9);
  if (path === 'throw') return new Promise(() => setTimeout(() => { throw new Error('trap'); }));
  while (path === 'spin');
  return { references: [path] };
};`;

function standIn() {
  const pool = new Pool(1, pathToFileURL(sandbox({ 'worker.mjs': WORKER }).path('worker.mjs')));
  onTestFinished(() => pool.close());
  return pool;
}

test("the kernel's start does not count against a file's time", async () => {
  expect(await standIn().run({ path: 'start slowly', options: {} }, 1)).toEqual({ references: ['start slowly'] });
});

test.each([
  ['exit', undefined, /unexpected error.*9/],
  ['throw', undefined, /unexpected error.*trap/],
  ['spin', 0.3, /Timed out/],
])('a worker that is told to %s costs one task, and is replaced', async (path, timeout, cause) => {
  const pool = standIn();
  for (let round = 0; round < 2; round++) {
    expect(await pool.run({ path, options: {} }, timeout)).toMatchObject({
      failure: { message: expect.stringMatching(cause) },
    });
    expect(await pool.run({ path: 'next', options: {} })).toEqual({ references: ['next'] });
  }
});
