// Plans from the entropy prices: take a heaviest stack under them, fit the prices to the rest, and repeat.
import { indexesWhere } from '../../../core/arrays';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Tempering } from './tempering';
import type { Work } from '../../../search/turns';
import type { Stacking } from './uniform';

interface Step {
  stack: number[];
  rest: Tempering;
}

/**
 * A stack that leaves as much entropy as may be expected, or else the best of a few. Each is steered by
 * the prices that the last one drove up.
 */
function* bestStack(from: Tempering, stacks: number, effort: number, race: Race<unknown>): Work<Step> {
  const { noise, leastWeight, steps, growth, mostSteps, candidates, tolerance, steering } = TUNING.fitPeel;
  const { uniform, diagram, prices, cold } = from;
  // A stack takes about its share of the entropy. What is left out stays so.
  const share = (from.value + cold * from.leftOut) / stacks;
  const expected = from.value - share - tolerance;
  const guide = prices.slice();
  const weights = new Float64Array(uniform.units.size);
  let best: Step | undefined;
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

/**
 * Where all could be placed at first, a unit that stays out for several steps shows a stack that went wrong
 * just before, and at a higher effort it goes back. It stops short when the race does.
 */
export function* peel(first: Tempering, stacks: number, effort: number, race: Race<unknown>): Work<Stacking> {
  const { loss, patience, retreats } = TUNING.fitPeel;
  const path: Step[] = [];
  let retreatsLeft = first.leftOut < loss ? retreats * (effort - 1) : 0;
  for (let rest = first; path.length < stacks && rest.diagram.size > 0 && !race.shouldStop();) {
    path.push(yield* bestStack(rest, stacks - path.length, effort, race));
    const hasLost =
      path.length >= patience && path.slice(-patience).every((step) => step.rest.leftOut > loss);
    if (hasLost && retreatsLeft-- > 0) {
      path.length = Math.max(path.length - patience - 1 - race.random.below(2 * patience), 0);
      // Finer prices make for another choice, and a better one.
      yield (path.at(-1)?.rest ?? first).descend(stacks - path.length, TUNING.entropy.steps, race);
    }
    rest = path.at(-1)?.rest ?? first;
  }
  return Array.from({ length: stacks }, (_, i) => path[i]?.stack ?? []);
}
