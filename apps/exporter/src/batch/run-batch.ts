import { constants } from 'node:os';
import { EXIT } from '../exit-status.js';
import { deliverReport, exitStatusOf, type FileReport } from '../file-report.js';
import { assertWritable } from '../files/write.js';
import type { Flags } from '../options.js';
import { describeBatch, describeFile } from '../terminal/describe.js';
import { listFile } from '../terminal/listing.js';
import { printLines } from '../terminal/print.js';
import { Progress } from '../terminal/progress.js';
import { type Job, planBatch } from './plan.js';
import { isDone, type JobResult } from './run-job.js';
import { runQueue } from './run-queue.js';

/** Runs `fill`, `resurface` or `inspect` on files and folders, and gives the exit status. */
export async function runBatch(paths: string[], flags: Flags, { writes }: { writes: boolean }): Promise<number> {
  const { jobs, format } = planBatch(paths, flags, writes);
  if (flags.report !== undefined) assertWritable(flags.report);

  const progress = new Progress(jobs.length, Boolean(flags.quiet));
  const results = new Map<Job, JobResult>();
  const onResult = (job: Job, result: JobResult): void => {
    results.set(job, result);
    progress.finish(job.path);
    show(result.file, progress, flags, jobs.length);
  };
  for (const job of flags.skipExisting ? jobs.filter(isDone) : []) {
    onResult(job, { file: { input: job.path, output: job.output, status: 'skipped' } });
  }

  const queue = jobs.filter((job) => !results.has(job));
  const signal = await runQueue(queue, { ...flags, format }, { onStart: (job) => progress.begin(job.path), onResult });
  progress.stop();

  const files = jobs.flatMap((job) => results.get(job)?.file ?? []);
  if (!flags.quiet && writes && jobs.length !== 1) {
    printLines(process.stderr, [describeBatch(files, jobs.length, progress.seconds)]);
  }
  if (signal) printLines(process.stderr, [writes ? 'Stopped. Add --skip-existing to go on from here.' : 'Stopped.']);
  deliverReport(files, flags);

  if (signal) return 128 + constants.signals[signal];
  return jobs.length === 1 && results.get(jobs[0])?.isUsage ? EXIT.usage : exitStatusOf(files);
}

function show(file: FileReport, progress: Progress, { quiet, json }: Flags, total: number): void {
  if ('parts' in file && file.output === undefined) {
    if (!json) progress.print(process.stdout, listFile(file.input, file));
    return;
  }
  // In a batch, the summary counts the files that were skipped.
  const isNews = file.status !== 'skipped' || total === 1;
  if (file.status === 'failed' || (isNews && !quiet)) progress.print(process.stderr, describeFile(file));
}
