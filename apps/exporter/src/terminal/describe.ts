/** Reports, in words. */
import type { HoleReport, Report } from '@polypatch/convert';
import type { FileReport } from '../file-report.js';
import { counted } from './print.js';

/** The rest are in the report. */
const MAX_NOTES = 5;

const STATUSES = ['filled', 'skipped', 'failed'] as const;

/** What became of a file: a line, and under it whatever needs a look. */
export function describeFile(file: FileReport): string[] {
  if (file.status === 'failed') return [`polypatch: ${file.input}: ${file.error}`];
  if (file.status === 'skipped') return [`${file.input}: skipped, as ${file.output} is there`];

  const seconds = Object.values(file.seconds ?? {}).reduce((sum, value) => sum + value, 0);
  const route = file.output === undefined ? file.input : `${file.input} -> ${file.output}`;
  const failures = holesOf(file).filter(withStatus('failed'));
  const notes = [
    ...failures.map(({ id, reason }) => `  hole ${id} failed: ${reason}`),
    ...file.warnings.map((warning) => `  warning: ${warning}`),
  ];
  const more = notes.length > MAX_NOTES ? [`  and ${notes.length - MAX_NOTES} more: see --report`] : [];
  return [`${route}: ${describeOutcome(file)} (${seconds.toFixed(1)} s)`, ...notes.slice(0, MAX_NOTES), ...more];
}

/** Such as `3 holes filled (2 planar, 1 coons), 1 rim left open; not watertight`. */
function describeOutcome(report: Report): string {
  const [filled, skipped, failed] = STATUSES.map((status) => holesOf(report).filter(withStatus(status)));
  const [replaced, closed] = [filled.filter(isFace), filled.filter((hole) => !isFace(hole))];
  const kept = skipped.filter(isFace).length;
  const rims = skipped.filter((hole) => hole.rim && !isFace(hole)).length;
  const outcome = clauses(
    [replaced.length, 'face', `replaced (${describeMethods(replaced)})`],
    [kept, 'face', 'kept'],
    [closed.length, 'hole', `filled (${describeMethods(closed)})`],
    [failed.length, 'hole', 'failed'],
    [skipped.length - kept - rims, 'hole', 'skipped'],
    [rims, 'rim', 'left open'],
  );
  return `${outcome || 'no holes'}; ${describeClosure(report)}`;
}

function describeMethods(holes: HoleReport[]): string {
  const counts = new Map<string | undefined, number>();
  for (const { method } of holes) counts.set(method, (counts.get(method) ?? 0) + 1);
  return [...counts].map(([method, count]) => (counts.size === 1 ? method : `${count} ${method}`)).join(', ');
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
  const filled = files.flatMap((file) => ('parts' in file ? holesOf(file) : [])).filter(withStatus('filled'));
  const faces = filled.filter(isFace).length;
  const work = clauses([filled.length - faces, 'hole', 'filled'], [faces, 'face', 'replaced']) || 'no holes filled';
  return `${counted(total, 'file')} in ${seconds.toFixed(1)} s: ${tally.join(', ')}; ${work}`;
}

const holesOf = ({ parts }: Report): HoleReport[] => parts.flatMap(({ holes }) => holes);

const withStatus = (status: HoleReport['status']) => (hole: HoleReport) => hole.status === status;

const isFace = ({ face }: HoleReport): boolean => face !== undefined;

/** Leaves out what there is none of. */
const clauses = (...tallies: [count: number, noun: string, verb: string][]): string =>
  tallies.flatMap(([count, noun, verb]) => (count > 0 ? `${counted(count, noun)} ${verb}` : [])).join(', ');
