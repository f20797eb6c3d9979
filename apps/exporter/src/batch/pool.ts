import { availableParallelism, totalmem } from 'node:os';
import { Piscina } from 'piscina';
import { failureOf } from '../failure.js';
import type { Outcome, Task } from './worker.js';

/** A worker needs about 300 MB for a usual file. This leaves room for large ones, and for other programs. */
const BYTES_PER_WORKER = 2 ** 30;

/** OpenCascade recurses deeply on large files. */
const STACK_MEGABYTES = 16;

/** As many workers as there are cores, as far as the memory of the machine or the container allows. */
export function defaultWorkerCount(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / BYTES_PER_WORKER)));
}

/** Worker threads. One that crashes, runs out of memory or overruns its time costs its file, and is replaced. */
export class Pool {
  private readonly piscina: Piscina<Task, Outcome>;

  constructor(size: number, script = new URL('worker.js', import.meta.url)) {
    this.piscina = new Piscina({
      filename: script.href,
      minThreads: size,
      maxThreads: size,
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
      recordTiming: false,
    });
    // A worker that dies between two files has cost nothing.
    this.piscina.on('error', () => {});
  }

  /** The time runs from this call, so make no more calls at once than there are workers. */
  async run(task: Task, timeoutSeconds?: number): Promise<Outcome> {
    const signal = timeoutSeconds === undefined ? undefined : AbortSignal.timeout(Math.ceil(1000 * timeoutSeconds));
    try {
      return await this.piscina.run(task, { signal });
    } catch (error) {
      if (!signal?.aborted) return { failure: failureOf(error) };
      return {
        failure: { message: `Timed out after ${timeoutSeconds} s. Try a longer --timeout, or a coarser --tolerance.` },
      };
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
