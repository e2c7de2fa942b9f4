import { constants } from 'node:os';

/** npm and other wrappers pass on a signal that the terminal has already sent, so one Ctrl-C can come twice. */
const ECHO_MS = 500;

/** Fires at the first of these signals. A later one ends the process on the spot. */
export function onInterrupt(signals: NodeJS.Signals[] = ['SIGINT']): AbortSignal {
  const interruption = new AbortController();
  let firstAt: number | undefined;
  for (const signal of signals) {
    process.on(signal, () => {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MS) process.exit(128 + constants.signals[signal]);
      interruption.abort();
    });
  }
  return interruption.signal;
}
