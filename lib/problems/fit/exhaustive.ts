// Tries every stack for every unit, and takes first the type with the fewest stacks left. It needs no LP, so it
// settles small yards in microseconds, and it is exact for any sizes.
import { copyOf, integers } from '../../core/arrays';
import { countCrossings } from '../../core/intervals/crossings';
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { stackGroups } from './kinds';
import { overflowOf } from './overflow';
import { append, type Pattern } from './pattern';
import { Places } from './places';
import type { Plan, Yard } from './yard';

/** Equal numbers for stacks that are alike while they are empty. */
function likenessOf(yard: Yard): Int32Array {
  const likeness = integers(yard.pins.length);
  for (const stacks of stackGroups(yard)) {
    stacks.forEach((stack, i) => {
      const isAlike = i > 0 && yard.capacities[stacks[i - 1]] === yard.capacities[stack];
      likeness[stack] = isAlike ? likeness[stacks[i - 1]] : stack;
    });
  }
  return likeness;
}

function planOf(contents: number[][]): Plan {
  return contents.map((types) => {
    const pattern: Pattern = { types: [], copies: [] };
    for (const type of types.toSorted((a, b) => a - b)) append(pattern, type, 1);
    return pattern;
  });
}

/** Searches for plans below `race.upper`, and returns whether it has seen them all within `work`. */
export function searchAll(yard: Yard, race: Race<Plan>, work: number): boolean {
  const { diagram, penalties, pins } = yard;
  if (diagram.size * pins.length > work) return false;
  const left = copyOf(yard.counts);
  const places = new Places(yard, left);
  const overflow = overflowOf(yard, places, left);
  const likeness = likenessOf(yard);
  const contents = pins.map((): number[] => []);
  // A type gains weight whenever it is left out of a plan that fails.
  const weights = countCrossings(diagram).map((crossings) => crossings + 1);
  let steps = 0;

  /** The next type, or -1 if there is nothing more to try here. */
  function choose(): number {
    const { choices } = places;
    let [next, least, penalty] = [-1, Infinity, 0];
    for (let type = 0; type < left.length; type++) {
      if (left[type] === 0) continue;
      if (choices[type] === 0) penalty += left[type] * penalties[type];
      else if (choices[type] < least * weights[type]) [next, least] = [type, choices[type] / weights[type]];
    }
    places.work += left.length + pins.length;
    if (++steps % 64 === 0 && race.shouldStop()) work = -1;
    if (penalty >= race.upper || penalty + overflow() >= race.upper) {
      for (let type = 0; type < left.length; type++)
        if (left[type] > 0 && choices[type] === 0) weights[type]++;
      return -1;
    }
    if (next < 0) race.offerAnswer('exact search', planOf(contents), penalty);
    return places.work > work || race.met ? -1 : next;
  }

  function search(): void {
    const first = places.mark;
    for (let type; (type = choose()) >= 0;) {
      let stack = 0;
      while (!places.isOpen(type, stack)) stack++;
      const mark = places.mark;
      left[type]--;
      contents[stack].push(type);
      places.place(type, stack, 1);
      search();
      places.load(type, stack, -1);
      places.reopen(mark);
      contents[stack].pop();
      left[type]++;
      places.close(type, stack);
      for (let other = stack + 1; contents[stack].length === 0 && other < pins.length; other++)
        if (likeness[other] === likeness[stack] && contents[other].length === 0) places.close(type, other);
    }
    places.reopen(first);
  }

  search();
  return places.work <= work;
}

export function unitCount({ counts, pins }: Yard): number {
  return pins.reduce(
    (total, { copies }) => copies.reduce((sum, count) => sum + count, total),
    counts.reduce((a, b) => a + b, 0),
  );
}

export function* exhaustive(yard: Yard, race: Race<Plan>): Technique {
  const { units, work, later, largeShare, mostUnits } = TUNING.exhaustive;
  const size = unitCount(yard);
  if (size > mostUnits) return;
  for (const effort of growingEffort()) {
    if (searchAll(yard, race, work * effort * (size > units ? largeShare : later)))
      race.offerSearchBound('exact search', race.upper);
    yield;
  }
}
