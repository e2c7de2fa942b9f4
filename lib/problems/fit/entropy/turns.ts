import { growingEffort, type Technique } from '../../../search/schedule';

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
