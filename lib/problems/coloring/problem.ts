import { integers, range } from '../../core/arrays';
import { oneOf } from '../../core/intervals/options';
import { toDiagram } from '../../core/intervals/rank';
import { mergeTwins } from '../../core/intervals/twins';
import { readIntervals, type Spans } from '../../core/intervals/validate';
import type { Coloring, Intervals, Method, Options } from '../../core/types';
import { boundOf, certificateOf } from '../../search/claims';
import { type Contest, runContest } from '../../search/contest';
import { runToEnd } from '../../search/schedule';
import { checkColoring } from '../../verify/coloring';
import { Instance } from '../../verify/instance';
import type { Problem, Settings } from '../problem';
import { colorByModel } from './by-model';
import { coloring } from './solve';

interface Data {
  spans: Spans;
  method: Method;
}

export const problem: Problem<[intervals: Intervals, options?: Options], Data, Coloring> = {
  rules: { method: oneOf('auto', 'cg', 'cl', 'as') },
  read: (input, { method = 'auto' }) => ({ spans: readIntervals(input), method }),
  solve: (job, hooks) => runContest(contestOf(job), job.seed, hooks),
};

function contestOf({ spans, touching, method }: Data & Settings): Contest<Int32Array, Coloring> {
  const whole = toDiagram(spans, touching);
  // A model of the paper gets the input as it is.
  const { diagram, groupOf, firstOf } =
    method === 'auto'
      ? mergeTwins(whole)
      : { diagram: whole, groupOf: range(whole.size), firstOf: range(whole.size) };
  return {
    whole: true,
    solve: (race) =>
      method === 'auto' ? runToEnd(coloring(diagram, race)) : colorByModel(method, diagram, race),
    present(answer, race) {
      // Colors are numbered as they first appear in the caller's order.
      const renamed = integers(race.upper);
      const colors = new Array<number>(whole.size);
      let colorCount = 0;
      for (let i = 0; i < colors.length; i++) colors[i] = (renamed[answer[groupOf[i]]] ||= ++colorCount) - 1;
      return { colorCount, colors, ...boundOf(race, colorCount, certificateOf(race, whole.size, firstOf)) };
    },
    check: (result) => checkColoring(new Instance(spans, touching, whole.ids), result),
  };
}
