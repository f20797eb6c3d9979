import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export interface Cost {
  seconds: number;
  /** The peak resident size of the process, in millions of bytes. */
  megabytes: number;
}

export const COMMAND = join(import.meta.dirname, '../../apps/exporter/dist/main.js');

/** Scripts that are timed as whole processes. They are plain JavaScript, so that no compiler runs with them. */
export const subject = (name: string): string => join(import.meta.dirname, 'subjects', name);

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

export const medianCost = (costs: Cost[]): Cost => ({
  seconds: median(costs.map(({ seconds }) => seconds)),
  megabytes: median(costs.map(({ megabytes }) => megabytes)),
});

/** Lets the contestants take turns, so that a change in the machine's load falls on all alike. */
export function interleave<Sample>(runs: number, ...contestants: (() => Sample)[]): Sample[][] {
  const rounds = Array.from({ length: runs }, () => contestants.map((contestant) => contestant()));
  return contestants.map((_, index) => rounds.map((round) => round[index]));
}

export function secondsOf(work: () => unknown): number {
  const started = performance.now();
  work();
  return (performance.now() - started) / 1000;
}

/** Runs Node from its start to its exit. `statuses` are the exit statuses that count as work done. */
export function runProcess(args: string[], statuses = [0]): Cost & { stdout: string } {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', subject('peak-memory.cjs'), ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - started) / 1000;
  const [, stdout, stderr, peak] = output.map(String);
  if (!statuses.includes(status ?? -1)) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return { seconds, megabytes: Number(peak) / 1e6, stdout };
}
