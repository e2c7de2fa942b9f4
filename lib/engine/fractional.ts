import { groupBy } from '../arrays';
import type { Cover } from '../fractional/cover';
import { solveFractional, solveFractionalByModel } from '../fractional/solve';
import { toDiagram } from '../intervals/rank';
import { mergeTwins } from '../intervals/twins';
import type { FractionalColoring } from '../types';
import { checkFractional } from '../verify/answers';
import { Instance } from '../verify/instance';
import type { ColorJob } from './job';
import { certificateOf, type Problem } from './problem';

const OPTIMAL_GAP = 1e-6;

export function fractionalProblem({ spans, touching, method }: ColorJob): Problem<Cover, FractionalColoring> {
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
