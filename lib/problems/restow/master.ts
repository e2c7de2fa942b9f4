// The LP over the stacks found so far. A column is one stack's whole voyage, or one way to cut a span in two.
// Each span has a row for its whole trips and one for its parts, and their duals are the prices.
import { ModelBuilder } from '../../models/builder';
import { TUNING } from '../../search/tuning';
import { Highs } from '../../solvers/highs';
import type { Matrix } from './matrix';
import type { Run } from './prices';

export interface Column {
  cost: number;
  /** By row: the spans as whole trips, the spans as parts, and then the number of stacks. */
  entries: Map<number, number>;
}

const PRIMAL_SIMPLEX = 4;

export class Master {
  readonly highs: Highs;
  /** HiGHS has only the rows that can matter. */
  private readonly rows: number[];
  private readonly placeOf = new Map<number, number>();

  constructor(private readonly matrix: Matrix) {
    const { calls, counts, stacks } = matrix;
    const cells = counts.length;
    const spans = Array.from(counts.keys()).filter((at) => at % calls > at / calls);
    this.rows = [...spans.filter((at) => counts[at] > 0), ...spans.map((at) => cells + at), 2 * cells];
    const builder = new ModelBuilder('restow', { columns: 0, rows: this.rows.length, nonzeros: 0 });
    for (const row of this.rows) {
      this.placeOf.set(row, builder.row);
      builder.endRow(row < cells ? counts[row] : row < 2 * cells ? 0 : -stacks, Infinity);
    }
    const options = {
      presolve: 'off',
      solver: 'simplex',
      simplex_scale_strategy: 0,
      simplex_strategy: PRIMAL_SIMPLEX,
    };
    this.highs = new Highs(builder.finish(), options);
    this.add(this.rows.slice(0, -1).flatMap((row) => this.cutsOf(row)));
  }

  private cutsOf(row: number): Column[] {
    const { calls, counts } = this.matrix;
    const cells = counts.length;
    const [from, to] = [Math.floor((row % cells) / calls), row % calls];
    // Keeps the LP feasible from the start, at a cost that no price needs to reach.
    if (to === from + 1) return [{ cost: TUNING.restow.lp.dearest, entries: new Map([[row, 1]]) }];
    return Array.from({ length: to - from - 1 }, (_, i) => {
      const via = from + 1 + i;
      return {
        cost: 1,
        entries: new Map([
          [row, 1],
          [cells + from * calls + via, -1],
          [cells + via * calls + to, -1],
        ]),
      };
    });
  }

  columnOf(stack: Run[]): Column {
    const cells = this.matrix.counts.length;
    const entries = new Map([[2 * cells, -1]]);
    for (const { at, wholes, parts } of stack) {
      if (wholes > 0) entries.set(at, wholes);
      if (parts > 0) entries.set(cells + at, parts);
    }
    return { cost: 0, entries };
  }

  add(columns: Column[]): void {
    const offsets = new Int32Array(columns.length + 1);
    columns.forEach(({ entries }, i) => (offsets[i + 1] = offsets[i] + entries.size));
    this.highs.native.addColumns({
      costs: Float64Array.from(columns, ({ cost }) => cost),
      columnLower: new Float64Array(columns.length),
      columnUpper: new Float64Array(columns.length).fill(Infinity),
      offsets,
      indexes: Int32Array.from(
        columns.flatMap(({ entries }) => [...entries.keys()]),
        (row) => this.placeOf.get(row)!,
      ),
      values: Float64Array.from(columns.flatMap(({ entries }) => [...entries.values()])),
    });
  }

  byRow(duals: Float64Array): Float64Array {
    const prices = new Float64Array(2 * this.matrix.counts.length + 1);
    this.rows.forEach((row, place) => (prices[row] = Math.max(duals[place], 0)));
    return prices;
  }
}
