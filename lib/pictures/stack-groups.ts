import { type Pile, pileUp } from '../formats/plan/pile';
import type { Lane } from './lanes';
import { checkPictureSize } from './page';
import { laneColor } from './palette';
import type { Scene, Span } from './scene';

/** Neighboring stacks with the same load. */
export interface StackGroup {
  /** Their indexes, in order. */
  numbers: number[];
  pile: Pile<Span>;
}

/** Keeps the stacks in their order. */
export function groupEqualStacks(stacks: readonly (readonly Span[])[]): StackGroup[] {
  const groups: StackGroup[] = [];
  stacks.forEach((stack, index) => {
    const before = stacks[index - 1];
    if (before?.length === stack.length && stack.every((span, i) => span === before[i])) {
      groups[groups.length - 1].numbers.push(index);
    } else groups.push({ numbers: [index], pile: pileUp(stack) });
  });
  checkPictureSize(
    groups.reduce((sum, group) => sum + group.pile.blocks.length, 0),
    'blocks of equal units',
  );
  return groups;
}

export function lanesOf({ numberFrom }: Scene, groups: readonly StackGroup[]): Lane[] {
  return groups.map(({ numbers, pile }, index) => {
    const [first, last] = [numbers[0] + numberFrom, numbers[numbers.length - 1] + numberFrom];
    const name = first === last ? `Stack ${first}` : `Stacks ${first} to ${last}`;
    return { name, detail: first === last ? undefined : 'each like this', color: laneColor(index), pile };
  });
}
