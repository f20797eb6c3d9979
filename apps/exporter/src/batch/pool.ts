import { once } from 'node:events';
import { availableParallelism, totalmem } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { PolypatchError } from '@polypatch/core';
import { Piscina } from 'piscina';
import { failureOf } from '../failure.js';
import { TimeLimit } from './time-limit.js';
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
  /** Settles when the first workers have started, or failed to. */
  readonly started: Promise<unknown>;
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
    this.started = Promise.allSettled(this.piscina.threads.map((thread) => once(thread, 'online')));
  }

  async run(task: Task, timeoutSeconds?: number): Promise<Outcome> {
    try {
      return await (timeoutSeconds === undefined ? this.piscina.run(task) : this.runWithin(task, timeoutSeconds));
    } catch (error) {
      return { failure: failureOf(error) };
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }

  private async runWithin(task: Task, seconds: number): Promise<Outcome> {
    const limit = new TimeLimit(seconds);
    const { port1, port2: stages } = new MessageChannel();
    port1.on('message', limit.onStage);
    try {
      return await this.piscina.run({ ...task, stages }, { signal: limit.signal, transferList: [stages] });
    } catch (error) {
      if (!limit.signal.aborted) throw error;
      throw new PolypatchError(`Timed out after ${seconds} s. Try a longer --timeout, or a coarser --tolerance.`);
    } finally {
      port1.removeAllListeners().close();
      limit.pause();
    }
  }
}
