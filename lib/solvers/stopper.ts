/** Tells long work when to end. */
export interface Stopper {
  shouldStop(): boolean;
  /** For a solver's own clock, which it reads in some phases that poll nothing. */
  remainingMs(): number;
}

/** `deadline` is on the clock of `performance.now()`. */
export function stopAt(deadline: number): Stopper {
  return {
    shouldStop: () => performance.now() >= deadline,
    remainingMs: () => deadline - performance.now(),
  };
}

export const NEVER: Stopper = stopAt(Infinity);
