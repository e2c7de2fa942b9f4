// Stacks that no plan can tell apart are priced once, and share one row of the LP.
import { indexesWhere } from '../../core/arrays';
import { totalLength } from '../../core/intervals/diagram';
import { TUNING } from '../../search/tuning';
import { EMPTY, type Pattern } from './pattern';
import type { Yard } from './yard';

export interface Kind {
  stacks: number[];
  capacity: number;
  /** The types that are allowed. Kinds that differ only in capacity have the same array, and follow one another. */
  types: Int32Array;
  pins: Pattern;
  /** What a branch has decided: the units that each stack must hold, and the most that it may of some types. */
  least: Pattern;
  most?: ReadonlyMap<number, number>;
}

/** Stacks by what they admit, each group with the longest first. */
export function stackGroups({ allowed, counts, capacities, pins }: Yard): number[][] {
  const keys = pins.map(({ types }, stack): string =>
    types.length > 0 ? `pins ${stack}:` : capacities[stack] === Infinity ? 'any:' : '',
  );
  [...new Set(allowed.filter((_, type) => counts[type] > 0))].forEach((set, i) =>
    set?.forEach((stack) => (keys[stack] += `${i} `)),
  );
  const groups = new Map<string, number[]>();
  keys.forEach((key, stack) => groups.get(key)?.push(stack) ?? groups.set(key, [stack]));
  return [...groups.values()].map((stacks) => stacks.sort((a, b) => capacities[b] - capacities[a] || a - b));
}

/** About the steps to weigh every stack once, for each step of a staircase. */
export function pricingSize(yard: Yard): number {
  return totalLength(yard.diagram) * stackGroups(yard).length;
}

/** The most steps to keep in a staircase, at that size. */
export function stepsFor(size: number): number {
  return Math.max(TUNING.loader.leastSteps, Math.floor(TUNING.loader.work / (size + 1)));
}

export function kindsOf(yard: Yard): Kind[] {
  const { allowed, counts, capacities, pins } = yard;
  const kinds: Kind[] = [];
  for (const group of stackGroups(yard)) {
    const types = indexesWhere(
      counts.length,
      (type) => counts[type] > 0 && (allowed[type]?.has(group[0]) ?? true),
    );
    group.forEach((stack, i) => {
      if (i > 0 && capacities[stack] === capacities[group[i - 1]]) kinds.at(-1)!.stacks.push(stack);
      else
        kinds.push({ stacks: [stack], capacity: capacities[stack], types, pins: pins[stack], least: EMPTY });
    });
  }
  return kinds;
}

/** Whether the loader's run for `previous` answers for `kind` too. */
export function sharesRun(previous: Kind | undefined, kind: Kind): boolean {
  const isPlain = ({ least, most }: Kind): boolean => least === EMPTY && !most;
  return (
    previous?.types === kind.types && previous.capacity >= kind.capacity && isPlain(previous) && isPlain(kind)
  );
}
