// Column generation: the master's duals price the units, and the loader finds the patterns that are worth most.
// Each round's prices give a bound, which does not rest on the LP solver being right.
import { TUNING } from '../../search/tuning';
import type { Stopper } from '../../solvers/stopper';
import { type Kind, pricingSize, sharesRun, stepsFor } from './kinds';
import { Loader } from './loader';
import { type Column, Master, type MasterSolution, mostOf, type Subproblem, undecided } from './master';
import { copiesIn, joined, limited, weightOf } from './pattern';
import { penaltyStep, type Yard } from './yard';

export interface Relaxed extends Pick<MasterSolution, 'value' | 'lots' | 'uncovered'> {
  /** The best prices, and what they prove before rounding. It is only an estimate unless `exact`. */
  prices: Float64Array;
  bound: number;
  exact: boolean;
}

export class Relaxation {
  private readonly master: Master;
  private readonly loader: Loader;
  private readonly step: number;
  private readonly tolerance: number;
  rounds = 0;

  constructor(private readonly yard: Yard) {
    this.master = new Master(yard);
    this.loader = new Loader(yard.diagram, yard.sizes, stepsFor(pricingSize(yard)));
    this.step = penaltyStep(yard);
    const total = yard.penalties.reduce((sum, penalty, type) => sum + penalty * yard.counts[type], 0);
    this.tolerance = 1e-4 + 1e-12 * total;
  }

  get work(): number {
    return this.master.work + this.loader.work;
  }

  dispose(): void {
    this.master.dispose();
  }

  /** The least penalty that a plan can have above a real bound. */
  roundUp(bound: number): number {
    return this.step * Math.max(0, Math.ceil((bound - this.tolerance) / this.step));
  }

  /** Each of `seeds` is added as far as it suits. Its kind must be among the subproblem's, and hold its pattern. */
  turnTo(problem: Subproblem, seeds: Column[]): void {
    const open = undecided(problem);
    this.master.turnTo(problem);
    this.master.add(
      seeds.map(({ kind, pattern }) => ({
        kind,
        pattern: limited(pattern, (type) => mostOf(kind, open, type)),
      })),
    );
  }

  /** Adds patterns until the rounded bound can rise no more, or `isEnough`. `prices` are the best known. */
  solve(
    problem: Subproblem,
    prices: Float64Array,
    isEnough: (bound: number) => boolean,
    stopper: Stopper,
  ): Relaxed | undefined {
    const open = undecided(problem);
    let best = { prices, ...this.price(problem, open, prices) };
    if (isEnough(best.bound) && best.exact)
      return { value: Infinity, lots: [], uncovered: new Float64Array(), ...best };
    this.master.add(best.columns);
    while (!stopper.shouldStop()) {
      const solution = this.master.solve(stopper);
      if (!solution) return undefined;
      this.rounds++;
      const helps = ({ kind, pattern }: Column): boolean =>
        weightOf(pattern, solution.prices) > solution.hurdle(kind);
      let added = 0;
      // Prices near the best so far swing less than the duals, and need fewer rounds.
      for (const smoothing of [TUNING.fitPrices.smoothing, TUNING.fitPrices.smoothing / 2, 0]) {
        if (added > 0 || this.roundUp(solution.value) <= this.roundUp(best.bound) || isEnough(best.bound))
          break;
        const center = best.prices;
        const trial = solution.prices.map((price, type) => price + smoothing * (center[type] - price));
        const priced = this.price(problem, open, trial);
        if (priced.bound > best.bound) best = { prices: trial, ...priced };
        const found = priced.columns.filter(helps);
        if (found.length > 0)
          added = this.master.add([...found, ...this.complements(problem, open, trial).filter(helps)]);
      }
      if (added === 0) return { ...solution, ...best };
    }
    return undefined;
  }

  private load(kind: Kind, open: Int32Array, prices: Float64Array): void {
    const available = kind.most ? open.slice() : open;
    kind.most?.forEach(
      (most, type) => (available[type] = Math.min(open[type], most - copiesIn(kind.least, type))),
    );
    this.loader.solve(kind.types, prices, available, kind.capacity, joined(kind.pins, kind.least));
  }

  private columnOf(kind: Kind): Column {
    return { kind, pattern: joined(this.loader.pattern(kind.capacity), kind.least) };
  }

  private price(
    { kinds, paid }: Subproblem,
    open: Int32Array,
    prices: Float64Array,
  ): { bound: number; exact: boolean; columns: Column[] } {
    let [bound, exact] = [prices.reduce((total, price, type) => total + price * open[type], paid), true];
    const columns = kinds.map((kind, i) => {
      if (!sharesRun(kinds[i - 1], kind)) this.load(kind, open, prices);
      bound -= kind.stacks.length * this.loader.weightAt(kind.capacity);
      exact &&= this.loader.stairs.exact;
      return this.columnOf(kind);
    });
    return { bound, exact, columns };
  }

  /** Patterns that go well together: the types that one has used are cheaper for the next. */
  private complements({ kinds }: Subproblem, open: Int32Array, trial: Float64Array): Column[] {
    const { perRound, discount } = TUNING.fitPrices;
    const prices = trial.slice();
    const stacks = kinds.flatMap((kind) => kind.stacks.slice(0, perRound).map(() => kind));
    return Array.from({ length: Math.min(perRound, stacks.length) }, (_, i) => {
      const kind = stacks[(this.rounds * perRound + i) % stacks.length];
      this.load(kind, open, prices);
      const column = this.columnOf(kind);
      for (const type of column.pattern.types) prices[type] *= discount;
      return column;
    });
  }
}
