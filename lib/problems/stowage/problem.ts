import { HEIGHT, oneOf } from '../../core/intervals/options';
import { toDiagram } from '../../core/intervals/rank';
import { unitDiagram } from '../../core/intervals/units';
import { type CountedSpans, readItems } from '../../core/intervals/validate';
import type { Items, Method, Stowage, StowOptions } from '../../core/types';
import { boundOf, certificateOf } from '../../search/claims';
import { type Contest, runContest } from '../../search/contest';
import { Instance } from '../../verify/instance';
import { checkStowage } from '../../verify/stowage';
import type { Problem, Settings } from '../problem';
import { stowByModel } from './by-model';
import { type Cargo, type Plan, toCargo } from './cargo';
import { solveStowage } from './solve';

interface Data {
  spans: CountedSpans;
  method: Method;
  height: number;
}

export const problem: Problem<[items: Items, options: StowOptions], Data, Stowage> = {
  rules: { method: oneOf('auto', 'cg'), height: { ...HEIGHT, required: true } },
  read: (input, { method = 'auto', height }) => ({ spans: readItems(input), method, height }),
  solve: (job, hooks) => runContest(contestOf(job), job.seed, hooks),
};

/** Deals each type's items out to the places that the plan has for that type. */
function stacksOf(plan: Plan, { items, offsets }: Cargo['items'], counts: Int32Array): number[][] {
  const next = offsets.slice();
  const left = counts.slice();
  const stacks: number[][] = [];
  for (const { types, copies, times } of plan) {
    for (let time = 0; time < times; time++) {
      const stack: number[] = [];
      types.forEach((type, i) => {
        for (let copy = 0; copy < copies[i]; copy++) {
          const item = items[next[type]];
          stack.push(item);
          if (--left[item] === 0) next[type]++;
        }
      });
      stacks.push(stack);
    }
  }
  return stacks;
}

function contestOf({ spans, touching, method, height }: Data & Settings): Contest<Plan, Stowage> {
  const whole = toDiagram(spans, touching);
  const cargo = toCargo(spans, whole, height);
  const instance = new Instance(spans, touching, whole.ids);
  return {
    whole: true,
    solve(race) {
      if (method === 'auto') return solveStowage(cargo, race);
      const units = unitDiagram(spans, touching);
      stowByModel(cargo, { ...units, ids: units.ids.map((item) => cargo.typeOf[item]) }, race);
    },
    present(plan, race) {
      const stacks = stacksOf(plan, cargo.items, spans.counts);
      const { weights, maxWeight } = certificateOf(race, cargo.diagram.size, cargo.diagram.ids);
      const certificate = { weights: Array.from(cargo.typeOf, (type) => weights[type] ?? 0), maxWeight };
      return { stackCount: stacks.length, stacks, ...boundOf(race, stacks.length, certificate) };
    },
    check: (result) => checkStowage(instance, result, { counts: spans.counts, height }),
  };
}
