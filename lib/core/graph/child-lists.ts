// What may lie directly inside each interval of a set, in the form that a pass of `SetDistribution` reads.
import { integers, range } from '../arrays';
import { nestedPairCount } from '../intervals/crossings';
import { type Diagram, inOrderOfEnd } from '../intervals/diagram';

/** A node is an interval, or under a height an interval with some room above it. Children come before their parents. */
export interface ChildLists {
  /** The interval of each node. */
  intervals: Int32Array;
  /** For each interval in order of end, its node where nothing is around it. */
  roots: Int32Array;
  /** Each node's children are listed from `offsets[node]`, in order of end. */
  offsets: Int32Array;
  /** Two for each entry of those lists: the child, and how many of the list end before it starts. */
  entries: Int32Array;
}

/** One node for each interval, with all that it holds. */
export function allChildren(diagram: Diagram): ChildLists {
  const { size, start } = diagram;
  const intervals = inOrderOfEnd(diagram);
  const [offsets, listed] = [integers(size + 1), integers(size + 1)];
  const entries = integers(2 * nestedPairCount(diagram) + 2);
  for (let place = 0, next = 0; place < size; place++) {
    const parent = intervals[place];
    for (let at = start[parent] - parent, first = next; at < place; at++) {
      // Every interval is written, but only a child moves on: a branch here would be mispredicted.
      const i = intervals[at];
      listed[at] = next - first;
      entries[2 * next] = at;
      entries[2 * next + 1] = listed[start[i] - i];
      next += (parent - i) >>> 31;
    }
    offsets[place + 1] = next;
  }
  return { intervals, roots: range(size), offsets, entries };
}

/** Copies some entries of longer lists. */
export class Shortlister {
  private nodeCount = 0;
  private readonly intervals: Int32Array;
  private readonly offsets: Int32Array;
  private readonly entries: Int32Array;
  /** For each entry of the list at hand, how many before it were copied. */
  private readonly copied: Int32Array;

  constructor(mostNodes: number, mostEntries: number) {
    this.intervals = integers(mostNodes);
    this.offsets = integers(mostNodes + 1);
    this.entries = integers(2 * mostEntries);
    this.copied = integers(mostNodes + 1);
  }

  /** Returns the new node. `marks` has a 1 for each entry to copy, and `childAt` gives its new node. */
  add(
    interval: number,
    marks: Uint8Array,
    childAt: (at: number) => number,
    skipAt: (at: number) => number,
  ): number {
    const { entries, copied, offsets } = this;
    const first = offsets[this.nodeCount];
    let next = first;
    for (let at = 0; at < marks.length; at++) {
      copied[at] = next - first;
      if (marks[at] === 0) continue;
      entries[2 * next] = childAt(at);
      entries[2 * next++ + 1] = copied[skipAt(at)];
    }
    this.intervals[this.nodeCount] = interval;
    offsets[this.nodeCount + 1] = next;
    return this.nodeCount++;
  }

  lists(roots: Int32Array): ChildLists {
    const { nodeCount, offsets, entries } = this;
    return { intervals: this.intervals.subarray(0, nodeCount), roots, offsets, entries };
  }
}
