// PLACEHOLDER
import { solverFailed } from '../../core/errors';
import type { Fit, FitOptions } from '../../core/fit/types';
import type { Items } from '../../core/types';
import type { Problem } from '../problem';

export const problem: Problem<[items: Items, options: FitOptions], object, Fit> = {
  rules: {},
  read: () => ({}),
  solve() {
    throw solverFailed('fit is not built yet');
  },
};
