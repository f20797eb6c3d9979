import type { Stage } from '@polypatch/convert';

/** A file's time. It does not run while a worker or its kernel starts, which is no fault of the file. */
export class TimeLimit {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private remaining: number;
  private running?: { since: number; timer: NodeJS.Timeout };

  constructor(seconds: number) {
    this.remaining = 1000 * seconds;
  }

  readonly onStage = (stage: Stage): void => {
    this.pause();
    if (stage === 'kernel') return;
    const timer = setTimeout(() => this.controller.abort(), Math.max(0, this.remaining));
    this.running = { since: performance.now(), timer };
  };

  pause(): void {
    if (!this.running) return;
    clearTimeout(this.running.timer);
    this.remaining -= performance.now() - this.running.since;
    this.running = undefined;
  }
}
