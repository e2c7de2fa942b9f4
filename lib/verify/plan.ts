// Checks who is in which stack, with no claim about a bound, against whatever limits are given.
import type { Depot } from '../core/fit/read';
import { replayStack } from './replay';
import type { Wording } from './wording';
import type { Yard } from './yard';

/** Faults can be as many as the pairs of items. */
const MOST_FAULTS = 1000;

export interface Placement {
  /** The stacks in use, by name or number. Each has an item's index for each unit. */
  stacks: Map<string | number, number[]>;
  leftOut: number[];
}

function* misplaced(
  { pinned, allowed }: Depot,
  stack: number,
  units: number[],
  words: Wording,
): Generator<string> {
  for (const item of new Set(units)) {
    if (pinned[item] >= 0 && pinned[item] !== stack)
      yield `${words.item(item)} is pinned to ${words.stack(pinned[item])}`;
    else if (allowed[item]?.has(stack) === false) yield `${words.item(item)} is not allowed in it`;
  }
}

function* stackFaults(yard: Yard, { stacks }: Placement, wording: Wording): Generator<string> {
  const { instance, items, room, depot, areAlike } = yard;
  const given = areAlike ? undefined : depot;
  const numbers = new Map<string | number | undefined, number>();
  given?.names.forEach((name, stack) => numbers.set(stack, stack).set(name, stack));
  const words: Wording = {
    ...wording,
    stack: (label) => wording.stack((typeof label === 'number' && given?.names[label]) || label),
  };

  // One stack may have been called both by name and by number.
  const merged = new Map<string | number, number[]>();
  for (const [label, units] of stacks) {
    const stack = numbers.get(label) ?? label;
    merged.set(stack, merged.get(stack)?.concat(units) ?? units);
  }
  if (depot && areAlike && merged.size > depot.names.length)
    yield `the plan uses ${merged.size} stacks, but there ${depot.names.length === 1 ? 'is' : 'are'} only ${depot.names.length}`;
  for (const [label, units] of merged) {
    const stack = numbers.get(label);
    if (given && stack === undefined)
      yield `${words.stack(label)} is none of the ${given.names.length} that are given`;
    const isGiven = given && stack !== undefined;
    if (isGiven)
      for (const fault of misplaced(given, stack, units, words)) yield `${words.stack(label)}: ${fault}`;
    const own = isGiven ? { ...room, capacity: given.capacities[stack] } : room;
    for (const fault of replayStack(instance, items, units, own, words))
      yield `${words.stack(label)}: ${fault}`;
  }
}

function* unitFaults(
  { items, depot }: Yard,
  { stacks, leftOut }: Placement,
  words: Wording,
): Generator<string> {
  const listed = new Int32Array(items.counts.length);
  for (const units of [...stacks.values(), leftOut]) for (const item of units) listed[item]++;
  for (const [item, count] of items.counts.entries()) {
    if (listed[item] === count) continue;
    if (listed[item] === 0) yield `${words.item(item)} is missing from the plan`;
    else
      yield `${words.item(item)} has ${count} ${count === 1 ? 'unit' : 'units'}, but the plan has ${listed[item]}`;
  }
  // Only where the stacks are given can there be too few.
  for (const item of new Set(leftOut)) {
    if (!depot) yield `${words.item(item)} is in no stack`;
    else if (depot.pinned[item] >= 0) yield `${words.item(item)} is pinned, but left out`;
  }
}

function firstFaults(...sources: Iterable<string>[]): string[] {
  const found: string[] = [];
  for (const faults of sources) {
    for (const fault of faults)
      if (found.push(fault) === MOST_FAULTS) return [...found, 'the check stopped here'];
  }
  return found;
}

export function checkPlacement(yard: Yard, placement: Placement, wording: Wording): string[] {
  return firstFaults(unitFaults(yard, placement, wording), stackFaults(yard, placement, wording));
}

/** The sets of a fractional coloring share items, so each is only held against the room in a stack. */
export function checkSets(yard: Yard, sets: number[][], wording: Wording): string[] {
  const unitsOf = (members: number[]): number[] =>
    members.flatMap((item) => new Array<number>(yard.items.counts[item]).fill(item));
  const stacks = new Map(sets.map((members, set) => [set, unitsOf(members)]));
  const words = { ...wording, stack: (set: string | number) => `set ${set}` };
  return firstFaults(stackFaults({ ...yard, depot: undefined }, { stacks, leftOut: [] }, words));
}
