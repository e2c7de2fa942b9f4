import type { Stopper } from '../solvers/stopper';
import { TUNING } from './tuning';

/** A way to improve either side. It yields after each turn, and returns when it has nothing left to try. */
export type Technique = Generator<void, void>;

/** 1, 2, 4, ...: a stall may be either side's fault, so each gets more at its next turn. */
export function* growingEffort(): Generator<number, never> {
  for (let effort = 1; ; effort *= TUNING.schedule.growth) yield effort;
}

/** Gives the techniques turns in order, and yields after each round. */
export function* inTurns(techniques: Technique[], stopper: Stopper): Technique {
  let remaining = techniques;
  try {
    while (remaining.length > 0 && !stopper.shouldStop()) {
      remaining = remaining.filter((technique) => stopper.shouldStop() || !technique.next().done);
      yield;
    }
  } finally {
    // Lets each free what it holds in a native solver.
    for (const technique of remaining) technique.return();
  }
}

export function runToEnd(technique: Technique): void {
  while (!technique.next().done);
}

/** A technique that is not made, nor its code loaded, before its first turn. */
export function* whenDue(make: () => Technique): Technique {
  yield* make();
}
