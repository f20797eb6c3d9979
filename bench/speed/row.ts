export interface Setting {
  folder: string;
  /** The STEP files in the folder. */
  files: string[];
  /** The one of them that is timed alone. */
  file: string;
  /** How often to run a contestant that takes seconds. */
  runs: number;
  /** An empty folder for outputs. */
  scratch: string;
}

export interface Row {
  work: string;
  ours: string;
  beside: string;
  result: string;
  /** Absent for a row that only informs. */
  target?: [text: string, met: boolean];
}

export type Benchmark = (setting: Setting) => Promise<Row[]> | Row[];

const rounded = (value: number): string => String(Number(value.toPrecision(3)));

export function duration(seconds: number): string {
  if (seconds >= 1) return `${rounded(seconds)} s`;
  return seconds >= 1e-3 ? `${rounded(seconds * 1e3)} ms` : `${rounded(seconds * 1e6)} µs`;
}

export const times = (ratio: number): string => `${rounded(ratio)}×`;

export const cost = ({ seconds, megabytes }: { seconds: number; megabytes: number }): string =>
  `${duration(seconds)}, ${Math.round(megabytes)} MB`;

export function formatTable(rows: Row[]): string {
  const cells = rows.map(({ work, ours, beside, result, target }) => {
    const verdict = target ? [target[0], target[1] ? 'yes' : '**no**'] : ['', ''];
    return [work, ours, beside, result, ...verdict];
  });
  const headings = ['Work', 'polypatch', 'Beside', 'Result', 'Target', 'Met'];
  return [headings, headings.map(() => '---'), ...cells].map((line) => `| ${line.join(' | ')} |`).join('\n');
}
