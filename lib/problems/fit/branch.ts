// Branch and price, for a gap that no prices can close. It asks first who is left out, and then who goes where.
// Equal stacks are never told apart before they must be: either one stack of a kind holds so many units of a type,
// and it may as well be the last, or none does.
import { largest } from '../../core/arrays';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import type { Kind } from './kinds';
import { type Column, type Subproblem, undecided } from './master';
import { copiesIn, joined } from './pattern';
import type { Relaxation, Relaxed } from './relaxation';
import { planOf, rounded } from './rounding';
import { penaltyOf, type Plan, type Yard } from './yard';

type Child = [Subproblem, Column[]];

interface Question {
  kind: Kind;
  type: number;
  copies: number;
}

const doubtOf = (share: number): number => Math.min(share % 1, 1 - (share % 1));

/** One more unit of a type is left out, or no more are. Nothing if the LP leaves out only whole units. */
function whoIsLeftOut(
  yard: Yard,
  problem: Subproblem,
  { uncovered, lots }: Relaxed,
  forbidding: number,
): Child[] | undefined {
  const open = undecided(problem);
  const scores = yard.penalties.map((penalty, type) => {
    const doubt = doubtOf(uncovered[type]);
    return doubt > TUNING.fitPrices.leastDoubt && open[type] > 0 && problem.penalties[type] === penalty
      ? doubt * penalty
      : 0;
  });
  const type = scores.indexOf(largest(scores));
  if (scores[type] === 0) return undefined;
  const without = {
    ...problem,
    demand: problem.demand.with(type, problem.demand[type] - 1),
    paid: problem.paid + yard.penalties[type],
  };
  const within = { ...problem, penalties: problem.penalties.with(type, yard.penalties[type] + forbidding) };
  return [
    [without, lots],
    [within, []],
  ];
}

/** The one on which the LP is most in doubt, by what the type is worth. */
function chooseQuestion(yard: Yard, { lots, prices }: Relaxed, open: Int32Array): Question | undefined {
  const shares = new Map<string, Question & { times: number }>();
  for (const { kind, pattern, times } of lots) {
    pattern.types.forEach((type, i) => {
      const [least, copies] = [copiesIn(kind.least, type), pattern.copies[i]];
      if (copies === least || open[type] === 0) return;
      const key = `${kind.stacks[0]} ${type} ${copies}`;
      shares.set(key, { kind, type, copies, times: times + (shares.get(key)?.times ?? 0) });
    });
  }
  let [best, bestScore]: [Question | undefined, number] = [undefined, -1];
  for (const share of shares.values()) {
    const score = (doubtOf(share.times) + 1e-3) * (prices[share.type] + 0.05 * yard.penalties[share.type]);
    if (score > bestScore) [best, bestScore] = [share, score];
  }
  return best;
}

/** The subproblems for yes and for no, each with the LP's columns of that kind in its terms. */
function* answers(problem: Subproblem, { kind, type, copies }: Question, lots: Column[]): Generator<Child> {
  const replacing = (kinds: Kind[]): Subproblem => ({
    ...problem,
    kinds: [
      ...problem.kinds.filter((other) => other !== kind),
      ...kinds.filter(({ stacks }) => stacks.length > 0),
    ],
  });
  const own = lots.filter((lot) => lot.kind === kind).map(({ pattern }) => pattern);
  const least = joined(kind.least, { types: [type], copies: [copies - copiesIn(kind.least, type)] });
  const one = { ...kind, stacks: kind.stacks.slice(-1), least };
  const holding = own.filter((pattern) => copiesIn(pattern, type) >= copies);
  yield [
    replacing([{ ...kind, stacks: kind.stacks.slice(0, -1) }, one]),
    holding.map((pattern) => ({ kind: one, pattern })),
  ];
  const none = { ...kind, most: new Map(kind.most).set(type, copies - 1) };
  yield [replacing([none]), own.map((pattern) => ({ kind: none, pattern }))];
}

/** Yields at each node, and returns whether it has ruled out every plan better than the race's. */
export function* branch(
  yard: Yard,
  lp: Relaxation,
  whole: Subproblem,
  root: Relaxed,
  race: Race<Plan>,
): Generator<void, boolean> {
  const isHopeless = (bound: number): boolean => lp.roundUp(bound) >= race.upper;
  const pending = [{ problem: whole, seeds: root.lots as Column[], prices: root.prices }];
  for (let node; (node = pending.pop()); yield) {
    const { problem, seeds, prices } = node;
    lp.turnTo(problem, seeds);
    const relaxed = lp.solve(problem, prices, isHopeless, race);
    if (!relaxed?.exact) return false;
    if (isHopeless(relaxed.bound)) continue;
    const plan = planOf(yard, rounded(relaxed.lots));
    race.offerAnswer('branching', plan, penaltyOf(yard, plan));
    if (isHopeless(relaxed.bound)) continue;
    const question = chooseQuestion(yard, relaxed, undecided(problem));
    const children =
      whoIsLeftOut(yard, problem, relaxed, TUNING.fitPrices.forbidding * race.upper) ??
      (question && [...answers(problem, question, relaxed.lots)]);
    if (!children) return false;
    for (const [child, columns] of children.reverse())
      pending.push({ problem: child, seeds: columns, prices: relaxed.prices });
  }
  return true;
}
