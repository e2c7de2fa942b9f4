import { now } from '../core/clock';
import { addon, type Model, type NativeHighs } from './addon';
import { NEVER, type Stopper } from './stopper';

/** Options by their names in HiGHS. */
export type HighsOptions = Record<string, string | number | boolean>;

export type SolveStatus = 'optimal' | 'infeasible' | 'unbounded' | 'stopped' | 'unknown' | 'error';

export interface Solution {
  status: SolveStatus;
  /** Whether `values` satisfies the model. */
  feasible: boolean;
  objective: number;
  /** What no solution can beat, by the solver's word and within its tolerances. Infinite when unknown. */
  bound: number;
  /** Branch-and-bound nodes: 0 for an LP, and at most 1 when the root settled a MIP. */
  nodes: number;
  iterations: number;
  /** One for each column, or empty if there are none yet. */
  values: Float64Array;
  /** One for each row of an LP, or empty. */
  duals: Float64Array;
  /** One for each column of an LP, or empty. */
  reducedCosts: Float64Array;
}

/** By HighsModelStatus. 6 is a model without columns, and 9 is "unbounded or infeasible". */
const STATUSES: Record<number, SolveStatus> = {
  6: 'optimal',
  7: 'optimal',
  8: 'infeasible',
  9: 'unknown',
  10: 'unbounded',
  11: 'stopped',
  12: 'stopped',
  13: 'stopped',
  14: 'stopped',
  15: 'unknown',
  16: 'stopped',
  17: 'stopped',
};

/** The fastest way through the flow LPs. It can end as 'unknown' with duals that are still of use. */
export const INTERIOR_POINT: HighsOptions = { solver: 'ipm', run_crossover: 'off', presolve: 'off' };

/** One model held in HiGHS, to be changed through `native` and solved again from the last basis. */
export class Highs {
  readonly native: NativeHighs = new (addon().Highs)();
  private readonly isMip: boolean;
  private readonly noBound: number;

  constructor(model: Model, options: HighsOptions = {}) {
    this.isMip = model.integer.includes(1);
    this.noBound = model.maximize ? Infinity : -Infinity;
    // The default gap of 1e-4 would call a merely good solution optimal.
    this.setOptions({ mip_rel_gap: 0, ...options });
    // Any other choice of solver ignores integrality.
    if (this.isMip) this.setOptions({ solver: 'choose' });
    this.native.passModel(model);
  }

  setOptions(options: HighsOptions): void {
    for (const name in options) this.native.setOption(name, String(options[name]));
  }

  /** `onSolution` sees each better solution of a MIP. */
  solve(stopper: Stopper = NEVER, onSolution: (values: Float64Array) => void = () => {}): Solution {
    const remainingMs = Math.max(stopper.remainingMs(), 0);
    this.setOptions({ time_limit: Math.min(remainingMs / 1000, 1e9) });
    // Interior point reads a limit that passes before it begins as none, so the polls watch the clock too.
    const deadline = now() + remainingMs;
    const shouldStop = (): boolean => stopper.shouldStop() || now() >= deadline;
    const { statusCode, mipBound, ...run } = this.native.run(shouldStop, onSolution);
    const status = STATUSES[statusCode] ?? 'error';
    const searched = this.isMip && run.nodes >= 0 && (status === 'optimal' || status === 'stopped');
    const bound = searched ? mipBound : status === 'optimal' ? run.objective : this.noBound;
    return {
      ...run,
      status,
      bound,
      feasible: run.feasible || statusCode === 6,
      nodes: Math.max(0, run.nodes),
    };
  }

  /** Frees the native memory now: the garbage collector cannot see how much there is. */
  dispose(): void {
    this.native.dispose();
  }
}

export interface OneSolve {
  options?: HighsOptions;
  stopper?: Stopper;
  /** A value for every column. */
  start?: Float64Array;
  onSolution?: (values: Float64Array) => void;
}

export function solveOnce(model: Model, { options, stopper, start, onSolution }: OneSolve = {}): Solution {
  const highs = new Highs(model, options);
  try {
    if (start) highs.native.setStart(start);
    return highs.solve(stopper, onSolution);
  } finally {
    highs.dispose();
  }
}
