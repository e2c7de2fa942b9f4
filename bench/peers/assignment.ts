// What a planner with a MIP solver would write: a 0-1 variable for each vehicle and track that it may use.
//
//   maximize the vehicles placed
//   each vehicle is on at most one track
//   two that cross are not on the same track
//   the lengths on a track add up to at most its capacity, just before anything leaves
import type { FitItem } from 'circle-coloring';
import { solveModel } from 'circle-coloring/models';
import type { Depot } from '../harness/depots';

export interface Assignment {
  /** Item indexes in loading order. All are empty if HiGHS found no plan. */
  stacks: number[][];
  proved: boolean;
}

/** For items that are single units with a penalty of 1, and not pinned. */
export function assignmentMip({ items, stacks }: Depot, timeLimitMs: number): Assignment {
  const order = items
    .map((_, i) => i)
    .sort((a, b) => +items[a].start - +items[b].start || +items[b].end - +items[a].end);
  const loaded: FitItem[] = order.map((i) => items[i]);
  const usable = stacks.map(({ name }) =>
    loaded.flatMap(({ allowed }, i) => (!allowed || allowed.includes(name!) ? [i] : [])),
  );
  const column = (i: number, stack: number): number => i * stacks.length + stack;
  const [offsets, indexes, values, rowUpper]: number[][] = [[0], [], [], []];
  const addRow = (columns: number[], weights: number[], most: number): void => {
    offsets.push(indexes.push(...columns));
    values.push(...weights);
    rowUpper.push(most);
  };

  const columnUpper = new Float64Array(items.length * stacks.length);
  loaded.forEach((_, i) =>
    addRow(
      stacks.map((_, stack) => column(i, stack)),
      stacks.map(() => 1),
      1,
    ),
  );
  stacks.forEach(({ capacity }, stack) => {
    usable[stack].forEach((i, at, all) => {
      const { start, end } = loaded[i];
      columnUpper[column(i, stack)] = 1;
      const present = all.slice(0, at + 1).filter((other) => loaded[other].end > start);
      for (const other of present) {
        if (loaded[other].end < end) addRow([column(other, stack), column(i, stack)], [1, 1], 1);
      }
      const nextStart = loaded[all[at + 1]]?.start ?? Infinity;
      if (capacity === undefined || present.every((other) => loaded[other].end > nextStart)) return;
      addRow(
        present.map((other) => column(other, stack)),
        present.map((other) => loaded[other].size ?? 1),
        capacity,
      );
    });
  });

  const solution = solveModel(
    {
      maximize: true,
      costs: new Float64Array(columnUpper.length).fill(1),
      columnLower: new Float64Array(columnUpper.length),
      columnUpper,
      integer: new Uint8Array(columnUpper.length).fill(1),
      rowLower: new Float64Array(rowUpper.length).fill(-Infinity),
      rowUpper: new Float64Array(rowUpper),
      offsets: new Int32Array(offsets),
      indexes: new Int32Array(indexes),
      values: new Float64Array(values),
    },
    { timeLimitMs },
  );
  return {
    stacks: stacks.map((_, stack) =>
      order.filter((_, i) => solution.feasible && solution.values[column(i, stack)] > 0.5),
    ),
    proved: solution.status === 'optimal',
  };
}
