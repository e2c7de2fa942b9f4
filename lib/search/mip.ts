import type { ColoringModel } from '../models/builder';
import { type OneSolve, solveOnce } from '../solvers/highs';
import { TUNING } from './tuning';
import type { Race } from './race';
import { wholeBound } from './weighting';

export function nodeBudget(effort: number): number {
  return Math.min(Math.ceil(TUNING.exact.nodes * effort), 2 ** 30);
}

/** Runs one of the paper's models on HiGHS. Its bound is the solver's word, so it counts as search. */
export function solveMip(
  phase: string,
  { model, decode }: ColoringModel,
  race: Race<unknown>,
  onColoring: (colors: Int32Array) => void,
  settings: Omit<OneSolve, 'onSolution'>,
): void {
  const onSolution = (values: Float64Array): void => onColoring(decode(values));
  const solution = solveOnce(model, { ...settings, onSolution });
  if (solution.feasible) onSolution(solution.values);
  race.offerSearchBound(phase, wholeBound(solution.bound));
}
