/**
 * Has Gmsh make a volume mesh of each repaired solid in a folder, if it can make one of the unbroken original.
 * A repaired file `NAME--CASE.step` comes from the original `NAME` in one of the `--originals` folders.
 *
 *     npx tsx bench/gmsh.ts FOLDER --originals FOLDER [--originals FOLDER] [--every 3] [--only PATTERN] [--seconds 30]
 *
 * With `--cache FILE`, the verdicts on the originals are kept from one run to the next.
 * It needs `gmsh` and `prlimit` (util-linux) on the PATH. The limit is on processor time, so that a busy machine gives
 * the same result.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    originals: { type: 'string', multiple: true, default: [] },
    every: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    seconds: { type: 'string', default: '30' },
    cache: { type: 'string' },
  },
});
if (folders.length !== 1 || flags.originals.length === 0) {
  throw new Error('Give one folder of repaired STEP files, and --originals.');
}

/** In version 2 of Gmsh's format, an element's line starts with its number, its type and its count of tags. */
const TETRAHEDRON = /^\d+ 4 \d/m;
const scratch = mkdtempSync(join(tmpdir(), 'polypatch-gmsh-'));

/** Why Gmsh made no volume mesh of a file, or nothing if it made one. */
function failureOf(path: string): string | undefined {
  const mesh = join(scratch, 'out.msh');
  rmSync(mesh, { force: true });
  const command = ['gmsh', '-3', '-clcurv', '8', '-nt', '1', '-v', '2', '-format', 'msh2', '-o', mesh, path];
  const run = spawnSync('prlimit', [`--cpu=${flags.seconds}`, ...command], { encoding: 'utf8', maxBuffer: Infinity });
  if (run.error || run.status === 127) throw new Error('This benchmark needs gmsh and prlimit on the PATH.');
  const error = /Error\s*: (.*)/.exec(run.stderr + run.stdout)?.[1];
  if (error) return error;
  if (run.status !== 0) return run.signal === 'SIGKILL' ? 'out of time' : `stopped (${run.signal ?? run.status})`;
  return TETRAHEDRON.test(readFileSync(mesh, 'latin1').split('$Elements')[1] ?? '') ? undefined : 'no tetrahedra';
}

const stepFilesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => /\.ste?p$/i.test(name))
    .sort();
const originals = new Map(
  flags.originals.flatMap((folder) => stepFilesIn(folder).map((name) => [parse(name).name, join(folder, name)])),
);
const sample = stepFilesIn(folders[0])
  .filter((name) => name.match(flags.only))
  .filter((_, i) => i % Number(flags.every) === 0);

const meshable: Record<string, boolean> =
  flags.cache && existsSync(flags.cache) ? JSON.parse(readFileSync(flags.cache, 'utf8')) : {};
const tally = { meshed: 0, tried: 0 };
try {
  for (const name of sample) {
    const original = originals.get(name.split('--')[0]);
    if (!original) throw new Error(`There is no original for ${name}.`);
    meshable[original] ??= failureOf(original) === undefined;
    if (flags.cache) writeFileSync(flags.cache, JSON.stringify(meshable, null, 2));
    if (!meshable[original]) continue;
    const failure = failureOf(join(folders[0], name));
    tally.tried++;
    if (!failure) tally.meshed++;
    console.log(`${name}: ${failure ?? 'meshed'}`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
console.log(
  `Gmsh meshed ${tally.meshed} of ${tally.tried} repaired solids (${Math.round((100 * tally.meshed) / tally.tried)}%). ` +
    `${sample.length - tally.tried} more were left out, since it does not mesh their originals.`,
);
