// Rounds the LP: fix some stacks of its solution, solve for the rest, and repeat. A choice that raises the bound
// is taken back and another is tried.
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import type { Kind } from './kinds';
import type { Column, MasterSolution, Subproblem } from './master';
import { addTo, limited } from './pattern';
import type { Relaxation, Relaxed } from './relaxation';
import { planOf, rounded } from './rounding';
import type { Plan, Yard } from './yard';

/** Ways to go on from an LP solution, the boldest first. */
function* choices(lots: MasterSolution['lots'], race: Race<Plan>): Generator<Column[]> {
  const whole = rounded(lots.map((lot) => ({ ...lot, times: Math.floor(lot.times + 1e-6) })));
  if (whole.length > 0) yield whole;
  const ranked = lots.map((lot) => ({ lot, score: lot.times * (0.5 + race.random.fraction()) }));
  for (const { lot } of ranked.sort((a, b) => b.score - a.score)) yield [lot];
}

/** What is left when each of `fixed` has a stack, and the LP's columns in its terms. */
function after(problem: Subproblem, fixed: Column[], lots: Column[]): { rest: Subproblem; seeds: Column[] } {
  const demand = problem.demand.slice();
  const taken = new Map<Kind, number>();
  for (const { kind, pattern } of fixed) {
    addTo(
      demand,
      limited(pattern, (type) => demand[type]),
      -1,
    );
    taken.set(kind, (taken.get(kind) ?? 0) + 1);
  }
  const fewer = new Map(
    problem.kinds.map((kind) => [
      kind,
      { ...kind, stacks: kind.stacks.slice(0, kind.stacks.length - (taken.get(kind) ?? 0)) },
    ]),
  );
  const seeds = lots.map(({ kind, pattern }) => ({ kind: fewer.get(kind)!, pattern }));
  return {
    rest: { ...problem, demand, kinds: [...fewer.values()].filter(({ stacks }) => stacks.length > 0) },
    seeds: seeds.filter(({ kind }) => kind.stacks.length > 0),
  };
}

/** Yields at each step, and returns a plan that aims at the bound. */
export function* dive(
  yard: Yard,
  lp: Relaxation,
  whole: Subproblem,
  root: Relaxed,
  race: Race<Plan>,
): Generator<void, Plan> {
  const fixed: Column[] = [];
  let [problem, relaxed, aim] = [whole, root, race.lower];
  while (relaxed.lots.length > 0) {
    let best: { choice: Column[]; rest: Subproblem; next: Relaxed } | undefined;
    let tries: number = TUNING.fitPrices.diveTries;
    for (const choice of choices(relaxed.lots, race)) {
      const { rest, seeds } = after(problem, choice, relaxed.lots);
      lp.turnTo(rest, seeds);
      const next = lp.solve(rest, relaxed.prices, (bound) => lp.roundUp(bound) >= race.upper, race);
      if (next && (!best || next.bound < best.next.bound)) best = { choice, rest, next };
      if (!next || lp.roundUp(next.bound) <= aim || --tries === 0) break;
    }
    if (!best || lp.roundUp(best.next.bound) >= race.upper) break;
    for (const column of best.choice) fixed.push(column);
    [problem, relaxed, aim] = [best.rest, best.next, Math.max(aim, lp.roundUp(best.next.bound))];
    yield;
  }
  const kindOf = new Map(whole.kinds.map((kind) => [kind.stacks[0], kind]));
  const columns = [...fixed, ...rounded(relaxed.lots)];
  return planOf(
    yard,
    columns.map(({ kind, pattern }) => ({ kind: kindOf.get(kind.stacks[0])!, pattern })),
  );
}
