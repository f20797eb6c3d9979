/** What became of a file, in words. */
import type { HoleReport, Report } from '@polypatch/convert';
import type { Feature } from '@polypatch/core';
import { tally } from '@polypatch/core/internal';
import type { FileReport } from '../report/batch-report.js';
import { describeFeature, describeFill, kindOf } from './fills.js';
import { counted } from './print.js';

/** The rest are in the report. */
const MAX_NOTES = 5;

/** A line, and under it whatever needs a look, and then the surfaces that were recovered. */
export function describeFile(file: FileReport): string[] {
  if (file.status === 'failed') return [`polypatch: ${file.input}: ${file.error}`];
  if (file.status === 'skipped') return [`${file.input}: skipped, as ${file.output} is there`];

  const seconds = file.seconds && Object.values(file.seconds).reduce((sum, value) => sum + value, 0);
  const time = seconds === undefined ? '' : ` (${seconds.toFixed(1)} s)`;
  const route = file.output === undefined ? file.input : `${file.input} -> ${file.output}`;
  const notes = [...notesOf(file), ...holesOf(file).filter(isRecovered).map(noteOnFill)];
  const shown =
    notes.length > MAX_NOTES
      ? [...notes.slice(0, MAX_NOTES), `and ${notes.length - MAX_NOTES} more: see --report`]
      : notes;
  return [`${route}: ${describeOutcome(file)}${time}`, ...shown.map((note) => `  ${note}`)];
}

/** What a person should look at, the worst first. */
export function notesOf(report: Report): string[] {
  const holes = holesOf(report);
  return [
    ...holes.filter(withStatus('failed')).map((hole) => `${kindOf(hole)} ${hole.id} failed: ${hole.reason}`),
    ...featuresOf(report, 'kept').map((feature) => `${describeFeature(feature)} was kept: ${feature.reason}`),
    ...report.warnings.map((warning) => `warning: ${warning}`),
    ...holes.filter(({ confidence }) => confidence === 'likely').map(noteOnFill),
  ];
}

/** Such as `3 holes filled (2 planar, 1 coons), 1 rim left open; not watertight`. */
function describeOutcome(report: Report): string {
  const [faces, openings] = [holesOf(report).filter(isFace), holesOf(report).filter((hole) => !isFace(hole))];
  const count = (kind: string, status: HoleReport['status']): number =>
    openings.filter((hole) => hole.status === status && kindOf(hole) === kind).length;
  const replaced = faces.filter(withStatus('filled'));
  const filled = openings.filter((hole) => hole.status === 'filled' && hole.kind !== 'crack');
  const removed = featuresOf(report, 'removed');
  const outcome = clauses(
    [removed.filter(({ kind }) => kind !== 'faces').length, 'hole', 'plugged'],
    [removed.flatMap(({ kind, faces }) => (kind === 'faces' ? faces : [])).length, 'face', 'removed'],
    [featuresOf(report, 'kept').length, 'feature', 'kept'],
    [replaced.length, 'face', `replaced (${describeMethods(replaced)})`],
    [faces.filter(withStatus('skipped')).length, 'face', 'kept'],
    [filled.length, 'hole', `filled (${describeMethods(filled)})`],
    [count('crack', 'filled'), 'crack', 'closed'],
    [report.parts.flatMap(({ duplicates = [] }) => duplicates).length, 'duplicate face', 'left out'],
    [holesOf(report).filter(withStatus('failed')).length, 'hole', 'failed'],
    [count('hole', 'skipped'), 'hole', 'skipped'],
    ...['crack', 'rim', 'window', 'junction'].map((kind): Clause => [count(kind, 'skipped'), kind, 'left open']),
  );
  const isMesh = report.parts.every(({ valid }) => valid === undefined);
  const hidden = clauses([
    report.hidden ?? 0,
    'hidden item',
    `${isMesh ? 'left out' : 'left as found'} (see --hidden)`,
  ]);
  return [outcome || 'no holes', describeClosure(report), hidden].filter(Boolean).join('; ');
}

function describeMethods(holes: HoleReport[]): string {
  const counts = tally(holes.map(({ method }) => method));
  return counts.map(([method, count]) => (counts.length === 1 ? method : `${count} ${method}`)).join(', ');
}

/** A part that is only a piece of a body is judged with that body. */
function describeClosure({ parts, bodies = [] }: Report): string {
  const pieces = new Set(bodies.flatMap((body) => body.parts));
  const wholes = [...parts.filter((_, index) => !pieces.has(index)), ...bodies];
  const closed = wholes.filter(({ watertight }) => watertight).length;
  if (wholes.length === 1) return closed === 1 ? 'watertight' : 'not watertight';
  const noun = bodies.length > 0 ? 'bodies' : 'parts';
  return `${closed === wholes.length ? 'all' : `${closed} of`} ${wholes.length} ${noun} watertight`;
}

/** The closing line of a batch. */
export function describeBatch(files: FileReport[], total: number, seconds?: number): string {
  const statuses = (['ok', 'incomplete', 'failed', 'skipped'] as const).flatMap((status) => {
    const count = files.filter((file) => file.status === status).length;
    return count > 0 || status === 'ok' ? [`${count} ${status}`] : [];
  });
  if (files.length < total) statuses.push(`${total - files.length} not done`);
  const reports = files.flatMap((file) => ('parts' in file ? [file] : []));
  const filled = reports.flatMap(holesOf).filter(withStatus('filled'));
  const faces = filled.filter(isFace).length;
  const cracks = filled.filter(({ kind }) => kind === 'crack').length;
  const work = clauses(
    [filled.length - faces - cracks, 'hole', 'filled'],
    [cracks, 'crack', 'closed'],
    [faces, 'face', 'replaced'],
    [reports.flatMap((report) => featuresOf(report, 'removed')).length, 'feature', 'removed'],
  );
  const time = seconds === undefined ? '' : ` in ${seconds.toFixed(1)} s`;
  return `${counted(total, 'file')}${time}: ${statuses.join(', ')}; ${work || 'no holes filled'}`;
}

const holesOf = ({ parts }: Report): HoleReport[] => parts.flatMap(({ holes }) => holes);

const featuresOf = ({ parts }: Report, wanted: Feature['status']): Feature[] =>
  parts.flatMap(({ features = [] }) => features).filter(({ status }) => status === wanted);

const withStatus = (status: HoleReport['status']) => (hole: HoleReport) => hole.status === status;

const isFace = ({ face }: HoleReport): boolean => face !== undefined;

/** "Planar" says it all, and fills that are only `likely` are among the notes already. */
const isRecovered = ({ status, method, surfaces = [], confidence }: HoleReport): boolean =>
  status === 'filled' &&
  method !== 'planar' &&
  confidence !== 'likely' &&
  surfaces.some(({ type }) => type !== 'freeform');

const noteOnFill = (hole: HoleReport): string => `${kindOf(hole)} ${hole.id}: ${describeFill(hole)}`;

type Clause = [count: number, noun: string, verb: string];

/** Leaves out what there is none of. */
const clauses = (...all: Clause[]): string =>
  all.flatMap(([count, noun, verb]) => (count > 0 ? `${counted(count, noun)} ${verb}` : [])).join(', ');
