import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { loadKernel } from '@polypatch/occt';
import { shapeBuilders } from '@polypatch/testing/shapes';
import { COMMAND, interleave, medianCost, runProcess } from './measure.js';
import { cost, type Row, type Setting, times } from './row.js';

const PARTS = 60;

/** Rings with a quarter cut out, no two of one size, and each without one of its flat ends. */
async function assembly(): Promise<Uint8Array> {
  const make = shapeBuilders(await loadKernel());
  const parts = Array.from({ length: PARTS }, (_, k) => {
    const ring = make.cut(make.torus(10 + k / 10, 3), make.box([0, 0, -9], [30, 30, 9]));
    return make.placed(make.compound(make.facesOf(ring).slice(0, -1)), [50 * k, 0, 0]);
  });
  return make.toStep(make.compound(parts));
}

/** One assembly on all cores and on one. It is meshed finely, so that most of its time is in work that can be shared. */
export async function cores({ runs, scratch }: Setting): Promise<Row[]> {
  const file = join(scratch, 'assembly.step');
  writeFileSync(file, await assembly());
  const threads = [availableParallelism(), 1];
  const outputs = threads.map((_, index) => join(scratch, `assembly-${index}.glb`));
  const contestants = threads.map(
    (jobs, index) => () =>
      runProcess([COMMAND, 'fill', file, '-o', outputs[index], '--tolerance', '0.02%', '--jobs', String(jobs), '-q']),
  );
  const [shared, alone] = interleave(runs, ...contestants).map(medianCost);
  const isSame = readFileSync(outputs[0]).equals(readFileSync(outputs[1]));
  return [
    {
      work: `One assembly of ${PARTS} curved parts with holes, on ${threads[0]} threads`,
      ours: cost(shared),
      beside: `One thread: ${cost(alone)}`,
      result: `${times(alone.seconds / shared.seconds)} as fast, with ${isSame ? 'the same' : '**other**'} bytes`,
      target: ['Faster, with the same bytes', isSame && shared.seconds < alone.seconds],
    },
  ];
}
