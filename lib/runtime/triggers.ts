import { now } from '../core/clock';

// Timers and abort listeners without Node's limits, each of which prints a warning.

export type Cancel = () => void;

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** `time` is on the clock of `now()`. */
export function atTime(time: number, action: () => void): Cancel {
  let timer: NodeJS.Timeout | undefined;
  const arm = (): void => {
    const delay = Math.min(Math.max(time - now(), 0), LONGEST_TIMEOUT_MS);
    timer = setTimeout(() => (now() < time ? arm() : action()), Math.ceil(delay));
  };
  if (time < Infinity) arm();
  return () => clearTimeout(timer);
}

const waiting = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const action of waiting.get(this) ?? []) action();
}

/** Any number of calls may share a signal: it gets one listener. */
export function onAbort(signal: AbortSignal, action: () => void): Cancel {
  const actions = waiting.get(signal) ?? new Set();
  if (actions.size === 0) signal.addEventListener('abort', notify);
  waiting.set(signal, actions.add(action));
  return () => {
    actions.delete(action);
    if (actions.size === 0) signal.removeEventListener('abort', notify);
  };
}
