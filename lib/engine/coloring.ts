import { integers, range } from '../arrays';
import { colorByModel } from '../coloring/by-model';
import { coloring } from '../coloring/solve';
import { toDiagram } from '../intervals/rank';
import { mergeTwins } from '../intervals/twins';
import { runToEnd } from '../search/schedule';
import type { Coloring } from '../types';
import { checkColoring } from '../verify/answers';
import { Instance } from '../verify/instance';
import type { ColorJob } from './job';
import { boundOf, certificateOf, type Problem } from './problem';

export function coloringProblem({ spans, touching, method }: ColorJob): Problem<Int32Array, Coloring> {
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
