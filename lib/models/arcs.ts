// The paper's directed graph Gamma (section 3): an arc from the root to every interval, and from each
// interval to every one inside it. A coloring is an arborescence: each interval's parent is the one
// that it lies on in its stack.
import { sum } from '../core/arrays';
import { ROOT } from '../core/graph/heaviest-set';
import { countInside } from '../core/intervals/crossings';
import type { Diagram } from '../core/intervals/diagram';
import { requireFits } from './builder';

export interface Arcs {
  diagram: Diagram;
  /** The arcs of parent p are those from `offsets[p + 1]` up to `offsets[p + 2]`, so the root's come first. */
  offsets: Int32Array;
  /** For each arc. One parent's children are in order of start. */
  child: Int32Array;
  /** Each parent's children from left to right, two entries to an arc: `arc` at its start, `~arc` at its end. */
  sweep: Int32Array;
}

function allocate(name: string, diagram: Diagram, childCounts: ArrayLike<number>): Arcs {
  const count = diagram.size + sum(childCounts);
  // An arc is a column with two nonzeros at least.
  requireFits(name, 3 * count);
  const offsets = new Int32Array(diagram.size + 2);
  offsets[1] = diagram.size;
  for (let i = 0; i < diagram.size; i++) offsets[i + 2] = offsets[i + 1] + childCounts[i];
  const arcs = { diagram, offsets, child: new Int32Array(count), sweep: new Int32Array(2 * count) };
  for (let i = 0; i < diagram.size; i++) {
    arcs.child[i] = arcs.sweep[diagram.start[i]] = i;
    arcs.sweep[diagram.end[i]] = ~i;
  }
  return arcs;
}

export function allArcs(name: string, diagram: Diagram): Arcs {
  const arcs = allocate(name, diagram, countInside(diagram));
  const { size, start, end, owner } = diagram;
  const { offsets, child, sweep } = arcs;
  const otherEnd = owner.map((i, at) => start[i] + end[i] - at);
  const arcEndingAt = new Int32Array(2 * size);
  for (let parent = 0; parent < size; parent++) {
    const from = start[parent];
    const to = end[parent];
    let arc = offsets[parent + 1];
    for (let at = from + 1, next = 2 * arc, last = 2 * offsets[parent + 2]; next < last; at++) {
      // Every endpoint is written, but only a child's moves on: branches here would be mispredicted.
      const other = otherEnd[at];
      const isChild = ((from - other) & (other - to)) >>> 31;
      const isEnd = (other - at) >> 31;
      child[arc] = owner[at];
      arcEndingAt[other] = arc;
      sweep[next] = (arc & ~isEnd) | (~arcEndingAt[at] & isEnd);
      arc += isChild & ~isEnd;
      next += isChild;
    }
  }
  return arcs;
}

/** The root's arcs, and those from each interval to the listed children. */
export function chosenArcs(name: string, diagram: Diagram, children: readonly ReadonlySet<number>[]): Arcs {
  const arcs = allocate(
    name,
    diagram,
    children.map((set) => set.size),
  );
  const { start, end, owner } = diagram;
  const arcTo = new Int32Array(diagram.size);
  children.forEach((set, parent) => {
    let arc = arcs.offsets[parent + 1];
    const events = arcs.sweep.subarray(2 * arc, 2 * (arc + set.size));
    let next = 0;
    for (const i of set) {
      events[next++] = start[i];
      events[next++] = end[i];
    }
    events.sort().forEach((at, event) => {
      const i = owner[at];
      if (start[i] === at) arcs.child[(arcTo[i] = arc++)] = i;
      events[event] = start[i] === at ? arcTo[i] : ~arcTo[i];
    });
  });
  return arcs;
}

export function hasChildren({ offsets }: Arcs, parent: number): boolean {
  return offsets[parent + 2] > offsets[parent + 1];
}

export function forEachArc(arcs: Arcs, visit: (arc: number, parent: number, child: number) => void): void {
  for (let parent = ROOT; parent < arcs.diagram.size; parent++) {
    for (let arc = arcs.offsets[parent + 1]; arc < arcs.offsets[parent + 2]; arc++)
      visit(arc, parent, arcs.child[arc]);
  }
}

/** The paper's Prt: the innermost interval of the same color around each one, or the root. */
export function parentsOf({ size, end }: Diagram, colors: Int32Array): Int32Array {
  const parents = new Int32Array(size);
  const top: number[] = [];
  for (let i = 0; i < size; i++) {
    let parent = top[colors[i]] ?? ROOT;
    while (parent !== ROOT && end[parent] < end[i]) parent = parents[parent];
    parents[i] = parent;
    top[colors[i]] = i;
  }
  return parents;
}

/** Lemma 3.1: split the root's children into the fewest chains, and hand each color down. */
export function colorsOf({ size, start, owner }: Diagram, parents: Int32Array): Int32Array {
  const colors = new Int32Array(size);
  const free: number[] = [];
  for (let at = 0, colorCount = 0; at < 2 * size; at++) {
    const i = owner[at];
    if (start[i] === at) colors[i] = parents[i] === ROOT ? (free.pop() ?? colorCount++) : colors[parents[i]];
    else if (parents[i] === ROOT) free.push(colors[i]);
  }
  return colors;
}
