// Rounds the LP: fix some stacks of its solution, solve for the rest, and repeat. A choice after which the
// rest no longer fits is taken back and another is tried.
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import { type Cargo, type Plan, remainder, stackCount, trimmed } from './cargo';
import { EPSILON, type Master, type Relaxed } from './master';
import { sweepPlan } from './sweep';

/** Ways to go on from an LP solution, the boldest first. None places more of a type than `demand`. */
function* choices(lots: Plan, race: Race<Plan>): Generator<Plan> {
  const whole = lots
    .map((lot) => ({ ...lot, times: Math.floor(lot.times + EPSILON) }))
    .filter(({ times }) => times > 0);
  if (whole.length > 0) yield whole;
  const ranked = lots.map((lot) => ({ lot, score: lot.times * (0.5 + race.random.fraction()) }));
  for (const { lot } of ranked.sort((a, b) => b.score - a.score)) yield [{ ...lot, times: 1 }];
}

/** Yields at each step, and returns a plan that aims at the bound. What does not fit is added by the sweep. */
export function* dive(cargo: Cargo, master: Master, root: Relaxed, race: Race<Plan>): Generator<void, Plan> {
  const plan: Plan = [];
  let [demand, relaxed, room] = [cargo.counts, root, race.lower];
  while (demand.some((count) => count > 0)) {
    let best: { fixed: Plan; left: Int32Array; next: Relaxed; total: number } | undefined;
    let tries = TUNING.patterns.diveTries;
    for (const choice of choices(relaxed.lots, race)) {
      const fixed = withoutSurplus(choice, demand);
      const left = remainder(demand, fixed);
      const roomLeft = room - stackCount(fixed) + EPSILON;
      master.setDemand(left, relaxed.lots);
      const next = master.generate(relaxed.weights, (_, bound) => bound > roomLeft, race);
      if (!next) break;
      const total = stackCount(fixed) + next.bound;
      if (fixed.length > 0 && (!best || total < best.total)) best = { fixed, left, next, total };
      if ((best && best.total <= room + EPSILON) || --tries === 0) break;
    }
    if (!best || best.total > room + EPSILON) break;
    plan.push(...best.fixed);
    [demand, relaxed, room] = [best.left, best.next, room - stackCount(best.fixed)];
    yield;
  }
  return [...plan, ...sweepPlan(cargo, demand)];
}

/** The LP may cover a type more often than it is asked for. */
function withoutSurplus(plan: Plan, demand: Int32Array): Plan {
  const left = demand.slice();
  const exact: Plan = [];
  for (const lot of plan) {
    for (let times = lot.times; times > 0;) {
      const { types, copies } = trimmed(lot, left);
      if (types.length === 0) break;
      const taken = types.reduce(
        (most, type, i) => Math.min(most, Math.floor(left[type] / copies[i])),
        times,
      );
      types.forEach((type, i) => (left[type] -= taken * copies[i]));
      exact.push({ types, copies, times: taken });
      times -= taken;
    }
  }
  return exact;
}
