import { now } from '../core/clock';
import { report } from './terminal';

const WIDTH = 24;
const REDRAW_MS = 1000;

/** Counts finished files on one line of standard error, if that is a terminal. */
export class ProgressBar {
  done = 0;
  private readonly shown = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private readonly began = now();
  private readonly timer = setInterval(() => this.draw(), REDRAW_MS).unref();

  constructor(private readonly total: number) {
    this.draw();
  }

  advance(): void {
    this.done++;
    this.draw();
  }

  say(line: string): void {
    this.clear();
    report(line);
    this.draw();
  }

  clear(): void {
    if (this.shown) process.stderr.write('\r\x1b[K');
  }

  end(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(): void {
    if (!this.shown) return;
    const bar = '#'.repeat(Math.floor((WIDTH * this.done) / this.total)).padEnd(WIDTH, '-');
    const line = `[${bar}] ${this.done}/${this.total}  ${Math.floor((now() - this.began) / 1000)} s`;
    this.clear();
    // A line that wraps cannot be cleared.
    process.stderr.write(line.slice(0, (process.stderr.columns || 80) - 1));
  }
}
