import { groupBy } from '../../core/arrays';
import { oneOf } from '../../core/intervals/options';
import { toDiagram } from '../../core/intervals/rank';
import { mergeTwins } from '../../core/intervals/twins';
import { readIntervals, type Spans } from '../../core/intervals/validate';
import type { FractionalColoring, Intervals, Method, Options } from '../../core/types';
import { certificateOf } from '../../search/claims';
import { type Contest, runContest } from '../../search/contest';
import { checkFractional, OPTIMAL_GAP } from '../../verify/fractional';
import { Instance } from '../../verify/instance';
import type { Problem, Settings } from '../problem';
import type { Cover } from './cover';
import { solveFractional, solveFractionalByModel } from './solve';

interface Data {
  spans: Spans;
  method: Method;
}

export const problem: Problem<[intervals: Intervals, options?: Options], Data, FractionalColoring> = {
  rules: { method: oneOf('auto', 'cg') },
  read: (input, { method = 'auto' }) => ({ spans: readIntervals(input), method }),
  solve: (job, hooks) => runContest(contestOf(job), job.seed, hooks),
};

function contestOf({ spans, touching, method }: Data & Settings): Contest<Cover, FractionalColoring> {
  const whole = toDiagram(spans, touching);
  const { diagram, groupOf, firstOf } = mergeTwins(whole);
  const { items, offsets } = groupBy(groupOf, diagram.size);
  return {
    whole: false,
    solve: (race) => (method === 'auto' ? solveFractional : solveFractionalByModel)(diagram, race),
    present(cover, race) {
      const sets = cover.map(({ members: groups, weight }) => {
        const members: number[] = [];
        for (const group of groups)
          for (let at = offsets[group]; at < offsets[group + 1]; at++) members.push(items[at]);
        return { members: members.sort((a, b) => a - b), weight };
      });
      const { upper: value, lower: lowerBound } = race;
      const status = value - lowerBound <= OPTIMAL_GAP * value ? 'optimal' : 'feasible';
      return { status, value, lowerBound, sets, certificate: certificateOf(race, whole.size, firstOf) };
    },
    check: (result) => checkFractional(new Instance(spans, touching, whole.ids), result),
  };
}
