import type { Column, MasterSolution } from './master';
import { addTo, EMPTY, limited } from './pattern';
import type { Plan, Yard } from './yard';

/** Gives each column a stack of its kind while one is free, and of its units those that are still to place. */
export function planOf({ counts, pins }: Yard, columns: Column[]): Plan {
  const plan = pins.map(() => EMPTY);
  const left = counts.slice();
  const used = new Map<number[], number>();
  for (const { kind, pattern } of columns) {
    let next = used.get(kind.stacks) ?? 0;
    while (next < kind.stacks.length && plan[kind.stacks[next]] !== EMPTY) next++;
    used.set(kind.stacks, next);
    if (next < kind.stacks.length)
      addTo(left, (plan[kind.stacks[next]] = limited(pattern, (type) => left[type])), -1);
  }
  return plan;
}

/** The whole stacks of an LP solution, and then the rest, the most nearly whole first. */
export function rounded(lots: MasterSolution['lots']): Column[] {
  const wholeOf = (times: number): number => Math.floor(times + 1e-6);
  const rest = lots
    .map((lot) => ({ ...lot, times: lot.times - wholeOf(lot.times) }))
    .filter(({ times }) => times > 1e-6);
  return [
    ...lots.flatMap((lot) => new Array<Column>(wholeOf(lot.times)).fill(lot)),
    ...rest.sort((a, b) => b.times - a.times),
  ];
}
