import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '../src/batch/pool.js';
import { sandbox } from './command.js';

/** No real file does these on demand, so a stand-in does what its task's path says. */
const WORKER = `export default ({ path }) => {
  if (path === 'exit') process.exit(9);
  if (path === 'throw') return new Promise(() => setTimeout(() => { throw new Error('trap'); }));
  while (path === 'spin');
  return { references: [path] };
};`;

test.each([
  ['exit', undefined, /unexpected error.*9/],
  ['throw', undefined, /unexpected error.*trap/],
  ['spin', 0.3, /Timed out/],
])('a worker that is told to %s costs one task, and is replaced', async (path, timeout, cause) => {
  const pool = new Pool(1, pathToFileURL(sandbox({ 'worker.mjs': WORKER }).path('worker.mjs')));
  onTestFinished(() => pool.close());
  for (let round = 0; round < 2; round++) {
    expect(await pool.run({ path, options: {} }, timeout)).toMatchObject({
      failure: { message: expect.stringMatching(cause) },
    });
    expect(await pool.run({ path: 'next', options: {} })).toEqual({ references: ['next'] });
  }
});
