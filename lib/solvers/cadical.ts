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

export function solveFormula(
  formula: Formula,
  conflicts: number = Infinity,
  stopper: Stopper = NEVER,
): SatResult {
  const solver = new (addon().Cadical)();
  try {
    solver.addClauses(formula.variableCount, formula.literals);
    const budget = Math.min(Math.ceil(conflicts), 2 ** 31 - 1);
    const { statusCode, values } = solver.solve(budget, () => stopper.shouldStop());
    return {
      status: statusCode === 10 ? 'satisfiable' : statusCode === 20 ? 'unsatisfiable' : 'stopped',
      values,
    };
  } finally {
    solver.dispose();
  }
}
