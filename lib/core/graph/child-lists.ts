// What may lie directly inside each interval of a set, in the form that a pass of `SetDistribution` reads.
import { countBelow, integers, largest, pick, reals, sum } from '../arrays';
import { countInside } from '../intervals/crossings';
import { type Diagram, inOrderOfEnd } from '../intervals/diagram';

/**
 * A node is an interval, or under a height an interval with some room above it. Children come before their parents.
 * A cell stands for the chains among some children: cell 0 for none, and cell e + 1 for those up to entry e.
 */
export interface ChildLists {
  /** The interval of each node. */
  intervals: Int32Array;
  /** For each interval in order of end, its node where nothing is around it. */
  roots: Int32Array;
  /** For each node, the cell of the first children, which it has in common with an earlier node. */
  bases: Int32Array;
  /** The others are listed from `offsets[node]`, in order of end. */
  offsets: Int32Array;
  /** Two for each entry of those lists: the child, and the cell of those that end before it starts. */
  entries: Int32Array;
}

/** The most entries for one room. An interval lists only what the next to start does not hold already. */
export function entryCount(diagram: Diagram): number {
  const inside = countInside(diagram);
  let count = 0;
  for (let i = 1; i < diagram.size; i++) count += Math.max(inside[i - 1] - inside[i], 0);
  return count;
}

/** For each interval, the longest nest around it, or with `direction` -1 inside it. By patience sorting. */
function nestLengths({ size, end }: Diagram, direction: 1 | -1): Int32Array {
  const [lengths, piles] = [integers(size), reals(size)];
  for (let i = direction > 0 ? 0 : size - 1, pileCount = 0; i >= 0 && i < size; i += direction) {
    piles[(lengths[i] = countBelow(piles, -direction * end[i], pileCount))] = -direction * end[i];
    pileCount = Math.max(pileCount, lengths[i] + 1);
  }
  return lengths;
}

/** The rooms for which each interval needs a node: those that it can be left, as far as it has a use for them. */
function roomsOf(diagram: Diagram, height: number): { least: Int32Array; most: Int32Array } {
  if (height === Infinity) return { least: integers(diagram.size), most: integers(diagram.size) };
  const most = nestLengths(diagram, -1).map((inside) => Math.min(inside, height - 1));
  const least = nestLengths(diagram, 1).map((around, i) =>
    Math.min(Math.max(height - 1 - around, 0), most[i]),
  );
  return { least, most };
}

/** All the sets with at most `height` on one another: room by room, from the last start to the first. */
export function allChildren(diagram: Diagram, height: number = Infinity): ChildLists {
  const { size, start } = diagram;
  const { least, most } = roomsOf(diagram, height);
  const rooms = largest(most) + 1;
  const nodeCount = size + sum(most) - sum(least);
  const byEnd = inOrderOfEnd(diagram);
  const [intervals, bases, offsets] = [integers(nodeCount), integers(nodeCount), integers(nodeCount + 1)];
  const [placeOf, nodeOf, cellAt] = [integers(size), integers(size), integers(size + 1)];
  const entries = integers(2 * rooms * entryCount(diagram) + 2);
  byEnd.forEach((i, place) => (placeOf[i] = place));
  for (let room = 0, node = 0, next = 0; room < rooms; room++) {
    const childNodes = height === Infinity ? nodeOf : nodeOf.slice();
    const holdsAny = height === Infinity || room > 0;
    cellAt.fill(0);
    for (let parent = size - 1, valid = size; parent >= 0; parent--) {
      const place = placeOf[parent];
      valid = Math.min(valid, place);
      if (room < least[parent] || room > most[parent]) continue;
      bases[node] = cellAt[valid];
      // The first of them is a child, so every later cell is one of this list.
      for (; holdsAny && valid < place; valid++) {
        // Every interval is written, but only a child moves on: a branch here would be mispredicted.
        const i = byEnd[valid];
        entries[2 * next] = childNodes[i];
        entries[2 * next + 1] = cellAt[start[i] - i];
        cellAt[valid + 1] = next += (parent - i) >>> 31;
      }
      intervals[(nodeOf[parent] = node)] = parent;
      offsets[++node] = next;
    }
  }
  return { intervals, roots: pick(nodeOf, byEnd), bases, offsets, entries };
}

/** The entries that have a mark, and the nodes that those need. */
export function markedOnly(lists: ChildLists, marks: Uint8Array, markCount: number): ChildLists {
  const { length } = lists.intervals;
  const isNeeded = new Uint8Array(length);
  for (const root of lists.roots) isNeeded[root] = 1;
  for (let at = 0; at < marks.length; at++) if (marks[at] !== 0) isNeeded[lists.entries[2 * at]] = 1;

  const [intervals, bases, offsets] = [integers(length), integers(length), integers(length + 1)];
  const [entries, newNodes, newCells] = [
    integers(2 * markCount),
    integers(length),
    integers(marks.length + 1),
  ];
  let [nodeCount, next] = [0, 0];
  for (let node = 0; node < length; node++) {
    let cell = (bases[nodeCount] = newCells[lists.bases[node]]);
    for (let at = lists.offsets[node], last = lists.offsets[node + 1]; at < last; newCells[++at] = cell) {
      if (marks[at] === 0) continue;
      entries[2 * next] = newNodes[lists.entries[2 * at]];
      entries[2 * next + 1] = newCells[lists.entries[2 * at + 1]];
      cell = ++next;
    }
    // Later nodes may share its entries.
    if (isNeeded[node] === 0 && next === offsets[nodeCount]) continue;
    intervals[(newNodes[node] = nodeCount)] = lists.intervals[node];
    offsets[++nodeCount] = next;
  }
  return {
    intervals: intervals.subarray(0, nodeCount),
    roots: pick(newNodes, lists.roots),
    bases,
    offsets,
    entries,
  };
}
