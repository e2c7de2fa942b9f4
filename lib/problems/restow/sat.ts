// For few units, where the states of the ship are still too many to keep, or the prices weak.
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { Cadical } from '../../solvers/cadical';
import { RestowFormula } from './formula';
import { Meter } from './meter';
import { type Heading, type Plan, restowsIn } from './voyage';

/** Asks for a plan with one restow fewer than the best, until there is none. */
export function* bySat({ voyage, restore }: Heading, race: Race<Plan>): Technique {
  const { conflicts, conflictWork } = TUNING.restow.sat;
  const meter = new Meter(race);
  while (!race.shouldStop()) {
    const { upper } = race;
    const formula = new RestowFormula(voyage, upper - 1);
    const solver = new Cadical(formula);
    try {
      while (race.upper === upper && !race.shouldStop()) {
        const { status, values } = solver.solve(conflicts, race);
        if (status === 'unsatisfiable') race.offerSearchBound('sat', upper);
        if (status === 'satisfiable') {
          const plan = restore(formula.planOf(values));
          race.offerAnswer('sat', plan, restowsIn(plan));
        }
        meter.work += conflicts * conflictWork;
        yield* meter.pause();
      }
    } finally {
      solver.dispose();
    }
  }
}
