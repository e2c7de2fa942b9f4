// The model of decisions on HiGHS: its relaxation for a certificate, and then its whole solutions.
import { offerRealWeights } from '../../../search/certify';
import { nodeBudget } from '../../../search/mip';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import { INTERIOR_POINT, solveOnce } from '../../../solvers/highs';
import { weigh } from '../weights';
import type { DecisionModel } from './model';

export function raiseByDecisions(model: DecisionModel, race: Race<unknown>): void {
  const options = model.graph.decisionCount > TUNING.decisions.simplexSize ? INTERIOR_POINT : {};
  const { status, duals } = solveOnce(model.relaxation, { options, stopper: race });
  if (status === 'stopped' || duals.length === 0 || !duals.every(Number.isFinite)) return;
  offerRealWeights(race, 'decision LP', model.weights(duals), (whole) => weigh(model.diagram, whole));
}

/** Raises the bound, or returns a coloring that meets it, or runs out of nodes. */
export function colorByDecisions(
  model: DecisionModel,
  effort: number,
  race: Race<unknown>,
): Int32Array | undefined {
  const colorCount = race.lower;
  // Most runs end at the root, by cuts. One that does not is unlucky, so each has a seed of its own.
  const options = {
    presolve: 'off',
    mip_max_nodes: nodeBudget(effort),
    random_seed: race.random.below(2 ** 30),
  };
  const stopper = {
    shouldStop: () => race.shouldStop() || race.lower > colorCount,
    remainingMs: () => race.remainingMs(),
  };
  const { status, feasible, values } = solveOnce(model.withColors(colorCount), { options, stopper });
  // The word of a run that was cut short is not taken.
  if (status === 'infeasible' && !stopper.shouldStop())
    race.offerSearchBound('decision MIP', colorCount + 1, model.diagram.ids);
  return feasible ? model.decode(values) : undefined;
}
