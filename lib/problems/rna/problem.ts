// The fewest levels is one number for the whole structure. Given that number, each knot is filled by itself,
// and may use more levels than it needs alone if that puts more of its pairs low down.
import { largest } from '../../core/arrays';
import { toDiagram } from '../../core/intervals/rank';
import { readIntervals, type Spans } from '../../core/intervals/validate';
import type { Coloring, Options, RnaLevels } from '../../core/types';
import { checked, type Hooks } from '../../search/contest';
import { Instance } from '../../verify/instance';
import { checkLevels } from '../../verify/rna';
import { problem as coloringProblem } from '../coloring/problem';
import type { Problem, Settings } from '../problem';
import { fillLevels } from './fill-levels';
import { findKnots, fullestFirst } from './knots';

interface Data {
  spans: Spans;
}

export const problem: Problem<
  [pairs: readonly (readonly number[])[], options?: Omit<Options, 'method'>],
  Data,
  RnaLevels
> = {
  rules: {},
  read: (input) => ({ spans: readIntervals(input) }),
  solve,
};

function solve(job: Data & Settings, { stopper, team, onImprovement }: Hooks<RnaLevels>): RnaLevels {
  const { spans, touching } = job;
  const diagram = toDiagram(spans, touching);
  const knots = findKnots(diagram);
  const instance = new Instance(spans, touching, diagram.ids);
  const stemLevelsOf = ({ colors }: Coloring): number[][] =>
    knots.map((knot) =>
      fullestFirst(
        knot,
        knot.pairs.map(([outermost]) => colors[outermost]),
      ),
    );

  const present = ({ lowerBound }: Coloring, stemLevels: number[][], proved: boolean): RnaLevels => {
    const levels = new Array<number>(diagram.size).fill(0);
    knots.forEach((knot, i) =>
      knot.pairs.forEach((stem, s) => stem.forEach((pair) => (levels[pair] = stemLevels[i][s]))),
    );
    const levelCount = largest(levels, -1) + 1;
    const levelSizes = new Array<number>(levelCount).fill(0);
    for (const level of levels) levelSizes[level]++;
    const result: RnaLevels = {
      status: proved ? 'optimal' : 'feasible',
      lowerBound,
      levelCount,
      levelSizes,
      levels,
    };
    return checked(result, checkLevels(instance, result));
  };

  const coloring = coloringProblem.solve(
    { ...job, method: 'auto' },
    {
      stopper,
      team,
      onImprovement: (bounds, best) =>
        onImprovement?.(bounds, () => present(best(), stemLevelsOf(best()), false)),
    },
  );

  const stemLevels = stemLevelsOf(coloring);
  const bounds = {
    phase: 'filling levels',
    lowerBound: coloring.lowerBound,
    upperBound: coloring.colorCount,
  };
  // Other threads would only repeat the first one's models.
  const proved =
    coloring.status === 'optimal' &&
    !team?.index &&
    knots.every((knot, i) =>
      fillLevels(knot, stemLevels[i], coloring.colorCount, stopper, (levels) => {
        stemLevels[i] = levels;
        onImprovement?.(bounds, () => present(coloring, stemLevels, false));
      }),
    );
  return present(coloring, stemLevels, proved);
}
