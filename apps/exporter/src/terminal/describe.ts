/** Reports, in words. */
import type { HoleReport, Report } from '@polypatch/convert';
import type { FileReport } from '../file-report.js';
import { counted } from './print.js';

/** The rest are in the report. */
const MAX_NOTES = 5;

/** What became of a file: a line, and under it whatever needs a look. */
export function describeFile(file: FileReport): string[] {
  if (file.status === 'failed') return [`polypatch: ${file.input}: ${file.error}`];
  if (file.status === 'skipped') return [`${file.input}: skipped, as ${file.output} is there`];

  const seconds = Object.values(file.seconds ?? {}).reduce((sum, value) => sum + value, 0);
  const route = file.output === undefined ? file.input : `${file.input} -> ${file.output}`;
  const failures = holesOf(file).filter(({ status }) => status === 'failed');
  const notes = [
    ...failures.map(({ id, reason }) => `  hole ${id} failed: ${reason}`),
    ...file.warnings.map((warning) => `  warning: ${warning}`),
  ];
  const more = notes.length > MAX_NOTES ? [`  and ${notes.length - MAX_NOTES} more: see --report`] : [];
  return [`${route}: ${describeOutcome(file)} (${seconds.toFixed(1)} s)`, ...notes.slice(0, MAX_NOTES), ...more];
}

/** Such as `3 holes filled (2 planar, 1 coons), 1 rim left open; not watertight`. */
function describeOutcome(report: Report): string {
  const holes = holesOf(report);
  const faces = holes.filter(({ face }) => face !== undefined);
  const openings = holes.filter(({ face }) => face === undefined);
  const left = openings.filter(({ status }) => status === 'skipped');
  const clauses = [
    describeFilled(faces, 'face', 'replaced'),
    clause(
      faces.filter(({ status }) => status === 'skipped'),
      'face',
      'kept',
    ),
    describeFilled(openings, 'hole', 'filled'),
    clause(
      holes.filter(({ status }) => status === 'failed'),
      'hole',
      'failed',
    ),
    clause(
      left.filter(({ rim }) => !rim),
      'hole',
      'skipped',
    ),
    clause(
      left.filter(({ rim }) => rim),
      'rim',
      'left open',
    ),
  ];
  return `${clauses.filter(Boolean).join(', ') || 'no holes'}; ${describeClosure(report)}`;
}

function describeFilled(holes: HoleReport[], noun: string, verb: string): string {
  const filled = holes.filter(({ status }) => status === 'filled');
  const counts = new Map<string | undefined, number>();
  for (const { method } of filled) counts.set(method, (counts.get(method) ?? 0) + 1);
  const methods = [...counts].map(([method, count]) => (counts.size === 1 ? method : `${count} ${method}`));
  return filled.length === 0 ? '' : `${clause(filled, noun, verb)} (${methods.join(', ')})`;
}

function describeClosure({ parts }: Report): string {
  const closed = parts.filter(({ watertight }) => watertight).length;
  if (parts.length === 1) return closed === 1 ? 'watertight' : 'not watertight';
  return `${closed === parts.length ? 'all' : `${closed} of`} ${parts.length} parts watertight`;
}

/** The closing line of a batch. */
export function describeBatch(files: FileReport[], total: number, seconds: number): string {
  const tally = (['ok', 'incomplete', 'failed', 'skipped'] as const).flatMap((status) => {
    const count = files.filter((file) => file.status === status).length;
    return count > 0 || status === 'ok' ? [`${count} ${status}`] : [];
  });
  if (files.length < total) tally.push(`${total - files.length} not done`);
  const holes = files.flatMap((file) => ('parts' in file ? holesOf(file) : []));
  const filled = holes.filter(({ status }) => status === 'filled').length;
  return `${counted(total, 'file')} in ${seconds.toFixed(1)} s: ${tally.join(', ')}; ${counted(filled, 'hole')} filled`;
}

const holesOf = ({ parts }: Report): HoleReport[] => parts.flatMap(({ holes }) => holes);

const clause = ({ length }: HoleReport[], noun: string, verb: string): string =>
  length === 0 ? '' : `${counted(length, noun)} ${verb}`;
