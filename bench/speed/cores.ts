import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { loadKernel } from '@polypatch/occt';
import { shapeBuilders } from '@polypatch/testing/shapes';
import { COMMAND, interleave, medianCost, runProcess } from './measure.js';
import { cost, type Row, type Setting, times } from './row.js';

const PARTS = 60;

/** Rings with a quarter cut out, no two of one size, and each without one of its flat ends. */
async function assembly(): Promise<string> {
  const kernel = await loadKernel();
  const [make, builder] = [shapeBuilders(kernel), new kernel.BRep_Builder()];
  const parts = Array.from({ length: PARTS }, (_, k) => {
    const ring = make.cut(make.torus(10 + k / 10, 3), make.box([0, 0, -9], [30, 30, 9]));
    const shell = new kernel.TopoDS_Shell();
    builder.MakeShell(shell);
    for (const face of make.facesOf(ring).slice(0, -1)) builder.Add(shell, face);
    return make.placed(shell, [50 * k, 0, 0]);
  });
  // Open shells under the writer's own names would be read as one part.
  return new TextDecoder().decode(make.toStep(make.compound(parts))).replaceAll('Open CASCADE STEP translator', 'Ring');
}

/** One assembly on all cores and on one. It is meshed finely, so that most of its time is in work that can be shared. */
export async function cores({ runs, scratch }: Setting): Promise<Row[]> {
  const file = join(scratch, 'assembly.step');
  writeFileSync(file, await assembly());
  const threads = [availableParallelism(), 1];
  const outputs = threads.map((_, index) => join(scratch, `assembly-${index}.glb`));
  const contestants = threads.map(
    (jobs, index) => () =>
      runProcess([COMMAND, 'fill', file, '-o', outputs[index], '--tolerance', '0.05%', '--jobs', String(jobs), '-q']),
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
