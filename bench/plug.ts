/**
 * Plugs the holes of every valid solid in a folder, up to a tenth of its diagonal, and gives the same faces to the
 * kernel's own `BRepAlgoAPI_Defeaturing`. A result is sound if the kernel's plain reader finds it to be one valid solid
 * that has lost no volume, and only the holes of a sound result count as removed. Times are processor time.
 *
 *     npx tsx bench/plug.ts FOLDER [--only PATTERN] [--step] [--no-peer] [--seconds 60]
 *
 * `--step` also judges our STEP output. The peer is stopped after `--seconds` on one solid.
 */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fillHoles } from '@polypatch/core';
import { boxOf, diagonal } from '@polypatch/core/internal';
import { type KernelObject, loadKernel, shapeToModel, writeSolids } from '@polypatch/occt';
import { shapeBuilders } from '@polypatch/testing/shapes';
import { measureBrep, measureStep } from '@polypatch/testing/solids';
import { type Attempt, startClock } from './plug/attempt.js';
import { defeature } from './plug/defeaturing.js';
import { CAD_FILE, shapeOf, solidsOf, volumeOf } from './plug/solids.js';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    step: { type: 'boolean' },
    'no-peer': { type: 'boolean' },
    seconds: { type: 'string', default: '60' },
  },
});
if (folders.length !== 1) throw new Error('Give one folder of CAD files.');

/** Volumes are integrated to this fraction, so a smaller loss cannot be seen. */
const VOLUME_PRECISION = 1e-6;

const kernel = await loadKernel();
const make = shapeBuilders(kernel);
const read = { curves: 'all' } as const;
const tallies: Record<string, Record<'sound' | 'removed' | 'stopped' | 'seconds', number>> = {};
const total = { solids: 0, holes: 0, invalid: 0 };

for (const file of readdirSync(folders[0]).filter((name) => CAD_FILE.test(name) && name.match(flags.only))) {
  for (const [i, solid] of solidsOf(kernel, join(folders[0], file)).entries()) await compare(`${file} ${i}`, solid);
}
console.log(`${total.holes} holes in ${total.solids} solids. ${total.invalid} more with holes are invalid as read.`);
console.table(tallies);

async function compare(name: string, solid: KernelObject): Promise<void> {
  const model = shapeToModel(kernel, solid, read);
  const plug = diagonal(boxOf(model.parts[0].faces.map(({ positions }) => positions))) / 10;
  const clock = startClock();
  const filled = fillHoles(model, { plug });
  const [features, inCore] = [filled.parts[0].features ?? [], clock()];
  if (features.length === 0) return;
  const source = make.toBrep(solid);
  if (!measureBrep(kernel, source).valid) return void total.invalid++;
  const leastVolume = volumeOf(kernel, solid, VOLUME_PRECISION) * (1 - VOLUME_PRECISION);
  total.solids++;
  total.holes += features.length;

  const write = (format: 'brep' | 'step'): Attempt => {
    const inWriter = startClock();
    const { bytes } = writeSolids(kernel, solid, filled, { read, format });
    const removed = features.filter(({ status }) => status === 'removed').length;
    return { bytes, removed, seconds: inCore + inWriter() };
  };
  const record = (tool: string, { bytes, removed, seconds, wasStopped }: Attempt, format = 'brep'): string => {
    const after = bytes && (format === 'step' ? measureStep : measureBrep)(kernel, bytes);
    const isSolid = after?.valid && after.solids === 1 && after.freeEdges === 0;
    const isSound =
      bytes && isSolid && volumeOf(kernel, shapeOf(kernel, `.${format}`, bytes), VOLUME_PRECISION) >= leastVolume;
    const tally = (tallies[tool] ??= { sound: 0, removed: 0, stopped: 0, seconds: 0 });
    tally.sound += isSound ? 1 : 0;
    tally.removed += isSound ? removed : 0;
    tally.stopped += wasStopped ? 1 : 0;
    tally.seconds += seconds;
    const fault = wasStopped ? 'stopped' : isSolid ? 'lost volume' : 'no valid solid';
    return `${tool} ${isSound ? removed : fault} in ${seconds.toFixed(2)} s`;
  };

  const results = [record('BREP', write('brep'))];
  if (flags.step) results.push(record('STEP', write('step'), 'step'));
  const holes = features.map(({ faces }) => faces);
  if (!flags['no-peer']) results.push(record('Defeaturing', await defeature(source, holes, Number(flags.seconds))));
  console.log(`${name}: ${features.length} found; ${results.join('; ')}`);
}
