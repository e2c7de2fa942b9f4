// The LP's side of the work: prove the bound by column generation, then dive and branch from its solution.
import { sum } from '../../core/arrays';
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { branch } from './branch';
import { certify, offerParts } from './certificate';
import { dive } from './dive';
import { firstWeights } from './first-weights';
import { kindsOf, pricingSize } from './kinds';
import type { Subproblem } from './master';
import { Relaxation, type Relaxed } from './relaxation';
import { Repacking } from './repack';
import { planOf, rounded } from './rounding';
import type { Plan, Yard } from './yard';

/** With `boundOnly` it ends once the LP is solved. */
export function* prices(yard: Yard, race: Race<Plan>, boundOnly: boolean = false): Technique {
  const { rows, pricingWork, mostWork, workPerUnit } = TUNING.fitPrices;
  const work = Math.min(mostWork, workPerUnit * sum(yard.counts));
  if (yard.counts.length > rows || pricingSize(yard) > pricingWork) return;
  const whole: Subproblem = { demand: yard.counts, kinds: kindsOf(yard), paid: 0, penalties: yard.penalties };
  const lp = new Relaxation(yard);
  const efforts = growingEffort();
  let turnEnd = work * efforts.next().value;
  function* endTurn(): Technique {
    yield;
    turnEnd = lp.work + work * efforts.next().value;
  }
  const polish = (plan: Plan, { prices }: Relaxed, budget: number): void => {
    Repacking.under(prices, yard, plan, race).run(budget);
    turnEnd -= budget;
  };

  try {
    let root: Relaxed | undefined;
    for (let center = firstWeights(yard); ; yield* endTurn()) {
      const plan = race.answer!;
      lp.turnTo(
        whole,
        whole.kinds.flatMap((kind) => kind.stacks.map((stack) => ({ kind, pattern: plan[stack] }))),
      );
      const began = lp.work;
      root = lp.solve(whole, center, (bound) => lp.roundUp(bound) >= race.upper || lp.work > turnEnd, race);
      if (!root) return;
      const isSolved = lp.work <= turnEnd;
      center = root.prices;
      if (lp.roundUp(root.bound) > race.certified) offerParts(race, 'pattern LP', [certify(yard, center)]);
      if (race.shouldStop() || (boundOnly && isSolved)) return;
      polish(planOf(yard, rounded(root.lots)), root, (lp.work - began) / 2);
      if (isSolved) break;
    }

    let tree: Generator<void, boolean> | undefined = branch(yard, lp, whole, root, race);
    while (!race.shouldStop()) {
      const began = lp.work;
      const steps = dive(yard, lp, whole, root, race);
      let step: IteratorResult<void, Plan>;
      while (!(step = steps.next()).done) if (lp.work > turnEnd) yield* endTurn();
      const cost = lp.work - began + TUNING.fitPrices.callWork;
      polish(step.value, root, cost);
      for (
        const end = lp.work + TUNING.fitPrices.branching * cost;
        tree && lp.work < end && !race.shouldStop();
      ) {
        const { done, value: isComplete } = tree.next();
        if (isComplete) race.offerSearchBound('branching', race.upper);
        if (done) tree = undefined;
        if (lp.work > turnEnd) yield* endTurn();
      }
      if (lp.work > turnEnd) yield* endTurn();
    }
  } finally {
    lp.dispose();
  }
}
