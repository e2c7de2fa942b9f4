import { indexesWhere } from '../arrays';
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
  const pins = indexesWhere(pinned.length, (item) => pinned[item] >= 0 && counts[item] > 0);
  const ofPins = (values: Float64Array): Float64Array => new Float64Array(pins).map((item) => values[item]);
  const { start, end, order } = rankEndpoints(
    { starts: ofPins(depot.starts), ends: ofPins(depot.ends) },
    touching,
  );
  const piles: number[][] = [];
  const loads = new Float64Array(capacities.length);
  const roomOf = (pin: number): number => sizes[pins[pin]] * counts[pins[pin]];
  for (const pin of order) {
    const stack = pinned[pins[pin]];
    const pile = (piles[stack] ??= []);
    while (pile.length > 0 && end[pile.at(-1)!] < start[pin]) loads[stack] -= roomOf(pile.pop()!);
    const top = pile.at(-1);
    if (top !== undefined && end[top] < end[pin]) {
      throw conflict(
        depot,
        [pins[top], pins[pin]],
        'the second arrives later and leaves later, so it blocks the first',
      );
    }
    pile.push(pin);
    if ((loads[stack] += roomOf(pin)) > capacities[stack]) {
      const need = `${pile.length > 1 ? 'together they need' : 'it needs'} ${showAmount(loads[stack])}`;
      throw conflict(
        depot,
        pile.map((other) => pins[other]),
        `${need} and its capacity is ${showAmount(capacities[stack])}`,
      );
    }
  }
}
