import { now } from '../core/clock';
import type { Progress } from '../core/types';
import { isTerminal } from './stdio';
import { printable, rounded } from './terminal';

const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** Runs `task` under a line that shows its bounds and its time, if standard error is a terminal. */
export async function withProgressLine<T>(
  task: (onProgress?: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  if (!isTerminal('stderr') || process.env.TERM === 'dumb') return task();
  const { stderr } = process;
  const started = now();
  let state = 'starting';
  const timer = setInterval(() => {
    const line = `${((now() - started) / 1000).toFixed(1)} s  ${state}`;
    // A line that wraps cannot be cleared.
    stderr.write(CLEAR_LINE + printable(line).slice(0, (stderr.columns || 80) - 1));
  }, REDRAW_MS);
  try {
    return await task(({ phase, lowerBound, upperBound }) => {
      state = `best ${rounded(upperBound)}, at least ${rounded(lowerBound)}  (${phase})`;
    });
  } finally {
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  }
}
