// What may lie directly inside each interval of a set, in the form that a pass of `SetDistribution` reads.
import { integers } from '../arrays';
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

/** The entries of `allChildren`. An interval lists only what the next to start does not hold already. */
export function entryCount(diagram: Diagram): number {
  const inside = countInside(diagram);
  let count = 0;
  for (let i = 1; i < diagram.size; i++) count += Math.max(inside[i - 1] - inside[i], 0);
  return count;
}

/** One node for each interval, from the last start to the first, with all that it holds. */
export function allChildren(diagram: Diagram): ChildLists {
  const { size, start } = diagram;
  const byEnd = inOrderOfEnd(diagram);
  const [intervals, bases, placeOf] = [integers(size), integers(size), integers(size)];
  const [offsets, cellAt] = [integers(size + 1), integers(size + 1)];
  const entries = integers(2 * entryCount(diagram) + 2);
  byEnd.forEach((i, place) => (placeOf[i] = place));
  for (let node = 0, next = 0, valid = size; node < size; node++) {
    const parent = (intervals[node] = size - 1 - node);
    const place = placeOf[parent];
    bases[node] = cellAt[Math.min(valid, place)];
    // The first of them is the last parent, so every later cell is one of this list.
    for (let at = valid; at < place; at++) {
      // Every interval is written, but only a child moves on: a branch here would be mispredicted.
      const i = byEnd[at];
      entries[2 * next] = size - 1 - i;
      entries[2 * next + 1] = cellAt[start[i] - i];
      cellAt[at + 1] = next += (parent - i) >>> 31;
    }
    offsets[node + 1] = next;
    valid = place;
  }
  return { intervals, roots: byEnd.map((i) => size - 1 - i), bases, offsets, entries };
}

/** Writes shorter lists, node by node. */
export class Shortlister {
  private nodeCount = 0;
  private entryCount = 0;
  private readonly intervals: Int32Array;
  private readonly bases: Int32Array;
  private readonly offsets: Int32Array;
  private readonly entries: Int32Array;

  constructor(mostNodes: number, mostEntries: number) {
    this.intervals = integers(mostNodes);
    this.bases = integers(mostNodes);
    this.offsets = integers(mostNodes + 1);
    this.entries = integers(2 * mostEntries);
  }

  /** Returns the new cell. */
  addEntry(child: number, cellBefore: number): number {
    this.entries[2 * this.entryCount] = child;
    this.entries[2 * this.entryCount + 1] = cellBefore;
    return ++this.entryCount;
  }

  /** Returns the new node, which has the entries since the last. */
  addNode(interval: number, base: number): number {
    this.intervals[this.nodeCount] = interval;
    this.bases[this.nodeCount] = base;
    this.offsets[this.nodeCount + 1] = this.entryCount;
    return this.nodeCount++;
  }

  lists(roots: Int32Array): ChildLists {
    const { nodeCount, bases, offsets, entries } = this;
    return { intervals: this.intervals.subarray(0, nodeCount), roots, bases, offsets, entries };
  }
}
