// The flow form of a chain: each clique's row gets a slack, and the row before it is subtracted. An arc is
// then in two rows at most, where it starts and where it ends. The slacks are the model's last columns.
import type { Model } from '../solvers/addon';
import { type Chain, countCliques, type RowForm, subtractCapacity } from './chain';

/** The ends after this are in no row. */
function lastStart({ arcs: { sweep }, to }: Chain): number {
  while (sweep[--to] < 0);
  return to;
}

export const flowRows: RowForm = {
  count(size, chain) {
    const { cliques } = countCliques(chain);
    size.rows += cliques;
    size.columns += cliques;
    size.nonzeros += lastStart(chain) + 1 - chain.from + 2 * cliques - 1 + chain.capacity.columns.length;
  },

  write(builder, chain) {
    const { arcs, from, shift } = chain;
    const { sweep } = arcs;
    subtractCapacity(builder, chain);
    // Nearly all of a large model is written here, so it goes to the buffers directly. Bounds are 0 already.
    const { offsets, indexes, values, rowLower, rowUpper } = builder.model;
    let { row, entry, slack } = builder;
    rowLower[row] = rowUpper[row] = chain.capacity.constant;
    for (let at = from, last = lastStart(chain); at <= last; at++) {
      const isEnd = sweep[at] >> 31;
      indexes[entry] = (sweep[at] ^ isEnd) + shift;
      values[entry++] = isEnd | 1;
      if ((~isEnd & sweep[at + 1]) >= 0) continue;
      indexes[entry] = slack++;
      values[entry++] = 1;
      offsets[++row] = entry;
      if (at === last) break;
      indexes[entry] = slack - 1;
      values[entry++] = -1;
    }
    builder.row = row;
    builder.entry = entry;
    builder.slack = slack;
  },
};

/** Completes a solution of the flow form, whose slacks are still 0. Each is the last entry of its own row. */
export function fillSlacks(model: Model, firstSlack: number, solution: Float64Array): void {
  const { offsets, indexes, values, rowUpper } = model;
  for (let row = 0; row < rowUpper.length; row++) {
    const slack = indexes[offsets[row + 1] - 1];
    if (!(slack >= firstSlack)) continue;
    let rest = rowUpper[row];
    for (let at = offsets[row]; at < offsets[row + 1]; at++) rest -= values[at] * solution[indexes[at]];
    solution[slack] = rest;
  }
}

/** Not the paper's: `s_1`, `s_2` and so on. */
export function slackNames(model: Model, firstSlack: number): string[] {
  return Array.from({ length: model.costs.length - firstSlack }, (_, k) => `s_${k + 1}`);
}
