import { now } from '../core/clock';
import { invalidInput } from '../core/errors';
import { oneOf, readOptions, TIME_LIMIT } from '../core/intervals/options';
import type { Model } from '../solvers/addon';
import { type HighsOptions, type Solution, solveOnce } from '../solvers/highs';
import { stopAt } from '../solvers/stopper';

export interface SolveModelOptions {
  /** HiGHS reads its clock only between some steps, so it can overrun. Default: none. */
  timeLimitMs?: number | undefined;
  /** For an LP. Default `'simplex'`. */
  algorithm?: 'simplex' | 'interior-point' | undefined;
  /** For a MIP: a value for every column. */
  start?: Float64Array | undefined;
}

/** Solves any model on HiGHS, on the calling thread. */
export function solveModel(model: Model, options?: SolveModelOptions): Solution {
  const {
    timeLimitMs = Infinity,
    algorithm,
    start,
  } = readOptions(options, {
    timeLimitMs: TIME_LIMIT,
    algorithm: oneOf('simplex', 'interior-point'),
    start: { expected: 'a Float64Array', accepts: ArrayBuffer.isView },
  });
  if (!ArrayBuffer.isView(model?.integer)) throw invalidInput('model.integer must be a Uint8Array');
  const stopper = stopAt(now() + timeLimitMs);
  try {
    const options: HighsOptions = algorithm === 'interior-point' ? { solver: 'ipm' } : {};
    return solveOnce(model, { stopper, start, options });
  } catch (error) {
    // The binding throws plain errors, and only about its arguments.
    throw error instanceof Error && !('code' in error) ? invalidInput(`bad model: ${error.message}`) : error;
  }
}
