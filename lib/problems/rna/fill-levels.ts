import { largest } from '../../core/arrays';
import { solverFailed } from '../../core/errors';
import { solveOnce } from '../../solvers/highs';
import type { Stopper } from '../../solvers/stopper';
import { fullestFirst, isFuller, type Knot, pairsByLevel } from './knots';
import { LevelModel } from './level-model';
import { fillSmallKnot } from './small-knot';

/**
 * Puts the most pairs of a knot on the first level, then on the second, and so on. A large knot takes one MIP
 * for each level, since a single objective would need weights beyond a double. `onBetter` sees each improvement
 * on `levels`. Returns whether the last of them is proved the best.
 */
export function fillLevels(
  knot: Knot,
  levels: readonly number[],
  levelCount: number,
  stopper: Stopper,
  onBetter: (levels: number[]) => void,
): boolean {
  if (stopper.shouldStop()) return false;
  const keep = (candidate: number[]): void => {
    if (isFuller(pairsByLevel(knot, candidate), pairsByLevel(knot, levels))) onBetter((levels = candidate));
  };
  const searched = fillSmallKnot(knot, levelCount);
  if (searched) {
    keep(searched);
    return true;
  }

  const model = new LevelModel(knot, levelCount);
  const offer = (values: Float64Array): void => keep(fullestFirst(knot, model.decode(values)));

  // Once a level holds all the pairs that are left, there is nothing more to gain.
  for (let level = 0; level < largest(levels); level++) {
    const settled = pairsByLevel(knot, levels).slice(0, level);
    const solution = solveOnce(model.build(settled), {
      stopper,
      start: model.encode(levels),
      onSolution: offer,
    });
    if (solution.feasible) offer(solution.values);
    if (solution.status === 'stopped') return false;
    if (
      solution.status !== 'optimal' ||
      Math.round(solution.objective) !== pairsByLevel(knot, levels)[level]
    ) {
      throw solverFailed(`HiGHS ended as "${solution.status}" without a best filling of level ${level + 1}`);
    }
  }
  return true;
}
