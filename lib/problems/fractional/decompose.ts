// Lemma 3.1 for fractions. Sweep from left to right with a supply of stacks, each of some width. An
// interval takes width x[i,j] from the stacks that have i on top, and splits one if it must. Whatever the
// LP's rounding leaves short comes from empty stacks, so the result is always a true cover.
import { groupBy } from '../../core/arrays';
import { ROOT } from '../../core/graph/heaviest-set';
import { type Arcs, forEachArc } from '../../models/arcs';
import { type Cover, ROUND_UP } from './cover';

interface Load {
  interval: number;
  below?: Load;
  previous?: Load;
}

interface Stack {
  width: number;
  top?: Load;
  last?: Load;
}

/** Interior point leaves about this much on the arcs that it does not use. */
const NEGLIGIBLE = 1e-9;

export function decompose(arcs: Arcs, values: Float64Array): Cover {
  const { size, start, owner, ids } = arcs.diagram;
  const parentOf = new Int32Array(arcs.child.length);
  forEachArc(arcs, (arc, parent) => (parentOf[arc] = parent));
  const incoming = groupBy(arcs.child, size);
  const stacksUnder = Array.from({ length: size + 1 }, (): Stack[] => []);
  const withTop = (interval: number): Stack[] => stacksUnder[interval + 1];

  /** Returns the width that it could not find. */
  const load = (interval: number, parent: number, wanted: number): number => {
    while (wanted > NEGLIGIBLE / size) {
      const stack = withTop(parent).pop() ?? (parent === ROOT ? { width: wanted } : undefined);
      if (!stack) break;
      const width = stack.width - wanted > NEGLIGIBLE / size ? wanted : stack.width;
      if (width < stack.width) withTop(parent).push({ ...stack, width: stack.width - width });
      const top = { interval, below: stack.top, previous: stack.last };
      withTop(interval).push({ width, top, last: top });
      wanted -= width;
    }
    return wanted;
  };

  owner.forEach((i, at) => {
    if (start[i] !== at) {
      for (const stack of withTop(i).splice(0)) {
        stack.top = stack.top!.below;
        withTop(stack.top?.interval ?? ROOT).push(stack);
      }
      return;
    }
    const used = incoming.items
      .subarray(incoming.offsets[i], incoming.offsets[i + 1])
      .filter((arc) => values[arc] > NEGLIGIBLE);
    const total = used.reduce((sum, arc) => sum + values[arc], 0);
    let short = total > 0 ? 0 : 1;
    for (const arc of used) short += load(i, parentOf[arc], values[arc] / total);
    load(i, ROOT, short);
  });

  // Makes up for the crumbs that were too small to load.
  const covered = new Float64Array(size);
  const sets = withTop(ROOT).map(({ width, last }) => {
    const members: number[] = [];
    for (let at = last; at; at = at.previous) {
      members.push(ids[at.interval]);
      covered[at.interval] += width;
    }
    return { members, weight: width };
  });
  const least = covered.reduce((a, b) => Math.min(a, b), 1);
  return sets.map(({ members, weight }) => ({ members, weight: (weight * ROUND_UP) / least }));
}
