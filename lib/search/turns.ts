import type { Stopper } from '../solvers/stopper';
import { growingEffort, type Technique } from './schedule';

/** Yields the steps that it has just spent. */
export type Work<Result = void> = Generator<number, Result>;

/** Cuts it into turns, of `first` steps and then more and more. */
export function* inBudgets(work: Work, first: number): Technique {
  const efforts = growingEffort();
  let credit = first * efforts.next().value;
  for (const spent of work) {
    for (credit -= spent; credit <= 0; credit += first * efforts.next().value) yield;
  }
}

/** Work that is carried on from turn to turn. What it overspends in one turn comes off the next. */
export class Lane {
  private credit = 0;

  constructor(private readonly work: Work) {}

  advance(steps: number, isWanted: () => boolean): void {
    for (this.credit += steps; this.credit > 0 && isWanted();)
      this.credit -= this.work.next().value ?? Infinity;
  }

  /** Goes on for as long as it is wanted, at no cost. */
  hurry(isWanted: () => boolean): void {
    while (isWanted() && !this.work.next().done);
  }
}

/** Its result, unless it is told to stop first. */
export function finish<Result>(work: Work<Result>, stopper: Pick<Stopper, 'shouldStop'>): Result | undefined {
  while (!stopper.shouldStop()) {
    const step = work.next();
    if (step.done) return step.value;
  }
  return undefined;
}

/** The same work, which ends with no result as soon as it is not wanted. */
export function* asLongAs<Result>(isWanted: () => boolean, work: Work<Result>): Work<Result | undefined> {
  while (isWanted()) {
    const step = work.next();
    if (step.done) return step.value;
    yield step.value;
  }
  return undefined;
}

/** Two works, of which the first gets this share of the steps, and goes first. It ends with the second. */
export function* sideBySide(first: Work, second: Work, share: () => number): Work {
  for (let lead = 0; ;) {
    const isFirst = lead <= 0;
    const step = (isFirst ? first : second).next();
    if (step.done) return isFirst ? yield* second : undefined;
    lead += isFirst ? step.value * (1 - share()) : -step.value * share();
    yield step.value;
  }
}
