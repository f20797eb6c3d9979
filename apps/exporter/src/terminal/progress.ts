import { basename } from 'node:path';
import { printable, printLines } from './print.js';

const REDRAW_MILLISECONDS = 250;
const BAR_WIDTH = 20;

const CLEAR_LINE = '\r\x1b[K';
/** The terminal cuts the line itself, as only it knows how wide the characters of a name are. */
const unwrapped = (text: string): string => `\x1b[?7l${text}\x1b[?7h`;

/** On a terminal, keeps a line of progress under the messages. In a pipe there are only the messages. */
export class Progress {
  private readonly started = performance.now();
  private readonly running = new Set<string>();
  private done = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly total: number,
    quiet: boolean,
  ) {
    if (!quiet && process.stderr.isTTY && process.env.TERM !== 'dumb') {
      this.timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS);
    }
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  begin(input: string): void {
    this.running.add(input);
  }

  finish(input: string): void {
    this.running.delete(input);
    this.done++;
  }

  print(stream: NodeJS.WritableStream, lines: string[]): void {
    if (this.timer) process.stderr.write(CLEAR_LINE);
    printLines(stream, lines);
    this.draw();
  }

  stop(): void {
    if (this.timer) process.stderr.write(CLEAR_LINE);
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private draw(): void {
    if (!this.timer) return;
    const bar = '='.repeat(Math.floor((BAR_WIDTH * this.done) / this.total)).padEnd(BAR_WIDTH);
    const count = this.total > 1 ? `[${bar}] ${this.done}/${this.total}  ` : '';
    const names = [...this.running].map((input) => basename(input)).join(', ');
    process.stderr.write(CLEAR_LINE + unwrapped(`${count}${Math.floor(this.seconds)} s  ${printable(names)}`));
  }
}
