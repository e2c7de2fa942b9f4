import { integers, range } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';
import { BOOLEAN, oneOf } from '../../core/intervals/options';
import { toDiagram } from '../../core/intervals/rank';
import { mergeTwins, type Twins } from '../../core/intervals/twins';
import { readIntervals, type Spans } from '../../core/intervals/validate';
import type { Coloring, ColorOptions, Intervals, Method } from '../../core/types';
import { boundOf, certificateOf } from '../../search/claims';
import { type Contest, type Hooks, runContest } from '../../search/contest';
import { runToEnd } from '../../search/schedule';
import { checkColoring } from '../../verify/coloring';
import { Instance } from '../../verify/instance';
import type { Problem, Settings } from '../problem';
import { byCg, byModel, refutations } from './deferred';
import type { ColoringRace } from './parts';
import { coloring } from './solve';

interface Data {
  spans: Spans;
  method: Method;
  /** Absent in a job that an earlier release has queued. */
  refutation?: boolean;
}

export const problem: Problem<[intervals: Intervals, options?: ColorOptions], Data, Coloring> = {
  rules: { method: oneOf('auto', 'cg', 'cl', 'as'), refutation: BOOLEAN },
  read: (input, { method = 'auto', refutation }) => ({
    spans: readIntervals(input),
    method,
    ...(refutation && { refutation }),
  }),
  solve,
};

function solve(job: Data & Settings, hooks: Hooks<Coloring>): Coloring {
  const { spans, touching, method, seed } = job;
  const whole = toDiagram(spans, touching);
  const instance = new Instance(spans, touching, whole.ids);
  // A model of the paper gets the input as it is.
  const twins =
    method === 'auto'
      ? mergeTwins(whole)
      : { diagram: whole, groupOf: range(whole.size), firstOf: range(whole.size) };
  const { diagram, firstOf } = twins;

  const byDefault = (race: ColoringRace): void => runToEnd(coloring(diagram, race));
  const contest: Contest<Int32Array, Coloring> = {
    whole: true,
    solve: method === 'auto' ? byDefault : (race) => solveByModel(method, diagram, race),
    present: (answer, race) => present(twins, answer, race),
    check: (result) => checkColoring(instance, result),
  };
  if (!job.refutation) return runContest(contest, seed, hooks);

  const { provingAgain, runWithRefutation } = refutations();
  if (method !== 'auto') contest.solve = provingAgain(contest.solve, byDefault);
  return runWithRefutation(contest, { diagram, firstOf, instance }, seed, hooks);
}

function solveByModel(method: Exclude<Method, 'auto'>, diagram: Diagram, race: ColoringRace): void {
  if (method === 'cg') byCg().colorByCg(diagram, race);
  else byModel().colorByModel(method, diagram, race);
}

/** Colors are numbered as they first appear in the caller's order. */
function present({ groupOf, firstOf }: Twins, answer: Int32Array, race: ColoringRace): Coloring {
  const renamed = integers(race.upper);
  const colors = new Array<number>(groupOf.length);
  let colorCount = 0;
  for (let i = 0; i < colors.length; i++) colors[i] = (renamed[answer[groupOf[i]]] ||= ++colorCount) - 1;
  return { colorCount, colors, ...boundOf(race, colorCount, certificateOf(race, colors.length, firstOf)) };
}
