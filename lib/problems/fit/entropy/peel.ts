// Plans from the entropy prices: take a heaviest stack under them, fit the prices to the rest, and repeat.
// The last stacks go wrong most, so a few stacks at a time are then emptied and peeled again.
import { indexesWhere, range } from '../../../core/arrays';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Tempering } from './tempering';
import type { Work } from './turns';
import type { Stacking } from './uniform';

/** Of a few stacks, the one that leaves the most entropy. Each is steered by the prices that the last one drove up. */
function* bestStack(
  from: Tempering,
  stacks: number,
  effort: number,
  race: Race<unknown>,
): Work<{ stack: number[]; rest: Tempering }> {
  const { noise, leastWeight, steps, lastStacks, candidates, steering } = TUNING.fitPeel;
  const { uniform, diagram, prices, cold } = from;
  const guide = prices.slice();
  const weights = new Float64Array(uniform.units.size);
  let best: { stack: number[]; rest: Tempering } | undefined;
  for (
    let left = stacks <= lastStacks * Math.sqrt(effort) ? Math.round(candidates * Math.sqrt(effort)) : 1;
    left > 0;
    left--
  ) {
    diagram.ids.forEach((unit, i) => {
      const price = Math.max(guide[i] + noise * (race.random.fraction() - 0.5), 0) + leastWeight;
      weights[unit] = stacks > 1 ? Math.min(price, cold * uniform.worths[unit]) : uniform.worths[unit];
    });
    const stack = uniform.heaviest(diagram.ids, weights);
    const isTaken = new Set(stack);
    const kept = indexesWhere(diagram.size, (i) => !isTaken.has(diagram.ids[i]));
    const rest = from.among(kept);
    if (stacks === 1 || kept.length === 0) return { stack, rest };
    yield rest.descend(stacks - 1, steps * Math.sqrt(effort), race);
    if (!best || rest.value > best.rest.value) best = { stack, rest };
    kept.forEach((i, at) => (guide[i] += steering * (rest.prices[at] - prices[i])));
  }
  return best!;
}

/** It stops short when the race does, or once it cannot leave out less than `hopeless`. */
export function* peel(
  first: Tempering,
  stacks: number,
  effort: number,
  race: Race<unknown>,
  hopeless: number = Infinity,
): Work<Stacking> {
  const stacking: Stacking = [];
  for (let rest = first; stacking.length < stacks && rest.diagram.size > 0 && !race.shouldStop();) {
    if (-rest.value / rest.cold > hopeless && rest.value > -Infinity) break;
    const next = yield* bestStack(rest, stacks - stacking.length, effort, race);
    stacking.push(next.stack);
    rest = next.rest;
  }
  while (stacking.length < stacks) stacking.push([]);
  return stacking;
}

/** Peels some of the stacks again, with the units left out. Returns a stacking that is no worse. */
export function* peelAgain(
  whole: Tempering,
  stacking: Stacking,
  effort: number,
  race: Race<unknown>,
): Work<Stacking> {
  const { least, most, firstSteps, bias } = TUNING.peelAgain;
  const { uniform } = whole;
  const worthOf = (units: number[]): number => units.reduce((total, unit) => total + uniform.worths[unit], 0);
  // The lighter a stack is, the more room it has to give.
  const heft = stacking.map((stack) =>
    stack.reduce((total, unit) => total + Math.max(whole.prices[unit], 0), 0),
  );
  const order = Array.from(range(stacking.length)).sort((a, b) => heft[a] - heft[b]);
  const keys = new Map(
    order.map((stack, rank) => [
      stack,
      heft[stack] > 0 ? (bias * rank) / order.length + race.random.fraction() : -1,
    ]),
  );
  const chosen = order
    .sort((a, b) => keys.get(a)! - keys.get(b)!)
    .slice(0, least + race.random.below(most - least + 1));

  const leftOut = uniform.leftOutOf(stacking);
  const old = chosen.flatMap((stack) => stacking[stack]);
  const part = whole.among(new Int32Array([...old, ...leftOut]).sort());
  yield part.descend(chosen.length, firstSteps, race);
  const peeled = yield* peel(part, chosen.length, effort, race, worthOf(leftOut) + TUNING.peelAgain.slack);
  if (worthOf(peeled.flat()) < worthOf(old) - 1e-9) return stacking;
  const next = stacking.slice();
  chosen.forEach((stack, i) => (next[stack] = peeled[i]));
  return next;
}
