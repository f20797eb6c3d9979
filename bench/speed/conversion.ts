/**
 * The command as a whole process. It fills and writes as well, where its peer only reads and meshes, and it meshes
 * to a finer angle than the peer's default.
 */
import { mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { measureGltf } from '@polypatch/testing/gltf';
import { COMMAND, interleave, medianCost, runProcess, subject } from './measure.js';
import { cost, type Row, type Setting, times } from './row.js';

type Run = ReturnType<typeof runProcess>;

/** A real folder has files without faces, and holes that stay open. */
const BATCH_STATUSES = [0, 1, 3];

const fill = (args: string[], statuses: number[]): Run =>
  runProcess([COMMAND, 'fill', ...args, '--json', '--quiet'], statuses);

const importWithPeer = (linearDeflectionType: string, linearDeflection: number, files: string[]): Run =>
  runProcess([subject('occt-import.js'), JSON.stringify({ linearDeflectionType, linearDeflection }), ...files]);

const countWritten = ({ stdout }: Run): number =>
  JSON.parse(stdout).files.filter(({ output }: { output?: string }) => output).length;

/** Both get the same tolerance in millimetres: 0.1% of the model's diagonal. */
export async function oneFile({ file, runs, scratch }: Setting): Promise<Row[]> {
  const output = join(scratch, 'one.glb');
  fill([file, '-o', output], [0, 3]);
  const diagonal = 1000 * Math.hypot(...(await measureGltf(readFileSync(output))).size);
  const tolerance = diagonal / 1000;

  const [ours, theirs] = interleave(
    2 * runs - 1,
    () => fill([file, '-o', output, '--tolerance', String(tolerance)], [0, 3]),
    () => importWithPeer('absolute_value', tolerance, [file]),
  ).map(medianCost);
  return [
    {
      work: `One file: \`${basename(file)}\`, ${(statSync(file).size / 1e6).toFixed(1)} MB`,
      ours: cost(ours),
      beside: `occt-import-js: ${cost(theirs)}`,
      result: `${times(ours.seconds / theirs.seconds)} the time`,
      target: ['1.5×, 450 MB', ours.seconds <= 1.5 * theirs.seconds && ours.megabytes <= 450],
    },
  ];
}

/** The peer's share is of the mean side of the whole model's box, and a diagonal is at least √3 times that. */
export function wholeFolder({ files, runs, scratch }: Setting): Row[] {
  const samples = interleave(
    runs,
    () => fill([...files, '-o', join(scratch, 'folder/')], BATCH_STATUSES),
    () => importWithPeer('bounding_box_ratio', 0.001 * Math.sqrt(3), files),
  );
  const [ours, theirs] = samples.map(medianCost);
  return [
    {
      work: `${files.length} STEP files`,
      ours: `${cost(ours)}, ${countWritten(samples[0][0])} written`,
      beside: `occt-import-js in one process: ${cost(theirs)}, ${samples[1][0].stdout.trim()} read`,
      result: `${times(theirs.seconds / ours.seconds)} as fast`,
      target: ['1.3×', theirs.seconds >= 1.3 * ours.seconds],
    },
  ];
}

/** Every CAD file of the folder, once and ten times. This takes long, so each batch runs once. */
export function batchMemory({ folder, scratch }: Setting): Row[] {
  const [once, tenTimes] = [1, 10].map((copies) => {
    const batch = join(scratch, `times-${copies}`);
    mkdirSync(batch);
    for (let copy = 0; copy < copies; copy++) symlinkSync(folder, join(batch, String(copy)), 'junction');
    return fill([batch, '-o', join(scratch, 'memory/')], BATCH_STATUSES);
  });
  return [
    {
      work: `A batch of ten times the folder: ${countWritten(tenTimes)} files written`,
      ours: cost(tenTimes),
      beside: `The folder once: ${cost(once)}`,
      result: `${times(tenTimes.megabytes / once.megabytes)} the memory`,
      target: ['1.25×', tenTimes.megabytes <= 1.25 * once.megabytes],
    },
  ];
}
