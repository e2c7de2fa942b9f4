// Coloring as a flow through the decisions: a column counts the colors that make one choice. Its relaxation has
// the value of CG's. But nested intervals share their decisions, and a bundle is one row, so it is far smaller.
//
//   minimize x[0]
//   the choices that take bundle b add up to at least its size
//   the choices that lead to decision d add up to its own two
import { copyOf, groupBy, integers, reals } from '../../../core/arrays';
import type { Diagram } from '../../../core/intervals/diagram';
import { ModelBuilder } from '../../../models/builder';
import type { Model } from '../../../solvers/addon';
import type { Stopper } from '../../../solvers/stopper';
import { type Bundles, bundlesOf } from './bundles';
import { type DecisionGraph, decisionGraph, leaving, taking } from './graph';

export class DecisionModel {
  readonly relaxation: Model;

  /** Undefined past `most` decisions, or if it is stopped. */
  static of(diagram: Diagram, most: number, stopper: Pick<Stopper, 'shouldStop'>): DecisionModel | undefined {
    const bundles = bundlesOf(diagram);
    const graph = decisionGraph(bundles.diagram, most, stopper);
    return graph && new DecisionModel(diagram, bundles, graph);
  }

  private constructor(
    readonly diagram: Diagram,
    private readonly bundles: Bundles,
    readonly graph: DecisionGraph,
  ) {
    const { effects, decisionCount } = graph;
    const bundleCount = bundles.diagram.size;
    const rows = bundleCount + decisionCount;
    const rowOf = copyOf(effects.flat()).map((effect) => (effect >= 0 ? effect : bundleCount + ~effect));
    const choiceOf = effects.flatMap((list, choice) => list.map(() => choice));
    const { items, offsets } = groupBy(rowOf, rows);
    const nonzeros = rowOf.length + 2 * decisionCount;
    const builder = new ModelBuilder('of decisions', { columns: effects.length, rows, nonzeros });
    for (let row = 0; row < rows; row++) {
      for (let at = offsets[row]; at < offsets[row + 1]; at++) builder.add(choiceOf[items[at]], 1);
      if (row < bundleCount) {
        builder.endRow(bundles.offsets[row + 1] - bundles.offsets[row], Infinity);
      } else {
        builder.add(taking(row - bundleCount), -1);
        builder.add(leaving(row - bundleCount), -1);
        builder.endRow(0, 0);
      }
    }
    this.relaxation = builder.finish();
    this.relaxation.costs[0] = 1;
  }

  /** Its solutions are the colorings with so many colors. HiGHS finds far better cuts with the upper bounds. */
  withColors(colorCount: number): Model {
    const { length } = this.relaxation.costs;
    const columnLower = new Float64Array(length).fill(colorCount, 0, 1);
    const columnUpper = new Float64Array(length).fill(colorCount);
    return { ...this.relaxation, columnLower, columnUpper, integer: new Uint8Array(length).fill(1) };
  }

  /** Each interval's weight, from the duals of the relaxation. */
  weights(duals: Float64Array): Float64Array {
    const { diagram, offsets } = this.bundles;
    const weights = reals(this.diagram.size);
    for (let b = 0; b < diagram.size; b++) weights.fill(duals[b], offsets[b], offsets[b + 1]);
    return weights;
  }

  /** Each color follows the choices that have flow left. */
  decode(values: Float64Array): Int32Array {
    const { offsets } = this.bundles;
    const flow = values.map(Math.round);
    const colors = integers(this.diagram.size);
    const nextOf = offsets.slice();
    for (let color = 0; color < flow[0]; color++) {
      const choices = [0];
      for (const choice of choices) {
        for (const effect of this.graph.effects[choice]) {
          if (effect < 0) choices.push(flow[taking(~effect)]-- > 0 ? taking(~effect) : leaving(~effect));
          else if (nextOf[effect] < offsets[effect + 1]) colors[nextOf[effect]++] = color;
        }
      }
    }
    return colors;
  }
}
