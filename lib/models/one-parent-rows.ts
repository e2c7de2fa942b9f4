import type { ModelBuilder } from './builder';

/** Writes the first rows of a model: each interval has exactly one of the columns that lead to it. */
export function writeOneParentRows(builder: ModelBuilder, intervalCount: number, childOf: Int32Array): void {
  const { offsets, indexes, values, rowLower, rowUpper } = builder.model;
  const next = new Int32Array(intervalCount);
  for (let column = 0; column < childOf.length; column++) next[childOf[column]]++;
  for (let i = 0; i < intervalCount; i++) {
    offsets[i + 1] = offsets[i] + next[i];
    next[i] = offsets[i];
  }
  for (let column = 0; column < childOf.length; column++) indexes[next[childOf[column]]++] = column;
  values.fill(1, 0, childOf.length);
  rowLower.fill(1, 0, intervalCount);
  rowUpper.fill(1, 0, intervalCount);
  builder.row = intervalCount;
  builder.entry = childOf.length;
}
