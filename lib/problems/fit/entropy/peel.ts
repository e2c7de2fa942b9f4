// Plans from the entropy prices: take a heaviest stack under them, fit the prices to the rest, and repeat.
import { indexesWhere } from '../../../core/arrays';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Tempering } from './tempering';
import type { Work } from './turns';
import type { Stacking } from './uniform';

/**
 * A stack that leaves as much entropy as may be expected, or else the best of a few. Each is steered by
 * the prices that the last one drove up.
 */
function* bestStack(
  from: Tempering,
  stacks: number,
  effort: number,
  race: Race<unknown>,
): Work<{ stack: number[]; rest: Tempering }> {
  const { noise, leastWeight, steps, growth, mostSteps, candidates, tolerance, steering } = TUNING.fitPeel;
  const { uniform, diagram, prices, cold } = from;
  // A stack takes about its share of the entropy. What is left out stays so.
  const share = (from.value + cold * from.leftOut) / stacks;
  const expected = from.value - share - tolerance * cold;
  const guide = prices.slice();
  const weights = new Float64Array(uniform.units.size);
  let best: { stack: number[]; rest: Tempering } | undefined;
  for (let tried = 0; tried < candidates; tried++) {
    diagram.ids.forEach((unit, i) => {
      const price = Math.max(guide[i] + noise * (race.random.fraction() - 0.5), 0) + leastWeight;
      weights[unit] = stacks > 1 ? Math.min(price, cold * uniform.worths[unit]) : uniform.worths[unit];
    });
    const stack = uniform.heaviest(diagram.ids, weights);
    const isTaken = new Set(stack);
    const kept = indexesWhere(diagram.size, (i) => !isTaken.has(diagram.ids[i]));
    const rest = from.among(kept);
    if (stacks === 1 || kept.length === 0) return { stack, rest };
    const affordable = steps * (uniform.units.size / kept.length) ** growth;
    yield rest.descend(stacks - 1, Math.min(affordable, mostSteps) * Math.sqrt(effort), race);
    if (!best || rest.value > best.rest.value) best = { stack, rest };
    if (best.rest.value >= expected) break;
    kept.forEach((i, at) => (guide[i] += steering * (rest.prices[at] - prices[i])));
  }
  return best!;
}

/** It stops short when the race does. */
export function* peel(first: Tempering, stacks: number, effort: number, race: Race<unknown>): Work<Stacking> {
  const stacking: Stacking = [];
  for (let rest = first; stacking.length < stacks && rest.diagram.size > 0 && !race.shouldStop();) {
    const next = yield* bestStack(rest, stacks - stacking.length, effort, race);
    stacking.push(next.stack);
    rest = next.rest;
  }
  while (stacking.length < stacks) stacking.push([]);
  return stacking;
}
