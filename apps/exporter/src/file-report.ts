import type { Report } from '@polypatch/convert';
import { EXIT } from './exit-status.js';
import { writeWhole } from './files/write.js';
import type { Flags } from './options.js';
import { printableJson } from './terminal/print.js';

/** An entry of the report's `files`. It has an `output` only if that file is there. */
export type FileReport = { input: string; output?: string } & (
  Report | { status: 'failed'; error: string } | { status: 'skipped' }
);

/** Sends the report where `--report` and `--json` ask. */
export function deliverReport(files: FileReport[], { report, json }: Flags): void {
  if (!json && report === undefined) return;
  const text = printableJson({ version: 1, files });
  if (json) process.stdout.write(text);
  if (report !== undefined) writeWhole(report, text);
}

export function exitStatusOf(files: FileReport[]): number {
  if (files.some(({ status }) => status === 'failed')) return EXIT.failed;
  return files.some(({ status, output }) => status === 'incomplete' && output) ? EXIT.incomplete : EXIT.done;
}
