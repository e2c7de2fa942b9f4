import type { Groups } from '../../core/arrays';
import type { Pattern } from './pattern';

/** Deals each type's items out to the places that the patterns have for that type. The last ones are left out. */
export function dealt(
  patterns: Pattern[],
  { items, offsets }: Groups,
  counts: Int32Array,
): { stacks: number[][]; leftOut: number[] } {
  const next = offsets.slice();
  const left = counts.slice();
  const stacks = patterns.map(({ types, copies }) => {
    const stack: number[] = [];
    types.forEach((type, i) => {
      for (let copy = 0; copy < copies[i]; copy++) {
        const item = items[next[type]];
        stack.push(item);
        if (--left[item] === 0) next[type]++;
      }
    });
    return stack;
  });
  const leftOut: number[] = [];
  left.forEach((units, item) => {
    while (units-- > 0) leftOut.push(item);
  });
  return { stacks, leftOut };
}
