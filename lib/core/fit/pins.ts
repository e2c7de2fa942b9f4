import { type CircleColoringError, invalidInput } from '../errors';
import { rankEndpoints } from '../intervals/rank';
import type { Touching } from '../types';
import { showAmount } from './amounts';
import type { Depot } from './read';
import { showStack } from './stacks';

const ITEMS_SHOWN = 10;

function conflict(depot: Depot, items: number[], fault: string): CircleColoringError {
  const index = items[items.length - 1];
  const others = items.slice(-ITEMS_SHOWN, -1).map((item) => `items[${item}]`);
  if (items.length > ITEMS_SHOWN) others.push(`${items.length - ITEMS_SHOWN} more`);
  const subject = others.length > 0 ? `${others.join(', ')} and items[${index}] are` : `items[${index}] is`;
  return invalidInput(`${subject} pinned to ${showStack(depot, depot.pinned[index])}, but ${fault}`, {
    index,
  });
}

/** Refuses pinned items that block one another, or that overfill their stack. */
export function requirePinsHold(depot: Depot, touching?: Touching): void {
  const { pinned, counts, sizes, capacities } = depot;
  if (pinned.every((stack) => stack < 0)) return;
  const { start, end, order } = rankEndpoints(depot, touching);
  const piles: number[][] = [];
  const loads = new Float64Array(capacities.length);
  for (const item of order) {
    const stack = pinned[item];
    if (stack < 0 || counts[item] === 0) continue;
    const pile = (piles[stack] ??= []);
    while (pile.length > 0 && end[pile.at(-1)!] < start[item]) {
      const gone = pile.pop()!;
      loads[stack] -= sizes[gone] * counts[gone];
    }
    const top = pile.at(-1);
    if (top !== undefined && end[top] < end[item]) {
      throw conflict(depot, [top, item], 'the second arrives later and leaves later, so it blocks the first');
    }
    pile.push(item);
    if ((loads[stack] += sizes[item] * counts[item]) > capacities[stack]) {
      const need = `${pile.length > 1 ? 'together they need' : 'it needs'} ${showAmount(loads[stack])}`;
      throw conflict(depot, pile, `${need} and its capacity is ${showAmount(capacities[stack])}`);
    }
  }
}
