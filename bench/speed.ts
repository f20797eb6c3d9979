/** Measures polypatch beside its peers, and prints a Markdown table. */
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { batchMemory, igesFiles, medianFile, oneFile, wholeFolder } from './speed/conversion.js';
import { cores } from './speed/cores.js';
import { curvedHole } from './speed/curved-hole.js';
import { leak } from './speed/leak.js';
import { patchPoints } from './speed/patch-points.js';
import { type Benchmark, formatTable, type Row } from './speed/row.js';
import { scaling } from './speed/scaling.js';
import { help, kernelStart } from './speed/start-up.js';

const BENCHMARKS: Record<string, Benchmark> = {
  points: patchPoints,
  hole: curvedHole,
  kernel: kernelStart,
  file: oneFile,
  median: medianFile,
  folder: wholeFolder,
  iges: igesFiles,
  help,
  cores,
  scaling,
  leak,
  memory: batchMemory,
};

const USAGE = `Usage: pnpm bench [folder] [--rows points,hole] [--runs 3] [--file name.step]

  folder  STEP files to work on (default: the examples)
  --rows  any of ${Object.keys(BENCHMARKS).join(', ')}
          (default: all but memory, which converts the folder eleven times)
  --runs  runs of each slow contestant; quick ones get more (default: 3)
  --file  the file in the folder for the row "file" (default: the nearest to 1.8 MB)`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rows: { type: 'string' }, runs: { type: 'string' }, file: { type: 'string' }, help: { type: 'boolean' } },
});
const names = values.rows?.split(',') ?? Object.keys(BENCHMARKS).filter((name) => name !== 'memory');
const runs = Number(values.runs ?? 3);
// pnpm runs a script in the root, and says here where the user was.
const folder = resolve(process.env.INIT_CWD ?? '.', positionals[0] ?? join(import.meta.dirname, '../examples'));
const files = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? stepFilesIn(folder) : [];

if (values.help || !names.every((name) => Object.hasOwn(BENCHMARKS, name)) || !(runs >= 1) || files.length === 0) {
  console.error(files.length === 0 ? `There is no STEP file in ${folder}.` : USAGE);
  process.exit(values.help ? 0 : 2);
}

const offSize = (path: string): number => Math.abs(statSync(path).size - 1.8e6);
const file = values.file ? resolve(folder, values.file) : files.toSorted((a, b) => offSize(a) - offSize(b))[0];
const scratch = mkdtempSync(join(tmpdir(), 'polypatch-bench-'));
try {
  const rows: Row[] = [];
  for (const name of names) {
    console.error(`Measuring: ${name}`);
    rows.push(...(await BENCHMARKS[name]({ folder, files, file, runs, scratch })));
  }
  console.log(formatTable(rows));
  console.log(
    `\nMedians of interleaved runs. Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}.`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function stepFilesIn(path: string): string[] {
  return readdirSync(path, { withFileTypes: true })
    .flatMap((entry) => {
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : stepFilesIn(join(path, entry.name));
      return /\.ste?p$/i.test(entry.name) ? [join(path, entry.name)] : [];
    })
    .sort();
}
