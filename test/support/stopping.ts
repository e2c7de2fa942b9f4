import { readRequest } from '../../dist/problems/request.js';
import { problemOf } from '../../dist/problems/table.js';

/** Solves until the solver has asked `polls` times whether to stop: a time limit that repeats exactly. */
export function stoppedAt(polls, kind, input, options = {}, onImprovement = undefined) {
  const stopper = { shouldStop: () => polls-- <= 0, remainingMs: () => Infinity };
  return problemOf(kind).solve(readRequest(kind, input, options).job, { stopper, onImprovement });
}
