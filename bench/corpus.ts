/**
 * Converts a folder of CAD files with the command, and checks each result against the folder's `manifest.json`: a list
 * of `{ name, native: { faces, facesOutsideSolids, size, area } }`, as another build of OpenCascade measures the files.
 */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import type { Report } from '@polypatch/convert';
import { measureGltf, validationIssues } from '@polypatch/testing/gltf';
import { COMMAND, runProcess } from './speed/measure.js';

interface Native {
  faces: number;
  facesOutsideSolids: number;
  size: number[];
  area: number;
}

type Entry = Report & { input: string; output?: string; error?: string };

const SIZE_TOLERANCE = 0.01;
const AREA_TOLERANCE = 0.03;

const [given, ...options] = process.argv.slice(2);
const folder = resolve(process.env.INIT_CWD ?? '.', given ?? '');
if (!existsSync(join(folder, 'manifest.json'))) {
  console.error('Usage: pnpm check:corpus <folder with a manifest.json> [options of polypatch fill]');
  process.exit(2);
}
const manifest: { name: string; native: Native | null }[] = JSON.parse(
  readFileSync(join(folder, 'manifest.json'), 'utf8'),
);

const scratch = mkdtempSync(join(tmpdir(), 'polypatch-corpus-'));
try {
  const { stdout } = runProcess([COMMAND, 'fill', folder, '-o', scratch, '--json', '--quiet', ...options], [0, 1, 3]);
  const entries: Entry[] = JSON.parse(stdout).files;
  let faulty = 0;
  for (const { name, native } of manifest) {
    const entry = entries.find(({ input }) => basename(input) === name);
    const faults = entry ? await faultsOf(entry, native) : ['was not found'];
    if (faults.length > 0) faulty++;
    const notes = [...faults.map((fault) => `FAULT ${fault}`), ...(entry ? notesOn(entry) : [])];
    if (notes.length > 0) console.log(`${name}\n${notes.map((note) => `  ${note}`).join('\n')}`);
  }
  console.log(`${manifest.length - faulty} of ${manifest.length} files are as the manifest says.`);
  process.exitCode = faulty > 0 ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function faultsOf({ output, error, parts, warnings }: Entry, native: Native | null): Promise<string[]> {
  if (native?.faces === 0) return output ? ['has no faces, but was written'] : [];
  if (!output) return [`was not written: ${error}`];
  const bytes = readFileSync(output);
  const faults = await validationIssues(bytes);
  const { size, faceArea, openEdges } = await measureGltf(bytes);
  if (openEdges > 0 && parts.every(({ watertight }) => watertight))
    faults.push(`is called watertight, but has ${openEdges} open edges`);
  if (!native) return faults;

  const [x, z, y] = size.map((metres) => 1000 * metres);
  // The thickness of a flat sheet is compared with its diagonal, as it has no size of its own.
  const slack = (side: number): number => SIZE_TOLERANCE * Math.max(side, Math.hypot(...native.size) / 1000);
  if ([x, y, z].some((side, k) => Math.abs(side - native.size[k]) > slack(native.size[k]))) {
    faults.push(`measures ${[x, y, z].map((side) => side.toPrecision(5)).join(' × ')}, not ${native.size.join(' × ')}`);
  }
  const excess = (1e6 * faceArea) / native.area - 1;
  if (Math.abs(excess) > AREA_TOLERANCE) faults.push(`has an area that is off by ${(100 * excess).toFixed(1)}%`);

  const holes = parts.flatMap((part) => part.holes).length;
  const lostAFace = warnings.some((warning) => /\bfaces?\b/i.test(warning));
  if (native.facesOutsideSolids === 0 && holes > 0 && !lostAFace)
    faults.push(`is made of whole solids, but has ${holes} holes`);
  return faults;
}

/** What is no fault, but is worth a look. */
function notesOn({ error, parts = [], warnings = [] }: Entry): string[] {
  const holes = parts.flatMap((part) => part.holes);
  const tally = ['filled', 'skipped', 'failed'].map(
    (status) => `${holes.filter((hole) => hole.status === status).length} ${status}`,
  );
  return [
    ...(error ? [error] : []),
    ...(holes.length > 0 ? [`holes: ${tally.join(', ')}`] : []),
    ...warnings.slice(0, 2),
  ];
}
