// Counts and lists crossings from the sorted endpoints, without adjacency lists.
import { groupBy, type Groups, indexesWhere, integers, reals, sum } from '../arrays';
import { type Diagram, subdiagram } from './diagram';

function ones(size: number): Float64Array {
  return reals(size).fill(1);
}

/** How many intervals lie inside each one, or their summed weight, in O(n log n). */
export function countInside({ size, end }: Diagram, weights: Float64Array = ones(size)): Float64Array {
  const inside = reals(size);
  const laterEnds = reals(2 * size + 1); // a Fenwick tree
  for (let i = size - 1; i >= 0; i--) {
    let count = 0;
    for (let at = end[i]; at > 0; at &= at - 1) count += laterEnds[at];
    for (let at = end[i]; at < laterEnds.length; at += at & -at) laterEnds[at] += weights[i];
    inside[i] = count;
  }
  return inside;
}

/** The same for those that cross it: the endpoints inside it, less those of the intervals that it contains. */
export function countCrossings(diagram: Diagram, weights: Float64Array = ones(diagram.size)): Float64Array {
  const { size, start, end, owner } = diagram;
  const upTo = reals(2 * size + 1);
  for (let at = 0; at < 2 * size; at++) upTo[at + 1] = upTo[at] + weights[owner[at]];
  const counts = countInside(diagram, weights);
  for (let i = 0; i < size; i++) counts[i] = upTo[end[i]] - upTo[start[i] + 1] - 2 * counts[i];
  return counts;
}

export function nestedPairCount(diagram: Diagram): number {
  return sum(countInside(diagram));
}

/** Visits each crossing pair once, the earlier start first, in time proportional to their number. */
export function forEachCrossing(
  { size, start, owner }: Diagram,
  visit: (a: number, b: number) => void,
): void {
  const open = integers(size);
  for (let at = 0, openCount = 0; at < 2 * size; at++) {
    const i = owner[at];
    if (start[i] === at) {
      open[openCount++] = i;
      continue;
    }
    const place = open.lastIndexOf(i, --openCount);
    for (let later = place; later < openCount; later++) visit(i, (open[later] = open[later + 1]));
  }
}

/** Every crossing pair, as `pairs[2k]` and `pairs[2k + 1]`. The caller checks that `count` of them fit. */
export function listCrossings(diagram: Diagram, count: number): Int32Array {
  const pairs = integers(2 * count);
  let next = 0;
  forEachCrossing(diagram, (a, b) => {
    pairs[next++] = a;
    pairs[next++] = b;
  });
  return pairs;
}

export function crossingPairCount(diagram: Diagram): number {
  return sum(countCrossings(diagram)) / 2;
}

/** The connected components of the crossing graph, in linear time. Each is in order of start. */
export function components({ size, start, owner }: Diagram): Groups {
  // A component is named by its first interval, and waits on a stack while any of its intervals is open.
  const leader = integers(size);
  const openCount = integers(size);
  const stack = integers(size);
  let top = -1;
  for (let at = 0; at < 2 * size; at++) {
    const i = owner[at];
    if (start[i] === at) {
      stack[++top] = leader[i] = i;
      openCount[i] = 1;
      continue;
    }
    // Whatever began after this interval and is still open crosses it.
    for (; stack[top] > i; top--) {
      leader[stack[top]] = stack[top - 1];
      openCount[stack[top - 1]] += openCount[stack[top]];
    }
    if (--openCount[stack[top]] === 0) top--;
  }
  const component = integers(size);
  let count = 0;
  for (let i = 0; i < size; i++) component[i] = leader[i] === i ? count++ : component[leader[i]];
  return groupBy(component, count);
}

/** Sets aside, again and again, intervals with too few crossings to be short of a color. */
export function withoutEasyIntervals(diagram: Diagram, colorCount: number): Diagram {
  for (;;) {
    const crossings = countCrossings(diagram);
    const hard = indexesWhere(diagram.size, (i) => crossings[i] >= colorCount);
    // A long chain could peel one interval a round, so stop when a round gains little.
    const gainedLittle = hard.length >= 0.99 * diagram.size;
    diagram = subdiagram(diagram, hard);
    if (gainedLittle) return diagram;
  }
}
