// The fewest levels is one number for the whole structure. Given that number, each knot is filled by itself,
// and may use more levels than it needs alone if that puts more of its pairs low down.
import { groupBy, largest, sum } from '../arrays';
import { runJob } from '../engine/run';
import { solverFailed } from '../errors';
import { readOptions, TIME_LIMIT } from '../intervals/options';
import { toDiagram } from '../intervals/rank';
import { readIntervals, type Spans } from '../intervals/validate';
import { stopAt, type Stopper } from '../solvers/stopper';
import type { Coloring, Options } from '../types';
import { Instance } from '../verify/instance';
import { fillLevels } from './fill-levels';
import { findKnots, fullestFirst, type Knot } from './knots';
import type { BasePair, RnaLevels } from './types';

/** The fewest bracket levels, with the most pairs on the first, then on the second, and so on. */
export function rnaLevelsSync(pairs: readonly BasePair[], options?: Pick<Options, 'timeLimitMs'>): RnaLevels {
  const { timeLimitMs = Infinity } = readOptions(options, { timeLimitMs: TIME_LIMIT });
  return assignLevels(pairs, stopAt(performance.now() + timeLimitMs));
}

/**
 * Always returns a checked result, however soon it is stopped. `onBetter` gets a way to build the best so far.
 * It is `urgent` once the levels are counted, as HiGHS may then go a long time without a poll.
 */
export function assignLevels(
  pairs: readonly BasePair[],
  stopper: Stopper,
  onBetter: (result: () => RnaLevels, urgent?: boolean) => void = () => {},
): RnaLevels {
  const spans = readIntervals(pairs);
  const knots = findKnots(toDiagram(spans));
  const stemLevelsOf = ({ colors }: Coloring): number[][] =>
    knots.map((knot) =>
      fullestFirst(
        knot,
        knot.pairs.map(([outermost]) => colors[outermost]),
      ),
    );

  const coloring = runJob(
    { kind: 'color', spans, touching: 'disjoint', method: 'auto', seed: 1 },
    {
      stopper,
      onImprovement: (_, best) =>
        onBetter(() => {
          const early = best() as Coloring;
          return present(spans, knots, stemLevelsOf(early), early.lowerBound, false);
        }),
    },
  ) as Coloring;

  const stemLevels = stemLevelsOf(coloring);
  const soFar = (): RnaLevels => present(spans, knots, stemLevels, coloring.lowerBound, false);
  if (knots.length > 0) onBetter(soFar, true);
  const proved =
    coloring.status === 'optimal' &&
    knots.every((knot, i) =>
      fillLevels(knot, stemLevels[i], coloring.colorCount, stopper, (levels) => {
        stemLevels[i] = levels;
        onBetter(soFar);
      }),
    );
  return present(spans, knots, stemLevels, coloring.lowerBound, proved);
}

/** Maps the stems' levels back to the caller's pairs, and checks them against the caller's own positions. */
function present(
  spans: Spans,
  knots: readonly Knot[],
  stemLevels: readonly number[][],
  lowerBound: number,
  proved: boolean,
): RnaLevels {
  const levels = new Array<number>(spans.starts.length).fill(0);
  knots.forEach((knot, i) =>
    knot.pairs.forEach((stem, s) => stem.forEach((pair) => (levels[pair] = stemLevels[i][s]))),
  );
  const levelCount = largest(levels, -1) + 1;

  const instance = new Instance(spans, 'disjoint');
  const { items, offsets } = groupBy(Int32Array.from(levels), levelCount, instance.loadingOrder);
  const levelSizes = Array.from({ length: levelCount }, (_, level) => {
    const members = items.subarray(offsets[level], offsets[level + 1]);
    const fault = instance.replay(members);
    if (fault) throw solverFailed(`level ${level + 1} failed its check, which is a bug: ${fault}`);
    return members.length;
  });
  if (sum(levelSizes) !== levels.length) throw solverFailed('a pair has no level, which is a bug');
  return { status: proved ? 'optimal' : 'feasible', lowerBound, levelCount, levelSizes, levels };
}
