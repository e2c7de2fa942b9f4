import { now } from '../core/clock';

/** npm and other wrappers pass on a signal that the terminal has already sent, so one Ctrl-C can come twice. */
const ECHO_MS = 500;
const NUMBERS = { SIGINT: 2, SIGTERM: 15 };

/** Fires at the first of these signals. A later one ends the process on the spot. */
export function onInterrupt(signals: (keyof typeof NUMBERS)[] = ['SIGINT']): AbortSignal {
  const interruption = new AbortController();
  let firstAt: number | undefined;
  for (const signal of signals) {
    process.on(signal, () => {
      firstAt ??= now();
      if (now() - firstAt > ECHO_MS) process.exit(128 + NUMBERS[signal]);
      interruption.abort();
    });
  }
  return interruption.signal;
}
