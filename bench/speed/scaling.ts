import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '@polypatch/convert';
import { openBox, prismStep, regularPrism } from '@polypatch/testing/prism-step';
import { type Cost, interleave, medianCost, runProcess, subject } from './measure.js';
import { cost, type Row, type Setting, times } from './row.js';

interface Sample extends Cost {
  triangles: number;
  report: Report;
}

interface Growth {
  what: string;
  /** A STEP file with `scale` times the usual amount, or else the curved example, meshed finer. */
  step?: (scale: number) => string;
  /** The amount that the conversion really dealt with. */
  count(sample: Sample, scale: number): number;
}

const CURVED_EXAMPLE = join(import.meta.dirname, '../../examples/pocket.step');

/** The second takes about ten times the triangles of the first. The row gives the true ratio, and is judged by it. */
const TOLERANCES = ['0.02%', '0.0012%'];

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const GROWTHS: Growth[] = [
  {
    what: 'faces',
    step: (scale) => prismStep([regularPrism(200 * scale - 1, 50, 30)]),
    count: (_, scale) => 200 * scale,
  },
  {
    what: 'holes',
    step: (scale) => prismStep(range(40 * scale).map((k) => openBox(10, 20, 30, 15 * k))),
    count: ({ report }) => report.parts[0].holes.filter(({ status }) => status === 'filled').length,
  },
  {
    what: 'instances',
    step: (scale) => prismStep([openBox()], { places: range(300 * scale).map((k) => [15 * k, 0, 0]) }),
    count: ({ report }) => report.parts[0].instances,
  },
  { what: 'triangles', count: ({ triangles }) => triangles },
];

/** The time is that of `convert` in a process that is already warm, so no start-up flatters the ratio. */
export function scaling({ runs, scratch }: Setting): Row[] {
  return GROWTHS.map(({ what, step, count }) => {
    const jobs = [1, 10].map((scale, index) => {
      if (!step) return { file: CURVED_EXAMPLE, options: { tolerance: TOLERANCES[index] } };
      const file = join(scratch, `${what}-${scale}.step`);
      writeFileSync(file, step(scale));
      return { file };
    });
    const contestants = jobs.map((job) => (): Sample => {
      const { megabytes, stdout } = runProcess([subject('warm-convert.js'), JSON.stringify([jobs[0], job])]);
      return { megabytes, ...JSON.parse(stdout) };
    });
    const samples = interleave(runs, ...contestants);
    const [usual, large] = samples.map(medianCost);
    const [few, many] = [count(samples[0][0], 1), count(samples[1][0], 10)];
    const [time, memory] = [large.seconds / usual.seconds, large.megabytes / usual.megabytes];
    const allowed = (1.2 * many) / few;
    return {
      work: `${times(many / few)} the ${what}`,
      ours: `${many}: ${cost(large)}`,
      beside: `${few}: ${cost(usual)}`,
      result: `${times(time)} the time, ${times(memory)} the memory`,
      target: [times(allowed), time <= allowed && memory <= allowed],
    };
  });
}
