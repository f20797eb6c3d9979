import type { ConvertOptions } from '@polypatch/convert';
import { statOf } from '../files/identity.js';
import type { Flags } from '../options.js';
import { compileOnce } from './compile.js';
import type { Job } from './plan.js';
import { defaultWorkerCount, Pool } from './pool.js';
import { type JobResult, runJob } from './run-job.js';
import type { Outcome } from './worker.js';

interface Listeners {
  onStart(job: Job): void;
  onResult(job: Job, result: JobResult): void;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Works through the jobs on a pool. If a signal cuts that short, its name is returned. */
export async function runQueue(
  jobs: Job[],
  flags: ConvertOptions & Pick<Flags, 'jobs' | 'timeout'>,
  listeners: Listeners,
): Promise<NodeJS.Signals | undefined> {
  if (jobs.length === 0) return undefined;
  const threads = flags.jobs ?? defaultWorkerCount();
  const size = Math.min(jobs.length, threads);
  // The threads that get no file of their own help with the parts of the others' files. By default one core is left to
  // V8's optimizer and collector, as a helper on that one gains nothing.
  const helpers = Math.max(0, Math.floor((flags.jobs ?? threads - 1) / size) - 1);
  const pool = new Pool(size);

  let signal: NodeJS.Signals | undefined;
  const stopped = new Promise<void>((resolve) => {
    for (const name of STOP_SIGNALS) process.once(name, () => resolve(void (signal = name)));
  });

  const wasmFor = compileOnce(jobs.reduce((bytes, job) => bytes + sizeOf(job), 0));
  const work = async ({ path, source }: Job): Promise<Outcome> => {
    // Compiling sets V8's flags. A thread that starts after that cannot use Node's own precompiled modules.
    await pool.started;
    const wasm = await wasmFor(path);
    // A closed pool would start a new worker.
    return signal
      ? { failure: { message: 'Stopped.' } }
      : pool.run({ path, source, helpers, options: { ...flags, wasm } }, flags.timeout);
  };

  // The lanes share one iterator, so each takes the next job when it is free.
  const queue = largestFirst(jobs).values();
  const lane = async (): Promise<void> => {
    for (const job of queue) {
      listeners.onStart(job);
      const result = await runJob(job, work);
      if (signal) return;
      listeners.onResult(job, result);
    }
  };
  await Promise.race([Promise.all(Array.from({ length: size }, lane)), stopped]);
  await pool.close();
  return signal;
}

const sizeOf = ({ path, source }: Job): number => source?.length ?? statOf(path)?.size ?? 0;

/** A large file that came last would leave the other workers idle. */
function largestFirst(jobs: Job[]): Job[] {
  const sized = jobs.map((job) => ({ job, size: sizeOf(job) }));
  return sized.sort((a, b) => b.size - a.size).map(({ job }) => job);
}
