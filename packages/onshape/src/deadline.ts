import { setTimeout as sleep } from 'node:timers/promises';
import { OnshapeError } from './errors.js';

const GROWTH = 1.5;
const LONGEST_WAIT_SECONDS = 15;
/** Timers count milliseconds in 31 bits. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The time allowed for one export or upload, with all its requests and waits. */
export class Deadline {
  /** Aborts when the time is up, or when the caller cancels. */
  readonly signal: AbortSignal;
  private readonly end: number;
  /** Held here because `AbortSignal.any` does not keep a timeout from being collected. */
  private readonly expiry: AbortSignal;

  constructor(
    private readonly seconds: number,
    private readonly cancel?: AbortSignal,
  ) {
    this.end = Date.now() + seconds * 1000;
    this.expiry = AbortSignal.timeout(Math.min(Math.ceil(seconds * 1000), LONGEST_TIMER_MS));
    this.signal = cancel ? AbortSignal.any([this.expiry, cancel]) : this.expiry;
  }

  get secondsLeft(): number {
    return (this.end - Date.now()) / 1000;
  }

  /** Throws the caller's reason for cancelling, or an error if the time is up. */
  check(): void {
    this.cancel?.throwIfAborted();
    if (this.expiry.aborted) throw new OnshapeError('timeout', `Onshape did not finish within ${this.seconds} s.`);
  }

  async wait(seconds: number): Promise<void> {
    await sleep(seconds * 1000, undefined, { signal: this.signal }).catch(() => this.check());
  }
}

/** The seconds to wait after so many earlier waits: each is half as long again, up to a limit. */
export const backoff = (first: number, earlierWaits: number): number =>
  Math.min(first * GROWTH ** earlierWaits, Math.max(first, LONGEST_WAIT_SECONDS));

/** The seconds that a `Retry-After` header asks for, as a count or as a date; 0 if it says nothing usable. */
export function retryAfter(header: string | null, now = Date.now()): number {
  if (!header) return 0;
  const seconds = /^[\d.]+$/.test(header) ? Number(header) : (Date.parse(header) - now) / 1000;
  return seconds > 0 ? seconds : 0;
}
