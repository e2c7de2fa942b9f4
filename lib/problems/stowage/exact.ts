// Exhaustive search, for a gap that no weights can close.
import { largestClique } from '../../core/graph/clique';
import { folded } from '../../core/intervals/diagram';
import { nodeBudget } from '../../search/mip';
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { wholeBound } from '../../search/weighting';
import { solveOnce } from '../../solvers/highs';
import { TUNING } from '../../search/tuning';
import { assignmentModel, assignmentSize } from './assignment';
import type { Cargo, Plan } from './cargo';
import { levelFlowModel, levelFlowSize } from './level-flow';

/** Each type needs ceil(count / height) stacks, and crossing types share none. Weights cannot round like this. */
function roundedClique({ diagram, counts, height }: Cargo, race: Race<Plan>): void {
  const copies = folded(
    diagram,
    counts.map((count) => Math.ceil(count / height)),
  );
  const clique = largestClique(copies, (work) => work > TUNING.clique.work || race.shouldStop());
  race.offerSearchBound('rounded clique', clique.length);
}

/** Finds a better plan or shows that there is none, on a growing budget of nodes. */
export function* exactPlan(cargo: Cargo, race: Race<Plan>): Technique {
  const { largestModel, sizePerEffort, nodeFactor, lowHeight, flowHeight, fewStacks } = TUNING.exactPlan;
  roundedClique(cargo, race);
  // One model grows with the height, and the other with the number of stacks.
  const isLow = cargo.height <= (race.upper > fewStacks ? flowHeight : lowHeight);
  for (const effort of growingEffort()) {
    if (race.shouldStop()) return;
    const most = race.upper - 1;
    const size = isLow ? levelFlowSize(cargo) : assignmentSize(cargo, most);
    if (size > largestModel) return;
    // A large model waits until the other techniques have had about as much time as its root will take.
    if (size <= effort * sizePerEffort) {
      const { model, decode } = (isLow ? levelFlowModel : assignmentModel)(cargo, race.lower, most);
      const onSolution = (values: Float64Array): void => {
        const plan = decode(values);
        race.offerAnswer('exact search', plan, plan.length);
      };
      const options = {
        mip_max_nodes: nodeBudget(effort * nodeFactor),
        random_seed: race.random.below(2 ** 30),
      };
      const { feasible, values, status, bound } = solveOnce(model, { stopper: race, onSolution, options });
      if (feasible) onSolution(values);
      race.offerSearchBound('exact search', status === 'infeasible' ? most + 1 : wholeBound(bound));
    }
    yield;
  }
}
