// The rows M x <= capacity, which let a parent's children overlap only as often as its capacity.
// CG and CG_H both use them, in any of three forms with the same solutions.
import type { Model } from '../solvers/addon';
import type { Arcs } from './arcs';
import type { ModelBuilder, Size } from './builder';

/**
 * - `'endpoints'`: a row for every endpoint, as the paper prints it.
 * - `'cliques'`: only the rows of maximal cliques, where a start is followed by an end.
 * - `'flow'`: the differences of consecutive clique rows, with a slack column for each.
 */
export type Form = 'endpoints' | 'cliques' | 'flow';

/** A constant plus the sum of some columns. */
export interface Capacity {
  constant: number;
  columns: ArrayLike<number>;
}

export class ChainRows {
  /** The next unused slack column. The flow form's slacks are the model's last columns. */
  nextSlack = 0;

  constructor(
    private readonly arcs: Arcs,
    private readonly form: Form,
  ) {}

  /** Adds to `size` what `write` will need. */
  count(size: Size, parent: number, capacityColumns: number): void {
    const { offsets, sweep, child, diagram } = this.arcs;
    const [from, to] = [2 * offsets[parent + 1], 2 * offsets[parent + 2]];
    if (from === to) return;
    if (this.form === 'endpoints') {
      size.rows += 2 * diagram.size;
      size.nonzeros += 2 * diagram.size * capacityColumns;
      for (const i of child.subarray(from / 2, to / 2))
        size.nonzeros += diagram.end[i] - diagram.start[i] + 1;
      return;
    }
    let cliques = 0;
    let members = 0;
    let open = 0;
    for (let at = from; at + 1 < to; at++) {
      const isClique = (~sweep[at] & sweep[at + 1]) >>> 31;
      open += (sweep[at] >> 31) | 1;
      cliques += isClique;
      members += isClique * open;
    }
    size.rows += cliques;
    if (this.form === 'cliques') {
      size.nonzeros += members + cliques * capacityColumns;
    } else {
      size.columns += cliques;
      size.nonzeros += this.lastStart(to) + 1 - from + 2 * cliques - 1 + capacityColumns;
    }
  }

  /** Arc a is column `a + shift`. */
  write(builder: ModelBuilder, parent: number, capacity: Capacity, shift: number): void {
    const [from, to] = [2 * this.arcs.offsets[parent + 1], 2 * this.arcs.offsets[parent + 2]];
    if (from === to) return;
    if (this.form === 'flow') this.writeFlow(builder, from, to, capacity, shift);
    else this.writeCliques(builder, from, to, capacity, shift);
  }

  private lastStart(to: number): number {
    while (this.arcs.sweep[--to] < 0);
    return to;
  }

  private writeFlow(
    builder: ModelBuilder,
    from: number,
    to: number,
    capacity: Capacity,
    shift: number,
  ): void {
    const { sweep } = this.arcs;
    for (let i = 0; i < capacity.columns.length; i++) builder.add(capacity.columns[i], -1);
    // Nearly all of a large model is written here, so it goes to the buffers directly. Bounds are 0 already.
    const { offsets, indexes, values, rowLower, rowUpper } = builder.model;
    let { row, entry } = builder;
    let slack = this.nextSlack;
    rowLower[row] = rowUpper[row] = capacity.constant;
    for (let at = from, last = this.lastStart(to); at <= last; at++) {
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
    this.nextSlack = slack;
  }

  private writeCliques(
    builder: ModelBuilder,
    from: number,
    to: number,
    capacity: Capacity,
    shift: number,
  ): void {
    const { sweep, child, diagram } = this.arcs;
    const open = new Set<number>();
    const writeRow = (): void => {
      for (const arc of open) builder.add(arc + shift, 1);
      for (let i = 0; i < capacity.columns.length; i++) builder.add(capacity.columns[i], -1);
      builder.endRow(-Infinity, capacity.constant);
    };
    let point = 0;
    const writeRowsBefore = (limit: number): void => {
      if (this.form === 'endpoints') for (; point < limit; point++) writeRow();
    };
    for (let at = from; at < to; at++) {
      const event = sweep[at];
      if (event >= 0) {
        writeRowsBefore(diagram.start[child[event]]);
        open.add(event);
      } else {
        writeRowsBefore(diagram.end[child[~event]] + 1);
        if (this.form === 'cliques' && sweep[at - 1] >= 0) writeRow();
        open.delete(~event);
      }
    }
    writeRowsBefore(2 * diagram.size);
  }
}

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
