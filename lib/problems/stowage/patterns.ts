// The LP's side of the work: prove the bound by column generation, then dive from its solution.
import { sum } from '../../core/arrays';
import { totalLength } from '../../core/intervals/diagram';
import { offerRealWeights } from '../../search/certify';
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { wholeBound } from '../../search/weighting';
import { TUNING } from '../../search/tuning';
import { type Cargo, type Plan, stackCount } from './cargo';
import { dive } from './dive';
import { Master, type Relaxed } from './master';
import { repack } from './repack';
import { legWeights, weighCargo } from './weights';

/** With `boundOnly` it ends once the LP is solved. */
export function* patterns(cargo: Cargo, race: Race<Plan>, boundOnly: boolean = false): Technique {
  const { rows, pricingWork, mostWork, workPerUnit } = TUNING.patterns;
  const work = Math.min(mostWork, workPerUnit * sum(cargo.counts));
  if (cargo.diagram.size > rows || totalLength(cargo.diagram) * cargo.height > pricingWork) return;
  const master = new Master(cargo);
  const efforts = growingEffort();
  let turnEnd = work * efforts.next().value;
  function* endTurn(): Technique {
    yield;
    turnEnd = master.work + work * efforts.next().value;
  }

  try {
    master.add(race.answer!);
    let root: Relaxed | undefined;
    for (let weights = legWeights(cargo); ; yield* endTurn()) {
      root = master.generate(weights, () => master.work > turnEnd, race);
      if (!root) return;
      offerRealWeights(race, 'pattern LP', (weights = root.weights), (whole) => weighCargo(cargo, whole));
      if (master.work <= turnEnd || wholeBound(root.value) <= race.lower) break;
    }
    while (!boundOnly && !race.shouldStop()) {
      const began = master.work;
      const steps = dive(cargo, master, root, race);
      let step: IteratorResult<void, Plan>;
      while (!(step = steps.next()).done) if (master.work > turnEnd) yield* endTurn();
      race.offerAnswer('diving', step.value, stackCount(step.value));
      if (race.shouldStop()) return;
      const polish = TUNING.repack.afterDive * work + master.work - began;
      repack(cargo, step.value, race, () => polish).next();
      if (master.work > (turnEnd -= polish)) yield* endTurn();
    }
  } finally {
    master.dispose();
  }
}
