// Stowage works on types: all units with the same start and end. Its cost follows their number.
import { countBelow, groupBy, type Groups, indexesWhere, range } from '../../core/arrays';
import { type Diagram, inOrderOfEnd, subdiagram } from '../../core/intervals/diagram';
import type { CountedSpans } from '../../core/intervals/validate';
import type { Model } from '../../solvers/addon';
import type { Pattern } from '../fit/pattern';

export interface Cargo {
  /** One interval for each type, in loading order. Its `ids` are 0..n-1. */
  diagram: Diagram;
  counts: Int32Array;
  /** The first type with the same start as this one. */
  firstAtStart: Int32Array;
  /** The first type, in order of end, with the same end as this one. */
  firstAtEnd: Int32Array;
  /** The height limit, cut down to the most units that could ever lie on one another. */
  height: number;
  /** Whether the limit rules out any stack at all. */
  heightBinds: boolean;
  /** The caller's items of each type. */
  items: Groups;
  /** The type of each item, or -1 if its count is 0. */
  typeOf: Int32Array;
}

/** `times` stacks of one pattern. */
export interface Lot extends Pattern {
  times: number;
}

export type Plan = Lot[];

/** A MIP whose solutions are the plans with a number of stacks in some range, and whose value is that number. */
export interface PlanModel {
  model: Model;
  decode(values: Float64Array): Plan;
}

export function stackCount(plan: Plan): number {
  return plan.reduce((total, { times }) => total + times, 0);
}

/** The part of a pattern that `available` allows. */
export function trimmed({ types, copies }: Pattern, available: Int32Array): Pattern {
  const kept: Pattern = { types: [], copies: [] };
  types.forEach((type, i) => {
    if (available[type] <= 0) return;
    kept.types.push(type);
    kept.copies.push(Math.min(copies[i], available[type]));
  });
  return kept;
}

/** The most units of `types`, which are in loading order, that lie inside one another. */
export function nestingDepth({ end }: Diagram, types: Int32Array, counts: Int32Array): number {
  // Patience sorting on falling ends. A type's units go on consecutive piles.
  const piles = new Float64Array(types.reduce((total, type) => total + counts[type], 0));
  let depth = 0;
  for (const type of types) {
    const pile = countBelow(piles, -end[type], depth);
    piles.fill(-end[type], pile, pile + counts[type]);
    depth = Math.max(depth, pile + counts[type]);
  }
  return depth;
}

/** `whole` is the diagram of the items. */
export function toCargo(spans: CountedSpans, whole: Diagram, limit: number): Cargo {
  const { starts, ends } = spans;
  const typeOf = new Int32Array(whole.size).fill(-1);
  let [type, previous] = [-1, -1];
  const ofTypes = subdiagram(
    whole,
    indexesWhere(whole.size, (i) => {
      const item = whole.ids[i];
      if (spans.counts[item] === 0) return false;
      const isNew = type < 0 || starts[item] !== starts[previous] || ends[item] !== ends[previous];
      typeOf[(previous = item)] = isNew ? ++type : type;
      return isNew;
    }),
  );
  const firsts = ofTypes.ids;
  const diagram = { ...ofTypes, ids: range(ofTypes.size) };
  const present = indexesWhere(whole.size, (item) => typeOf[item] >= 0);
  const counts = new Int32Array(diagram.size);
  for (const item of present) counts[typeOf[item]] += spans.counts[item];
  const firstWithSame = (order: Int32Array, coordinates: Float64Array): Int32Array => {
    const first = new Int32Array(diagram.size);
    order.forEach((current, i) => {
      const isTied = i > 0 && coordinates[firsts[current]] === coordinates[firsts[order[i - 1]]];
      first[current] = isTied ? first[order[i - 1]] : current;
    });
    return first;
  };
  const firstAtStart = firstWithSame(diagram.ids, starts);
  const firstAtEnd = firstWithSame(inOrderOfEnd(diagram), ends);
  const depth = nestingDepth(diagram, diagram.ids, counts);
  const items = groupBy(typeOf, diagram.size, present);
  return {
    diagram,
    counts,
    firstAtStart,
    firstAtEnd,
    typeOf,
    height: Math.min(limit, depth),
    heightBinds: limit < depth,
    items,
  };
}

/** What is left of `demand` after `plan`. */
export function remainder(demand: Int32Array, plan: Plan): Int32Array {
  const left = demand.slice();
  for (const { types, copies, times } of plan) {
    types.forEach((type, i) => (left[type] = Math.max(0, left[type] - times * copies[i])));
  }
  return left;
}
