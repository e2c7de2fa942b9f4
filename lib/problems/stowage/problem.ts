import { invalidInput } from '../../core/errors';
import { CAPACITY } from '../../core/fit/amounts';
import { asHeight, type Limited, readLimited } from '../../core/fit/limit';
import type { SizedSpans } from '../../core/fit/read';
import type { FitItems } from '../../core/fit/types';
import { HEIGHT, oneOf } from '../../core/intervals/options';
import { toDiagram } from '../../core/intervals/rank';
import { unitDiagram } from '../../core/intervals/units';
import type { CountedSpans } from '../../core/intervals/validate';
import type { Items, Method, Stowage, StowCapacityOptions, StowOptions } from '../../core/types';
import { boundOf, certificateOf } from '../../search/claims';
import { type Contest, runContest } from '../../search/contest';
import type { Race } from '../../search/race';
import { Instance } from '../../verify/instance';
import { checkStowage } from '../../verify/stowage';
import { dealt } from '../fit/deal';
import type { Pattern } from '../fit/pattern';
import { toYard } from '../fit/yard';
import type { Problem, Settings } from '../problem';
import { type Cargo, type Plan, toCargo } from './cargo';
import { byModel, sized } from './deferred';
import type { SizedWeighting } from './sized';
import { solveStowage } from './solve';

type Data = Limited & { method: Method };
type Arguments = [items: Items | FitItems, options: StowOptions | StowCapacityOptions];

export const problem: Problem<Arguments, Data, Stowage> = {
  rules: { method: oneOf('auto', 'cg'), height: HEIGHT, capacity: CAPACITY },
  read: (input, { method = 'auto', ...options }) => ({ ...readLimited(input, options), method }),
  solve(job, hooks) {
    const { touching, seed, method } = job;
    const limited = asHeight(job, touching);
    if ('height' in limited)
      return runContest(contestOf({ ...limited, touching, seed, method }), seed, hooks);
    if (method === 'cg') throw invalidInput("method 'cg' needs equal sizes: the paper's model counts units");
    return runContest(sizedContestOf({ ...limited, touching, seed }), seed, hooks);
  },
};

function stowageOf(
  patterns: Pattern[],
  race: Race<unknown>,
  { diagram, items, typeOf }: Pick<Cargo, 'diagram' | 'items' | 'typeOf'>,
  counts: Int32Array,
): Stowage {
  const { stacks } = dealt(patterns, items, counts);
  const { weights, maxWeight } = certificateOf(race, diagram.size, diagram.ids);
  const { relaxation }: SizedWeighting = race.weighting;
  const certificate = { weights: Array.from(typeOf, (type) => weights[type] ?? 0), maxWeight, ...relaxation };
  return { stackCount: stacks.length, stacks, ...boundOf(race, stacks.length, certificate) };
}

function contestOf(
  job: { spans: CountedSpans; height: number; method: Method } & Settings,
): Contest<Plan, Stowage> {
  const { spans, touching, method, height } = job;
  const whole = toDiagram(spans, touching);
  const cargo = toCargo(spans, whole, height);
  const instance = new Instance(spans, touching, whole.ids);
  return {
    whole: true,
    solve(race) {
      if (method === 'auto') return solveStowage(cargo, race);
      const units = unitDiagram(spans, touching);
      byModel().stowByModel(cargo, { ...units, ids: units.ids.map((item) => cargo.typeOf[item]) }, race);
    },
    present(plan, race) {
      const patterns = plan.flatMap((lot) =>
        lot.times === 1 ? lot : new Array<Pattern>(lot.times).fill(lot),
      );
      return stowageOf(patterns, race, cargo, spans.counts);
    },
    check: (result) => checkStowage(instance, result, job),
  };
}

function sizedContestOf(
  job: { spans: SizedSpans; capacity: number } & Settings,
): Contest<Pattern[], Stowage> {
  const { spans, capacity, touching } = job;
  const { length } = spans.counts;
  const free = {
    penalties: new Float64Array(length).fill(1),
    pinned: new Int32Array(length).fill(-1),
    allowed: [],
  };
  const { yard, items, typeOf } = toYard(
    { ...spans, ...free, capacities: Float64Array.of(capacity), names: [] },
    touching,
  );
  const instance = new Instance(spans, touching);
  return {
    whole: true,
    solve: (race) => sized().stowSized(yard, race),
    present: (plan, race) => stowageOf(plan, race, { diagram: yard.diagram, items, typeOf }, spans.counts),
    check: (result) => checkStowage(instance, result, job),
  };
}
