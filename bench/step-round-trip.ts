/**
 * Fills every STEP, IGES or BREP file of a folder, writes it as STEP, and has a second kernel read that with the plain
 * STEP reader. A file passes if it comes back as one valid solid without free edges, within 1% of the report's volume.
 *
 *     npx tsx bench/step-round-trip.ts FOLDER [--only TEXT] [--tolerance 0.05%] [--resurface] [--keep FOLDER]
 */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { fillHoles, type Length, resurface } from '@polypatch/core';
import { loadKernel, readModel, writeSolids } from '@polypatch/occt';
import { measureStep } from '@polypatch/testing/solids';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    tolerance: { type: 'string' },
    resurface: { type: 'boolean' },
    keep: { type: 'string' },
  },
});
if (folders.length !== 1) throw new Error('Give one folder of models with holes.');

const tolerance = (flags.tolerance && (Number(flags.tolerance) || flags.tolerance)) as Length | undefined;
const read = { tolerance, curves: flags.resurface ? 'all' : 'free' } as const;
const [writer, reader] = [await loadKernel(), await loadKernel()];
const names = readdirSync(folders[0]).filter((name) => /\.(ste?p|ige?s|brep)$/i.test(name) && name.match(flags.only));
const fitShares: number[] = [];
const tally = { passed: 0, reported: 0, unreported: 0, falseAlarms: 0, seconds: 0 };

for (const name of names) {
  const { faults, warnings, claimed } = roundTrip(name);
  if (faults.length === 0) tally.passed++;
  if (faults.length === 0 && !claimed) tally.falseAlarms++;
  if (faults.length > 0) tally[claimed ? 'unreported' : 'reported']++;
  if (faults.length + warnings.length > 0)
    console.log(`${name}: ${faults.join(', ') || 'passes'}. ${warnings.join(' ')}`);
}

fitShares.sort((a, b) => a - b);
const share = (quantile: number): string => fitShares[Math.round(quantile * (fitShares.length - 1))]?.toFixed(2);
console.log(`
${tally.passed} of ${names.length} pass, of which ${tally.falseAlarms} got a warning all the same.
Of the rest, ${tally.reported} were reported as open, invalid or off in volume, and ${tally.unreported} were not.
Fit error as a share of the tolerance: median ${share(0.5)}, 95th percentile ${share(0.95)}, largest ${share(1)}.
Writing took ${(tally.seconds / names.length).toFixed(2)} s a file.`);

/** `claimed` is whether polypatch itself took the result for a valid solid, and had no warning. */
function roundTrip(name: string): { faults: string[]; warnings: string[]; claimed: boolean } {
  try {
    const source = readFileSync(join(folders[0], name));
    const model = (flags.resurface ? resurface : fillHoles)(readModel(writer, source, read));
    const start = performance.now();
    const { bytes, valid, fitErrors, warnings } = writeSolids(writer, source, model, { read });
    tally.seconds += (performance.now() - start) / 1000;
    for (const part of model.parts) {
      for (const { id } of part.holes) if (id in fitErrors) fitShares.push(fitErrors[id] / (part.tolerance ?? NaN));
    }
    if (flags.keep) {
      mkdirSync(flags.keep, { recursive: true });
      writeFileSync(join(flags.keep, `${parse(name).name}.step`), bytes);
    }

    const found = measureStep(reader, bytes);
    const volume = model.parts.reduce((sum, part) => sum + (part.volume ?? NaN), 0);
    const excess = found.volume / volume - 1;
    const faults = [
      found.solids !== 1 && `${found.solids} solids`,
      !found.valid && 'invalid',
      found.freeEdges > 0 && `${found.freeEdges} free edges`,
      !(Math.abs(excess) <= 0.01) && (volume ? `volume off by ${(100 * excess).toFixed(2)}%` : 'mesh not watertight'),
    ];
    return {
      faults: faults.filter((fault) => fault !== false),
      warnings,
      claimed: valid && volume > 0 && warnings.length === 0,
    };
  } catch (error) {
    return { faults: [String(error)], warnings: [], claimed: false };
  }
}
