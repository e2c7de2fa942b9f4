// The relaxation of the paper's P_H by column generation: cover the demand with the fewest patterns.
// The LP stays in HiGHS, which goes on from its last basis as patterns come and go.
import { indexesWhere } from '../../core/arrays';
import { ModelBuilder } from '../../models/builder';
import { Highs, type Solution } from '../../solvers/highs';
import type { Stopper } from '../../solvers/stopper';
import { TUNING } from '../../search/tuning';
import type { Pattern } from '../fit/pattern';
import { type Cargo, type Plan, trimmed } from './cargo';
import { Packer } from './packer';

export interface Relaxed {
  /** Of the LP over the patterns found. */
  value: number;
  /** Its solution, with fractional `times`. */
  lots: Plan;
  /** No plan for this demand is smaller, by `weights`, under which the heaviest stack weighs 1. */
  bound: number;
  weights: Float64Array;
}

const [DUAL_SIMPLEX, PRIMAL_SIMPLEX] = [1, 4];
export const EPSILON = 1e-6;

export class Master {
  private simplexWork = 0;
  private patterns: Pattern[] = [];
  private readonly known = new Set<string>();
  private readonly highs: Highs;
  private readonly packer: Packer;
  private demand: Int32Array;

  constructor(private readonly cargo: Cargo) {
    const builder = new ModelBuilder('P_H', { columns: 0, rows: cargo.counts.length, nonzeros: 0 });
    for (const count of cargo.counts) builder.endRow(count, Infinity);
    this.highs = new Highs(builder.finish(), {
      presolve: 'off',
      solver: 'simplex',
      simplex_scale_strategy: 0,
    });
    this.packer = new Packer(cargo);
    this.demand = cargo.counts;
  }

  get work(): number {
    return this.simplexWork + this.packer.work;
  }

  dispose(): void {
    this.highs.dispose();
  }

  /** Returns how many of them were new. */
  add(patterns: Pattern[]): number {
    const fresh = patterns.filter((pattern) => {
      const key = keyOf(pattern);
      return pattern.types.length > 0 && !this.known.has(key) && this.known.add(key);
    });
    const offsets = new Int32Array(fresh.length + 1);
    const indexes: number[] = [];
    const values: number[] = [];
    fresh.forEach(({ types, copies }, i) => {
      offsets[i + 1] = indexes.push(...types);
      values.push(...copies);
      this.patterns.push({ types, copies });
    });
    this.highs.native.addColumns({
      costs: new Float64Array(fresh.length).fill(1),
      columnLower: new Float64Array(fresh.length),
      columnUpper: new Float64Array(fresh.length).fill(Infinity),
      offsets,
      indexes: new Int32Array(indexes),
      values: new Float64Array(values),
    });
    return fresh.length;
  }

  /** `cover` must cover the new demand. No pattern may use more of a type than is asked for. */
  setDemand(demand: Int32Array, cover: Pattern[]): void {
    this.demand = demand;
    this.add(cover.map((pattern) => trimmed(pattern, demand)));
    const fits = ({ types, copies }: Pattern): boolean => types.every((type, i) => copies[i] <= demand[type]);
    this.highs.native.setRowBounds({
      rowLower: new Float64Array(demand),
      rowUpper: new Float64Array(demand.length).fill(Infinity),
    });
    this.highs.native.setColumnBounds({
      columnLower: new Float64Array(this.patterns.length),
      columnUpper: Float64Array.from(this.patterns, (pattern) => (fits(pattern) ? Infinity : 0)),
    });
  }

  /** Adds patterns until none helps or `isEnough`. `weights` are the best known, to smooth the duals with. */
  generate(
    weights: Float64Array,
    isEnough: (value: number, bound: number) => boolean,
    stopper: Stopper,
  ): Relaxed | undefined {
    const wanted = indexesWhere(this.demand.length, (type) => this.demand[type] > 0);
    const best = { bound: 0, weights };
    const price = (trial: Float64Array): void => {
      const heaviest = this.packer.solve(wanted, trial, this.demand);
      const bound = wanted.reduce((total, type) => total + trial[type] * this.demand[type], 0) / heaviest;
      if (bound > best.bound)
        Object.assign(best, { bound, weights: trial.map((weight) => weight / heaviest) });
    };
    price(weights);

    for (let strategy = DUAL_SIMPLEX; !stopper.shouldStop(); strategy = PRIMAL_SIMPLEX) {
      this.highs.setOptions({ simplex_strategy: strategy });
      const solution = this.highs.solve(stopper);
      this.simplexWork +=
        TUNING.patterns.callWork + TUNING.patterns.pivotWork * (solution.iterations + 10) * wanted.length;
      if (solution.status !== 'optimal') return undefined;
      const { objective: value, duals } = solution;
      let found: Pattern[] = [];
      for (const smoothing of [TUNING.patterns.smoothing, 0]) {
        if (found.length > 0 || value <= best.bound + EPSILON || isEnough(value, best.bound)) break;
        const trial = duals.map(
          (dual, type) => smoothing * best.weights[type] + (1 - smoothing) * Math.max(dual, 0),
        );
        price(trial);
        found = this.improvingPatterns(wanted, trial, duals);
      }
      if (found.length === 0) return { value, lots: this.lotsOf(solution), ...best };
      this.dropWorst(solution);
      this.add(found);
    }
    return undefined;
  }

  /** The heaviest stack, then more with the types already used made lighter, so that they differ. */
  private improvingPatterns(wanted: Int32Array, trial: Float64Array, duals: Float64Array): Pattern[] {
    const found: Pattern[] = [];
    for (let tries = TUNING.patterns.perRound; ;) {
      const pattern = this.packer.pattern();
      const worth = pattern.types.reduce((total, type, i) => total + duals[type] * pattern.copies[i], 0);
      if (worth > 1 + 1e-9 && !this.known.has(keyOf(pattern))) found.push(pattern);
      else if (found.length === 0) return found;
      if (--tries === 0) return found;
      for (const type of pattern.types) trial[type] *= TUNING.patterns.discount;
      this.packer.solve(wanted, trial, this.demand);
    }
  }

  private lotsOf({ values }: Solution): Plan {
    return this.patterns.flatMap((pattern, i) =>
      values[i] > 1e-9 ? [{ ...pattern, times: values[i] }] : [],
    );
  }

  /** Keeps the LP small. Only patterns outside the basis go. */
  private dropWorst({ reducedCosts }: Solution): void {
    const keep = TUNING.patterns.keptPerType * this.cargo.counts.length;
    if (this.patterns.length < 2 * keep) return;
    const distance = reducedCosts.map(Math.abs);
    const cutoff = Math.max(distance.toSorted()[keep], 1e-7);
    const doomed = Uint8Array.from(distance, (cost) => Number(cost > cutoff));
    this.highs.native.deleteColumns(doomed);
    this.patterns = this.patterns.filter((pattern, i) => !(doomed[i] && this.known.delete(keyOf(pattern))));
  }
}

function keyOf({ types, copies }: Pattern): string {
  return `${types}/${copies}`;
}
