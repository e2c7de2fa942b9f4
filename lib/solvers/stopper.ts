import { now } from '../core/clock';

/** Tells long work when to end. */
export interface Stopper {
  shouldStop(): boolean;
  /** For a solver's own clock, which it reads in some phases that poll nothing. */
  remainingMs(): number;
}

/** `deadline` is on the clock of `now()`. */
export function stopAt(deadline: number): Stopper {
  return {
    shouldStop: () => now() >= deadline,
    remainingMs: () => deadline - now(),
  };
}

export const NEVER: Stopper = stopAt(Infinity);
