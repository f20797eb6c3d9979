import type { Stage } from './options.js';

/** Adds up the time from each stage's beginning to the next one's. */
export class Stopwatch {
  private readonly milliseconds: Record<Stage, number> = { kernel: 0, read: 0, mesh: 0, fill: 0, write: 0 };
  private stage: Stage = 'read';
  private since = performance.now();

  constructor(private readonly listener?: (stage: Stage) => void) {}

  readonly onStage = (stage: Stage): void => {
    this.lap();
    this.stage = stage;
    this.listener?.(stage);
  };

  seconds(): Record<Stage, number> {
    this.lap();
    const seconds = { ...this.milliseconds };
    for (const stage of Object.keys(seconds) as Stage[]) seconds[stage] = Math.round(seconds[stage]) / 1000;
    return seconds;
  }

  private lap(): void {
    const now = performance.now();
    this.milliseconds[this.stage] += now - this.since;
    this.since = now;
  }
}
