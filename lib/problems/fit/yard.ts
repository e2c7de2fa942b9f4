// `fit` works on types: all units that agree in everything. A part of a yard is a yard too.
import { groupBy, type Groups, indexesWhere, largest, pick, range } from '../../core/arrays';
import { greatestCommonDivisor } from '../../core/fit/amounts';
import type { Depot } from '../../core/fit/read';
import { type Diagram, subdiagram } from '../../core/intervals/diagram';
import { toDiagram } from '../../core/intervals/rank';
import type { Touching } from '../../core/types';
import { addTo, append, EMPTY, type Pattern } from './pattern';

export interface Yard {
  /** One interval for each type, in loading order. Its `ids` are the types of the whole yard. */
  diagram: Diagram;
  /** The units that are free to place. A pinned type has none. */
  counts: Int32Array;
  sizes: Float64Array;
  penalties: Float64Array;
  allowed: Depot['allowed'];
  /** For each stack. Infinity where it could hold everything at once. */
  capacities: Float64Array;
  pins: Pattern[];
}

/** For each stack, what it holds beside its pins. */
export type Plan = Pattern[];

export function admits({ sizes, capacities, allowed }: Yard, stack: number, type: number): boolean {
  return sizes[type] <= capacities[stack] && (allowed[type]?.has(stack) ?? true);
}

/** Tells whether some stack admits a type. */
export function placeable({ sizes, capacities, allowed }: Yard): (type: number) => boolean {
  const longest = new Map<Yard['allowed'][number], number>([[undefined, largest(capacities)]]);
  for (const set of allowed) {
    if (!longest.has(set)) longest.set(set, largest([...set!].map((stack) => capacities[stack])));
  }
  return (type) => sizes[type] <= longest.get(allowed[type])!;
}

export function leftOutOf({ counts }: Yard, plan: Plan): Int32Array {
  const left = counts.slice();
  for (const pattern of plan) addTo(left, pattern, -1);
  return left;
}

export function penaltyOf(yard: Yard, plan: Plan): number {
  const left = leftOutOf(yard, plan);
  let total = 0;
  for (let type = 0; type < left.length; type++) total += left[type] * yard.penalties[type];
  return total;
}

/** Every plan's penalty is a multiple of this. */
export function penaltyStep({ counts, penalties }: Yard): number {
  return (
    penalties.reduce(
      (step, penalty, type) => (counts[type] > 0 ? greatestCommonDivisor(step, penalty) : step),
      0,
    ) || 1
  );
}

export function pinnedUnits({ counts, pins }: Yard): Int32Array {
  const units = new Int32Array(counts.length);
  for (const pattern of pins) addTo(units, pattern, 1);
  return units;
}

/** The summed sizes just after each position, pins included. */
export function loadsOf(yard: Yard): Float64Array {
  const { diagram, counts, sizes } = yard;
  const units = pinnedUnits(yard).map((pinned, type) => pinned + counts[type]);
  const loads = new Float64Array(diagram.owner.length);
  for (let at = 0, load = 0; at < loads.length; at++) {
    const type = diagram.owner[at];
    loads[at] = load += (diagram.start[type] === at ? 1 : -1) * units[type] * sizes[type];
  }
  return loads;
}

/** The types that are there when the load is highest. */
export function fullestTypes(yard: Yard): Int32Array {
  const { size, start, end } = yard.diagram;
  const loads = loadsOf(yard);
  const at = loads.indexOf(largest(loads));
  return indexesWhere(size, (type) => start[type] <= at && at < end[type]);
}

/** `items` are the caller's items of each type, and `typeOf` is -1 for an item with no units. */
export function toYard(depot: Depot, touching: Touching): { yard: Yard; items: Groups; typeOf: Int32Array } {
  const { starts, ends, sizes, penalties, allowed, pinned } = depot;
  const whole = toDiagram(depot, touching);
  const typeOf = new Int32Array(whole.size).fill(-1);
  const setNumbers = new Map([...new Set(allowed)].map((set, i) => [set, i]));
  const keyOf = (item: number): string =>
    `${sizes[item]} ${penalties[item]} ${pinned[item]} ${setNumbers.get(allowed[item])}`;
  let [typeCount, leader] = [0, -1];
  const sameSpan = new Map<string, number>();
  const firsts = indexesWhere(whole.size, (i) => {
    const item = whole.ids[i];
    if (depot.counts[item] === 0) return false;
    if (leader >= 0 && starts[item] === starts[leader] && ends[item] === ends[leader]) {
      if (sameSpan.size === 0) sameSpan.set(keyOf(leader), typeOf[leader]);
      if ((typeOf[item] = sameSpan.get(keyOf(item)) ?? -1) >= 0) return false;
      sameSpan.set(keyOf(item), typeCount);
    } else {
      leader = item;
      if (sameSpan.size > 0) sameSpan.clear();
    }
    typeOf[item] = typeCount++;
    return true;
  });

  const firstItems = pick(whole.ids, firsts);
  const present = indexesWhere(whole.size, (item) => typeOf[item] >= 0);
  const counts = new Int32Array(typeCount);
  for (const item of present) counts[typeOf[item]] += depot.counts[item];
  const pins = new Array<Pattern>(depot.capacities.length).fill(EMPTY);
  firstItems.forEach((item, type) => {
    if (pinned[item] < 0) return;
    if (pins[pinned[item]] === EMPTY) pins[pinned[item]] = { types: [], copies: [] };
    append(pins[pinned[item]], type, counts[type]);
    counts[type] = 0;
  });
  const yard: Yard = {
    diagram: { ...subdiagram(whole, firsts), ids: range(typeCount) },
    counts,
    sizes: new Float64Array(firstItems).map((item) => sizes[item]),
    penalties: new Float64Array(firstItems).map((item) => penalties[item]),
    allowed: Array.from(firstItems, (item) => allowed[item]),
    capacities: depot.capacities,
    pins,
  };
  const peak = largest(loadsOf(yard));
  yard.capacities = depot.capacities.map((capacity) => (capacity < peak ? capacity : Infinity));
  return { yard, items: groupBy(typeOf, typeCount, present), typeOf };
}
