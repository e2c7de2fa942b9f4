import { indexesWhere, integers, largest, pick, sum } from '../arrays';

/** Intervals whose endpoints are exactly 0..2n-1, numbered in order of start. */
export interface Diagram {
  size: number;
  start: Int32Array;
  end: Int32Array;
  /** The interval that starts or ends at each position. */
  owner: Int32Array;
  /** The caller's index of each interval. */
  ids: Int32Array;
}

export function fromPositions(start: Int32Array, end: Int32Array, ids: Int32Array): Diagram {
  const owner = integers(2 * ids.length);
  for (let i = 0; i < ids.length; i++) owner[start[i]] = owner[end[i]] = i;
  return { size: ids.length, start, end, owner, ids };
}

export function crosses({ start, end }: Diagram, a: number, b: number): boolean {
  return a < b ? start[b] < end[a] && end[a] < end[b] : start[a] < end[b] && end[b] < end[a];
}

export function inOrderOfEnd({ owner, end }: Diagram): Int32Array {
  return pick(
    owner,
    indexesWhere(owner.length, (at) => end[owner[at]] === at),
  );
}

/** For each position, and one past the last, how many intervals start before it. */
export function startsBefore({ start, owner }: Diagram): Int32Array {
  const counts = integers(owner.length + 1);
  for (let at = 0; at < owner.length; at++) counts[at + 1] = counts[at] + Number(start[owner[at]] === at);
  return counts;
}

/** The diagram of `members`, which must be in rising order: its interval i is `members[i]`. */
export function subdiagram(diagram: Diagram, members: Int32Array): Diagram {
  const size = members.length;
  if (size === diagram.size) return diagram;
  const start = integers(size);
  const end = integers(size);
  const ids = pick(diagram.ids, members);
  // A large share needs no sort.
  if (4 * size > diagram.size) {
    const numbers = integers(diagram.size).fill(-1);
    for (let i = 0; i < size; i++) numbers[members[i]] = i;
    const { owner } = diagram;
    for (let old = 0, at = 0, started = 0; old < owner.length; old++) {
      const i = numbers[owner[old]];
      if (i === started) start[started++] = at++;
      else if (i >= 0) end[i] = at++;
    }
    return fromPositions(start, end, ids);
  }
  const oldEnds = pick(diagram.end, members).sort();
  let started = 0;
  for (let ended = 0; ended < size; ended++) {
    for (; started < size && diagram.start[members[started]] < oldEnds[ended]; started++) {
      start[started] = started + ended;
    }
    end[indexOfSorted(members, diagram.owner[oldEnds[ended]])] = started + ended;
  }
  return fromPositions(start, end, ids);
}

function indexOfSorted(sorted: Int32Array, value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The summed length of the intervals: what one pass over the inside of each costs. */
export function totalLength({ size, start, end }: Diagram): number {
  let total = 0;
  for (let i = 0; i < size; i++) total += end[i] - start[i];
  return total;
}

/** The first position just after which the open intervals weigh the most, and their weight. */
export function fullestPosition(
  { start, owner }: Diagram,
  weightOf: (interval: number) => number = () => 1,
): { position: number; load: number } {
  const fullest = { position: 0, load: 0 };
  for (let at = 0, load = 0; at < owner.length; at++) {
    load += (start[owner[at]] === at ? 1 : -1) * weightOf(owner[at]);
    if (load > fullest.load) [fullest.position, fullest.load] = [at, load];
  }
  return fullest;
}

/**
 * The same chords, with the circle cut where the intervals come out shortest. Crossings do not change,
 * but fewer intervals nest, which shrinks the dynamic program and the model CG.
 */
export function withShortestCut(diagram: Diagram): Diagram {
  const { size, start, end, owner, ids } = diagram;
  const positions = 2 * size;
  let cut = 0;
  for (let at = 0, change = 0, best = 0; at < positions; at++) {
    const i = owner[at];
    const growth = positions - 2 * (end[i] - start[i]);
    change += start[i] === at ? growth : -growth;
    if (change < best) [best, cut] = [change, at + 1];
  }
  if (cut === 0) return diagram;

  const turned = { start: integers(size), end: integers(size), ids: integers(size) };
  for (let at = 0, next = 0; at < positions; at++) {
    const old = (at + cut) % positions;
    const i = owner[old];
    const other = (start[i] + end[i] - old - cut + positions) % positions;
    if (other < at) continue;
    turned.start[next] = at;
    turned.end[next] = other;
    turned.ids[next++] = ids[i];
  }
  return fromPositions(turned.start, turned.end, turned.ids);
}

/** Moves a coloring to the order of `ids`, which must be 0..n-1, and closes the gaps between its colors. */
export function colorsById(
  { size, ids }: Diagram,
  colors: Int32Array,
): { colors: Int32Array; count: number } {
  const byId = integers(size);
  for (let i = 0; i < size; i++) byId[ids[i]] = colors[i];
  const renamed = integers(largest(colors) + 1);
  let count = 0;
  for (let id = 0; id < size; id++) byId[id] = (renamed[byId[id]] ||= ++count) - 1;
  return { colors: byId, count };
}

/** Replaces interval i by `copies[i]` that cross one another, and whatever it crossed. They keep its id. */
export function folded({ start, owner, ids }: Diagram, copies: Int32Array): Diagram {
  const size = sum(copies);
  const spread = { start: integers(size), end: integers(size), ids: integers(size) };
  const first = integers(copies.length);
  for (let at = 0, position = 0, next = 0; at < owner.length; at++) {
    const i = owner[at];
    if (start[i] === at) spread.ids.fill(ids[i], (first[i] = next), (next += copies[i]));
    const side = start[i] === at ? spread.start : spread.end;
    for (let copy = 0; copy < copies[i]; copy++) side[first[i] + copy] = position++;
  }
  return fromPositions(spread.start, spread.end, spread.ids);
}
