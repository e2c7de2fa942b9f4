// PLACEHOLDER
import { solverFailed } from '../../core/errors';
import type { Restowage, RestowOptions } from '../../core/restow/types';
import type { Items } from '../../core/types';
import type { Problem } from '../problem';

export const problem: Problem<[items: Items, options: RestowOptions], object, Restowage> = {
  rules: {},
  read: () => ({}),
  solve() {
    throw solverFailed('restow is not built yet');
  },
};
