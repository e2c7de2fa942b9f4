// For a few units, trying every stack for each is quicker than any model.
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { searchAll } from '../fit/exhaustive';
import { EMPTY } from '../fit/pattern';
import type { Plan as Stacks, Yard } from '../fit/yard';
import type { Cargo, Plan } from './cargo';

function yardOf({ diagram, counts, height }: Cargo, stacks: number): Yard {
  const ones = new Float64Array(counts.length).fill(1);
  const capacities = new Float64Array(stacks).fill(height);
  return {
    diagram,
    counts,
    sizes: ones,
    penalties: ones,
    allowed: [],
    capacities,
    pins: new Array(stacks).fill(EMPTY),
  };
}

/** Improves the plan for as long as it can, and returns whether it has shown that none is better. */
export function searchAllPlans(cargo: Cargo, race: Race<Plan>, effort: number): boolean {
  while (!race.shouldStop()) {
    const stacks = race.upper - 1;
    const own: Race<Stacks> = race.branch(() => {});
    // Only a plan that leaves nothing out is of use.
    own.offerAnswer('start', [], 1);
    const isComplete = searchAll(yardOf(cargo, stacks), own, TUNING.exhaustive.work * effort);
    if (own.upper > 0) return isComplete && race.upper > stacks;
    const plan = own.answer!.flatMap((pattern) =>
      pattern.types.length > 0 ? [{ ...pattern, times: 1 }] : [],
    );
    race.offerAnswer('exact search', plan, plan.length);
  }
  return false;
}

export function* exhaustive(cargo: Cargo, race: Race<Plan>): Technique {
  for (const effort of growingEffort()) {
    if (searchAllPlans(cargo, race, TUNING.exhaustive.later * effort))
      race.offerSearchBound('exact search', race.upper);
    yield;
  }
}
