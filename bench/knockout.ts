/**
 * Takes faces out of every solid in a folder, fills the holes, and compares the patches with what was there. Every
 * second case still claims to be a solid. With --resurface, replaces all faces of each solid instead.
 *
 *     pnpm knockout FOLDER [--cases 3] [--only TEXT] [--resurface] [--verbose]
 */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Model, type Part, PolypatchError, fillHoles, resurface } from '@polypatch/core';
import { loadKernel, readModel } from '@polypatch/occt';
import { allTriangles, openEdgeCount } from '@polypatch/testing/mesh';
import { KINDS, casesOf, without } from './knockout/cases.js';
import { GRADES, judge } from './knockout/judge.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    resurface: { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});
if (positionals.length !== 1) throw new Error('Give one folder of STEP, IGES or BREP solids.');

const modelOf = (part: Part): Model => ({ parts: [part], roots: [], unit: 'mm', warnings: [] });

/** The whole part with the most faces in each file, pointing outward. */
async function* solidsIn(folder: string): AsyncIterable<[name: string, solid: Part]> {
  const kernel = await loadKernel();
  for (const name of readdirSync(folder).sort()) {
    if (!/\.(ste?p|ige?s|brep)$/i.test(name) || !name.match(flags.only)) continue;
    try {
      const model = readModel(kernel, readFileSync(join(folder, name)), { tolerance: '0.05%', curves: 'all' });
      const whole = fillHoles(model, { holes: 'none' }).parts.filter(({ watertight }) => watertight);
      const [solid] = whole.sort((a, b) => b.faces.length - a.faces.length);
      if (solid) yield [name, { ...solid, faces: solid.faces.map((face) => ({ ...face, turned: undefined })) }];
    } catch (error) {
      if (!(error instanceof PolypatchError)) throw error;
      console.error(`${name} is left out: ${error.message}`);
    }
  }
}

async function knockOut(folder: string): Promise<void> {
  const results: { kind: string; rank: number }[] = [];
  let [solids, passedOff] = [0, 0];
  for await (const [name, solid] of solidsIn(folder)) {
    solids++;
    for (const { kind, removed } of casesOf(solid, Number(flags.cases))) {
      const [filled] = fillHoles(modelOf(without(solid, removed, results.length % 2 === 0))).parts;
      const { grade, remark } = judge(filled, removed, solid.tolerance ?? 0);
      results.push({ kind, rank: GRADES.indexOf(grade) });
      if (grade === 'unsound' && filled.holes.length > 0 && filled.holes.every(({ status }) => status === 'filled'))
        passedOff++;
      if (!flags.verbose || grade === 'near' || grade === 'exact') continue;
      const outcomes = filled.holes.map(({ method, reason }) => reason ?? method).join('; ');
      console.log(`${name}, ${kind} ${removed.map(({ id }) => id).join('+')}: ${remark} (${outcomes})`);
    }
  }

  console.log('| Removed | Cases | Sound | Near | Exact |\n|---|--:|--:|--:|--:|');
  for (const kind of [...KINDS, 'all']) {
    const ofKind = results.filter((result) => kind === 'all' || result.kind === kind);
    console.log(
      `| ${kind} | ${GRADES.map((_, least) => ofKind.filter(({ rank }) => rank >= least).length).join(' | ')} |`,
    );
  }
  console.log(`\n${solids} solids. Unsound although reported as filled: ${passedOff}.`);
}

async function resurfaceAll(folder: string): Promise<void> {
  let [solids, closed, faces, kept] = [0, 0, 0, 0];
  for await (const [name, solid] of solidsIn(folder)) {
    const [part] = resurface(modelOf(solid)).parts;
    const isClosed = openEdgeCount(allTriangles(part)) === 0;
    [solids, closed] = [solids + 1, closed + Number(isClosed)];
    [faces, kept] = [faces + solid.faces.length, kept + part.faces.length];
    if (flags.verbose)
      console.log(`${name}: ${isClosed ? 'closed' : 'open'}, ${part.faces.length} of ${solid.faces.length} faces kept`);
  }
  console.log(`${closed} of ${solids} solids stay closed; ${faces - kept} of ${faces} faces are replaced.`);
}

await (flags.resurface ? resurfaceAll : knockOut)(positionals[0]);
