import { addon } from './addon';
import { NEVER, type Stopper } from './stopper';

export interface Formula {
  variableCount: number;
  /** Variables count from 1, a negative literal is a negation, and a 0 ends each clause. */
  literals: Int32Array;
}

export interface SatResult {
  status: 'satisfiable' | 'unsatisfiable' | 'stopped';
  /** When satisfiable, `values[v - 1]` is 1 where variable v is true. */
  values: Uint8Array;
}

/** One formula in one solver, which goes on from where its last budget ran out. */
export class Cadical {
  private readonly native = new (addon().Cadical)();
  /** With `traced`, the proof so far, in CaDiCaL's binary LRAT. */
  readonly proof: Uint8Array[] = [];

  constructor({ variableCount, literals }: Formula, traced: boolean = false) {
    if (traced) this.native.traceProof();
    this.native.addClauses(variableCount, literals);
  }

  solve(conflicts: number, stopper: Stopper): SatResult {
    const budget = Math.min(Math.ceil(conflicts), 2 ** 31 - 1);
    const { statusCode, values, proof } = this.native.solve(budget, () => stopper.shouldStop());
    this.proof.push(proof);
    return {
      status: statusCode === 10 ? 'satisfiable' : statusCode === 20 ? 'unsatisfiable' : 'stopped',
      values,
    };
  }

  dispose(): void {
    this.native.dispose();
  }
}

export function solveFormula(
  formula: Formula,
  conflicts: number = Infinity,
  stopper: Stopper = NEVER,
): SatResult {
  const solver = new Cadical(formula);
  try {
    return solver.solve(conflicts, stopper);
  } finally {
    solver.dispose();
  }
}
