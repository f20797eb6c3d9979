import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { setEnvironmentData } from 'node:worker_threads';
import { convert } from '@polypatch/convert';
import { type Crew, setCrew } from '@polypatch/core/internal';
import { partsStep, regularPrism } from '@polypatch/testing/prism-step';
import { afterEach, expect, test } from 'vitest';
import { crewOf } from '../src/batch/crew.js';
import { sandbox } from './command.js';

afterEach(() => setCrew(undefined));

const REAL_HELPER = `await import('${new URL('../dist/helper.js', import.meta.url)}');`;

/** Takes the last piece, and is never heard of again. */
const LOST_HELPER = `parentPort.on('message', ({ states }) => states.fill(1, -1));`;

/**
 * Sets a crew whose helper has had its turn at a task before this thread does its second piece, however busy the machine
 * is. Gives, for each task, how many of its pieces came from the helper.
 */
function setEagerCrew(helper: string): Record<string, number> {
  const turns = new Int32Array(new SharedArrayBuffer(4));
  setEnvironmentData('turns', turns);
  const script = `import { getEnvironmentData, parentPort } from 'node:worker_threads';
    ${helper}
    const turns = getEnvironmentData('turns');
    parentPort.on('message', () => (Atomics.add(turns, 0, 1), Atomics.notify(turns, 0)));`;
  const url = pathToFileURL(sandbox({ 'helper.mjs': script }).path('helper.mjs'));
  const crew = crewOf(1, { trial: 0, worthwhile: 1e-9, script: url });

  const helped: Record<string, number> = {};
  const eager: Crew = (task, input, count, work) => {
    const before = Atomics.load(turns, 0);
    helped[task.name] = count;
    return crew(task, input, count, (index) => {
      if (index > 0 && count > 2) Atomics.wait(turns, 0, before, 60_000);
      helped[task.name]--;
      return work(index);
    });
  };
  setCrew(eager);
  return helped;
}

async function outcomeOf(source: Uint8Array, format: 'glb' | 'step') {
  const { bytes, report } = await convert(source, { format, holes: 'all' });
  // A STEP file's header has the time of writing.
  const text = Buffer.from(bytes)
    .toString('latin1')
    .replace(/FILE_NAME\([^;]*;/, '');
  return { text, report: { ...report, seconds: undefined } };
}

/** Ten parts far apart, of which every second lacks its lid. */
const assembly = new TextEncoder().encode(
  partsStep(Array.from({ length: 10 }, (_, k) => ({ ...regularPrism(3 + k, 5, 4), closed: k % 2 === 0 }))),
);

test.each(['glb', 'step'] as const)('an assembly that a helper shares in gives the same %s', async (format) => {
  const alone = await outcomeOf(assembly, format);
  expect(alone.report.parts.map(({ holes }) => holes.length)).toEqual([0, 1, 0, 1, 0, 1, 0, 1, 0, 1]);
  const helped = setEagerCrew(REAL_HELPER);
  expect(await outcomeOf(assembly, format)).toEqual(alone);
  expect(helped['mesh faces']).toBeGreaterThanOrEqual(90 - 2);
  expect(helped['finish closed parts']).toBeGreaterThanOrEqual(10 - 2);
  expect(helped['repair units']).toBeGreaterThanOrEqual(5 - 2);
});

test('curved faces come from a helper as they would have been meshed here', async () => {
  const knob = readFileSync(new URL('../../../examples/knob.step', import.meta.url));
  const alone = await outcomeOf(knob, 'glb');
  const helped = setEagerCrew(REAL_HELPER);
  expect(await outcomeOf(knob, 'glb')).toEqual(alone);
  expect(helped['mesh faces']).toBeGreaterThan(0);
});

test('what a helper takes and never delivers is done without it', async () => {
  const alone = await outcomeOf(assembly, 'glb');
  const helped = setEagerCrew(LOST_HELPER);
  expect(await outcomeOf(assembly, 'glb')).toEqual(alone);
  expect(Object.values(helped)).toEqual([0, 0, 0]);
});
