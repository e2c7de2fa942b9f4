import { toDiagram } from '../intervals/rank';
import { unitDiagram } from '../intervals/units';
import { stowByModel } from '../stowage/by-model';
import { type Cargo, type Plan, toCargo } from '../stowage/cargo';
import { solveStowage } from '../stowage/solve';
import type { Stowage } from '../types';
import { checkStowage } from '../verify/answers';
import { Instance } from '../verify/instance';
import type { StowJob } from './job';
import { boundOf, certificateOf, type Problem } from './problem';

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

export function stowageProblem({ spans, touching, method, height }: StowJob): Problem<Plan, Stowage> {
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
