// A part of a yard, and the way between its plans and the yard's.
import { pick } from '../../core/arrays';
import { subdiagram } from '../../core/intervals/diagram';
import { append, EMPTY, joined, limited, type Pattern, union } from './pattern';
import type { Plan, Yard } from './yard';

/** Where `type` would stand in a rising list. */
function firstFrom(types: number[], type: number): number {
  let low = 0;
  for (let high = types.length; low < high;) {
    const middle = (low + high) >> 1;
    if (types[middle] < type) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class SubYard {
  readonly yard: Yard;
  /** The outer yard's type for each of this one's. */
  private readonly members: Int32Array;
  private readonly numbers: Map<number, number>;

  /** `free` are in loading order. The pins that are there at the same time come along, and so does `standing`. */
  constructor(
    outer: Yard,
    readonly free: Int32Array,
    standing?: Plan,
  ) {
    const { start, end } = outer.diagram;
    const [first, last] = [start[free[0]], free.reduce((latest, type) => Math.max(latest, end[type]), 0)];
    const isFree = new Set(free);
    const fixed = outer.pins.map((pins, stack) => {
      const all = standing ? joined(standing[stack], pins) : pins;
      const stays = (type: number): boolean => end[type] > first && start[type] < last && !isFree.has(type);
      return all.types.some(stays) ? limited(all, (type) => (stays(type) ? Infinity : 0)) : EMPTY;
    });
    const fixedTypes = new Int32Array(new Set(fixed.flatMap(({ types }) => types))).sort();
    const members = (this.members = new Int32Array(union(free, fixedTypes)));
    this.numbers = new Map(Array.from(members, (type, i) => [type, i]));
    this.yard = {
      diagram: subdiagram(outer.diagram, members),
      counts: pick(outer.counts, members).map((count, i) => (isFree.has(members[i]) ? count : 0)),
      sizes: new Float64Array(members).map((type) => outer.sizes[type]),
      penalties: new Float64Array(members).map((type) => outer.penalties[type]),
      allowed: Array.from(members, (type) => outer.allowed[type]),
      capacities: outer.capacities,
      pins: fixed.map(({ types, copies }) => ({
        types: types.map((type) => this.numbers.get(type)!),
        copies,
      })),
    };
  }

  /** Whether a type of the outer yard is free here. */
  decides(type: number): boolean {
    return this.yard.counts[this.numbers.get(type) ?? -1] > 0;
  }

  /** What a plan for the outer yard does with the types that are free here. */
  inward(plan: Plan): Plan {
    const [first, last] = [this.members[0], this.members[this.members.length - 1]];
    return plan.map(({ types, copies }) => {
      const inner: Pattern = { types: [], copies: [] };
      for (let i = firstFrom(types, first); types[i] <= last; i++) {
        if (this.decides(types[i])) append(inner, this.numbers.get(types[i])!, copies[i]);
      }
      return inner;
    });
  }

  outward(plan: Plan): Plan {
    return plan.map(({ types, copies }) => ({ types: types.map((type) => this.members[type]), copies }));
  }
}
