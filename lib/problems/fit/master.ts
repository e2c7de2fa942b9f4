// The LP over whole stacks: give each stack a pattern, and pay for each unit that no pattern covers.
// It stays in HiGHS, which goes on from its last basis as patterns come and go.
import { largest } from '../../core/arrays';
import { ModelBuilder } from '../../models/builder';
import { TUNING } from '../../search/tuning';
import { Highs } from '../../solvers/highs';
import type { Stopper } from '../../solvers/stopper';
import type { Kind } from './kinds';
import { addTo, copiesIn, EMPTY, type Pattern } from './pattern';
import type { Yard } from './yard';

/** What is left to decide: these units, for these stacks. */
export interface Subproblem {
  demand: Int32Array;
  kinds: Kind[];
  /** For the units that a branch has left out. */
  paid: number;
  /** Far above the yard's for a type of which a branch lets no more be left out. */
  penalties: Float64Array;
}

export interface Column {
  kind: Kind;
  pattern: Pattern;
}

export interface MasterSolution {
  value: number;
  /** The columns in use, and for how many stacks. */
  lots: (Column & { times: number })[];
  /** For each type, the units that no column covers. */
  uncovered: Float64Array;
  /** For each type, from 0 to its penalty. */
  prices: Float64Array;
  /** What a pattern of a kind must be worth to enter. */
  hurdle(kind: Kind): number;
}

const [DUAL_SIMPLEX, PRIMAL_SIMPLEX] = [1, 4];

/** The units that no branch has given to a stack. */
export function undecided({ demand, kinds }: Subproblem): Int32Array {
  const open = demand.slice();
  for (const { least, stacks } of kinds) addTo(open, least, -stacks.length);
  return open;
}

/** The most units of a type that a stack of this kind can hold, given those that are `open`. */
export function mostOf({ least, most }: Kind, open: Int32Array, type: number): number {
  return Math.min(open[type] + (least === EMPTY ? 0 : copiesIn(least, type)), most?.get(type) ?? Infinity);
}

export class Master {
  work = 0;
  private readonly highs: Highs;
  private readonly typeCount: number;
  /** Costs are penalties in this unit, which keeps them within the solver's tolerances. */
  private readonly unit: number;
  /** A kind's row goes by its first stack. The types' rows come before them. */
  private readonly rowOf = new Map<number, number>();
  private kindAt = new Map<number, Kind>();
  /** Each type has a column for its units left out, and these follow. */
  private columns: { row: number; pattern: Pattern; key: string }[] = [];
  private readonly known = new Set<string>();
  private problem!: Subproblem;
  private strategy = DUAL_SIMPLEX;

  constructor(yard: Yard) {
    const size = (this.typeCount = yard.counts.length);
    this.unit = Math.sqrt(largest(yard.penalties) / largest(yard.penalties.map((penalty) => 1 / penalty)));
    const builder = new ModelBuilder('fit', { columns: size, rows: size, nonzeros: size });
    yard.counts.forEach((_, type) => {
      builder.add(type, 1);
      builder.endRow(0, Infinity);
    });
    this.highs = new Highs(builder.finish(), {
      presolve: 'off',
      solver: 'simplex',
      simplex_scale_strategy: 0,
    });
  }

  dispose(): void {
    this.highs.dispose();
  }

  /** Shuts out the columns that do not suit it. */
  turnTo(problem: Subproblem): void {
    const { native } = this.highs;
    const { typeCount, rowOf } = this;
    const known = rowOf.size;
    for (const { stacks } of problem.kinds)
      if (!rowOf.has(stacks[0])) rowOf.set(stacks[0], typeCount + rowOf.size);
    if (rowOf.size > known) {
      const zeros = new Float64Array(rowOf.size - known);
      const offsets = new Int32Array(zeros.length + 1);
      native.addRows({
        rowLower: zeros,
        rowUpper: zeros,
        offsets,
        indexes: new Int32Array(),
        values: new Float64Array(),
      });
    }
    this.kindAt = new Map(problem.kinds.map((kind) => [rowOf.get(kind.stacks[0])!, kind]));
    const rowLower = new Float64Array(typeCount + rowOf.size);
    const rowUpper = new Float64Array(rowLower.length).fill(Infinity, 0, typeCount);
    rowLower.set(problem.demand);
    for (const [row, { stacks, least }] of this.kindAt) {
      rowUpper[row] = stacks.length;
      if (least !== EMPTY) rowLower[row] = stacks.length;
    }
    native.setRowBounds({ rowLower, rowUpper });
    this.add(problem.kinds.map((kind) => ({ kind, pattern: kind.least })));

    const open = undecided(problem);
    const suits = (kind: Kind | undefined, pattern: Pattern): boolean =>
      kind !== undefined &&
      pattern.types.every((type, i) => pattern.copies[i] <= mostOf(kind, open, type)) &&
      kind.least.types.every((type, i) => copiesIn(pattern, type) >= kind.least.copies[i]);
    const columnUpper = new Float64Array(typeCount + this.columns.length).fill(Infinity);
    this.columns.forEach(
      ({ row, pattern }, i) => suits(this.kindAt.get(row), pattern) || (columnUpper[typeCount + i] = 0),
    );
    native.setColumnBounds({ columnLower: new Float64Array(columnUpper.length), columnUpper });
    if (problem.penalties !== this.problem?.penalties) {
      native.setCosts(columnUpper.map((_, column) => (problem.penalties[column] ?? 0) / this.unit));
    }
    this.problem = problem;
    this.strategy = DUAL_SIMPLEX;
  }

  /** The columns must suit the current subproblem. Returns how many of them were new. */
  add(columns: Column[]): number {
    const [offsets, indexes, values]: number[][] = [[0], [], []];
    for (const { kind, pattern } of columns) {
      const row = this.rowOf.get(kind.stacks[0])!;
      const key = `${row}/${pattern.types}/${pattern.copies}`;
      if (pattern.types.length === 0 || this.known.has(key)) continue;
      this.known.add(key);
      this.columns.push({ row, pattern, key });
      offsets.push(indexes.push(...pattern.types, row));
      values.push(...pattern.copies, 1);
    }
    const count = offsets.length - 1;
    if (count === 0) return 0;
    this.highs.native.addColumns({
      costs: new Float64Array(count),
      columnLower: new Float64Array(count),
      columnUpper: new Float64Array(count).fill(Infinity),
      offsets: new Int32Array(offsets),
      indexes: new Int32Array(indexes),
      values: new Float64Array(values),
    });
    return count;
  }

  solve(stopper: Stopper): MasterSolution | undefined {
    const { unit, typeCount, rowOf } = this;
    this.highs.setOptions({ simplex_strategy: this.strategy });
    this.strategy = PRIMAL_SIMPLEX;
    const { status, objective, iterations, values, duals, reducedCosts } = this.highs.solve(stopper);
    const { callWork, pivotWork } = TUNING.fitPrices;
    this.work += callWork + pivotWork * (iterations + 10) * (typeCount + rowOf.size);
    if (status !== 'optimal') return undefined;
    const lots: MasterSolution['lots'] = [];
    this.columns.forEach(({ row, pattern }, i) => {
      const kind = this.kindAt.get(row);
      if (kind && values[typeCount + i] > 1e-7) lots.push({ kind, pattern, times: values[typeCount + i] });
    });
    this.dropWorst(reducedCosts.subarray(typeCount), values.subarray(typeCount));
    return {
      value: this.problem.paid + objective * unit,
      uncovered: values.subarray(0, typeCount),
      lots,
      prices: this.problem.penalties.map((penalty, type) =>
        Math.min(penalty, Math.max(0, duals[type] * unit)),
      ),
      hurdle: ({ stacks }) => (1e-7 - duals[rowOf.get(stacks[0])!]) * unit,
    };
  }

  /** Keeps the LP small. Only patterns outside the basis go. */
  private dropWorst(reducedCosts: Float64Array, values: Float64Array): void {
    const keep = TUNING.fitPrices.keptPerRow * (this.typeCount + this.rowOf.size);
    if (this.columns.length < 2 * keep) return;
    const distance = reducedCosts.map(Math.abs);
    const cutoff = Math.max(distance.toSorted()[keep], 1e-7);
    const doomed = new Uint8Array(this.typeCount + this.columns.length);
    this.columns = this.columns.filter(({ key }, i) => {
      if (distance[i] <= cutoff || values[i] > 0) return true;
      doomed[this.typeCount + i] = 1;
      return !this.known.delete(key);
    });
    this.highs.native.deleteColumns(doomed);
  }
}
