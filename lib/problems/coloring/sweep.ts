// The first answer, in O(n log n): put each arrival on the stack whose top leaves soonest after it.
import { integers } from '../../core/arrays';
import { PositionSet } from '../../core/graph/position-set';
import type { Diagram } from '../../core/intervals/diagram';

export function sweepColoring({ size, start, end, owner }: Diagram): Int32Array {
  const colors = integers(size);
  const endBelow = integers(size);
  const topEnds = new PositionSet(2 * size);
  const emptyStacks: number[] = [];
  for (let at = 0, colorCount = 0; at < 2 * size; at++) {
    const i = owner[at];
    if (start[i] === at) {
      const below = (endBelow[i] = topEnds.next(end[i]));
      colors[i] = below >= 0 ? colors[owner[below]] : (emptyStacks.pop() ?? colorCount++);
      if (below >= 0) topEnds.delete(below);
      topEnds.add(end[i]);
    } else {
      topEnds.delete(at);
      if (endBelow[i] >= 0) topEnds.add(endBelow[i]);
      else emptyStacks.push(colors[i]);
    }
  }
  return colors;
}
