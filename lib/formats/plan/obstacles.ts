// Says what is in the way of a unit that `fit` left out. This is about the plan as it stands: with others left
// out in its place, the unit may well fit.
import { showAmount } from '../../core/fit/amounts';
import type { Depot } from '../../core/fit/read';
import type { Fit } from '../../core/fit/types';
import type { Touching } from '../../core/types';
import { type Block, pileUp, type Stay } from './pile';

export interface Wording {
  noun: string;
  itemName(item: number): string;
  stackName(stack: number): string;
}

interface Unit extends Stay {
  item: number;
}

/** Past this many comparisons of a unit left out with one placed, only a short reason is given. */
const MOST_COMPARISONS = 5e7;

/** A few words for each item of which a unit is left out, in the order of the items. */
export function obstacles(
  depot: Depot,
  fit: Fit,
  wording: Wording,
  touching?: Touching,
): Map<number, string> {
  const { sizes, capacities, allowed } = depot;
  const { noun, itemName, stackName } = wording;
  const units = Array.from(depot.starts, (start, item) => ({ item, start, end: depot.ends[item] }));
  // Counted in sizes, a block's tier is the length that is taken behind it.
  const piles = fit.stacks.map(
    (stack) =>
      pileUp(
        stack.map((item) => units[item]),
        ({ item }) => sizes[item],
      ).blocks,
  );
  const items = [...new Set(fit.leftOut)].sort((a, b) => a - b);
  const isSmall = items.length * piles.reduce((sum, pile) => sum + pile.length + 1, 0) <= MOST_COMPARISONS;
  const on = prepositionFor(noun);
  const all = [...capacities.keys()];
  const longestOf = (stacks: number[]): number =>
    stacks.reduce((most, stack) => Math.max(most, capacities[stack]), 0);
  const longestOfAll = longestOf(all);

  const explain = (item: number): string => {
    const own = allowed[item];
    const stacks = own && own.size < all.length ? [...own] : all;
    const kind = stacks === all ? noun : `allowed ${noun}`;
    if (stacks.length === 0) return `no allowed ${noun}`;
    const longest = stacks === all ? longestOfAll : longestOf(stacks);
    if (sizes[item] > longest) {
      return `too long: it needs ${showAmount(sizes[item])} and the longest ${kind} has ${showAmount(longest)}`;
    }
    if (!isSmall) return `no place ${on} any ${kind}`;
    const roomy = stacks.filter(
      (stack) => taken(piles[stack], units[item]) + sizes[item] <= capacities[stack],
    );
    if (roomy.length === 0) return `no room ${on} any ${kind}`;
    const rivals = roomy.map(
      (stack) => piles[stack].find(({ span }) => cross(span, units[item], touching))?.span,
    );
    const free = rivals.indexOf(undefined);
    if (free >= 0) return `the search stopped early: it fits ${on} ${stackName(roomy[free])}`;
    const rival = itemName(rivals[0]!.item);
    const clash =
      rivals[0]!.start < units[item].start ? `it would block ${rival}` : `${rival} would block it`;
    return `room ${on} ${stackName(roomy[0])}, but ${clash}`;
  };
  return new Map(items.map((item) => [item, explain(item)]));
}

/** The most that a stack holds during a stay. */
function taken(pile: readonly Block<Unit>[], { start, end }: Stay): number {
  return pile.reduce(
    (most, { span, tier, units }) =>
      span.start < end && start < span.end ? Math.max(most, tier + units) : most,
    0,
  );
}

function cross(a: Stay, b: Stay, touching?: Touching): boolean {
  const [first, second] = a.start < b.start ? [a, b] : [b, a];
  const meet = second.start < first.end || (touching === 'cross' && second.start === first.end);
  return first.start < second.start && meet && first.end < second.end;
}

/** "track 7" for a short name such as 7 or B2. A longer one, such as "Wash" or "Track 7", stands alone. */
export function nameWithNoun(noun: string, name: string): string {
  return /\p{L}{2}/u.test(name) ? name : `${noun} ${name}`;
}

export function prepositionFor(noun: string): string {
  return noun === 'track' ? 'on' : 'in';
}
