// CG, the paper's formulation (section 3).
//
//   minimize c                          c      the column after the arcs: the number of colors
//   sum over i of x[i,j] = 1            x[i,j] one column for each arc: j lies directly on i
//   M x[0] <= c                         the root's children overlap at most c deep
//   M x[i] <= 1                         any other parent's children are disjoint
import { largest } from '../core/arrays';
import { ROOT } from '../core/graph/heaviest-set';
import { type Arcs, colorsOf, forEachArc, parentsOf } from './arcs';
import { type ColoringModel, ModelBuilder, type Symbolic } from './builder';
import { type Chain, chainOf } from './chain';
import { countChain, type Form, writeChain } from './chain-rows';
import { fillSlacks, slackNames } from './flow-rows';
import { writeOneParentRows } from './one-parent-rows';

export interface CgModel extends ColoringModel, Symbolic {
  /** The solution that a coloring stands for. All of its arcs must be in the model. */
  encode(colors: Int32Array): Float64Array;
  /** The paper's w_j = l_j - sum over p of y[j,p] (section 4.2), from the duals of the relaxation. */
  weights(duals: Float64Array): Float64Array;
}

export function cgModel(arcs: Arcs, form: Form, relax: boolean): CgModel {
  const { diagram } = arcs;
  const colorCount = arcs.child.length;
  const one = { constant: 1, columns: [] };
  const chain = (parent: number): Chain =>
    chainOf(arcs, parent, parent === ROOT ? { constant: 0, columns: [colorCount] } : one);
  const size = { columns: colorCount + 1, rows: diagram.size, nonzeros: arcs.child.length };
  for (let parent = ROOT; parent < diagram.size; parent++) countChain(size, chain(parent), form);

  const builder = new ModelBuilder('CG', size);
  builder.model.costs[colorCount] = 1;
  // The relaxation has no upper bounds, as in Theorem 4.5: they would take a share of the duals.
  if (!relax) {
    builder.makeBinary(0, colorCount);
    builder.model.integer[colorCount] = 1;
  }
  writeOneParentRows(builder, diagram.size, arcs.child);
  builder.slack = colorCount + 1;
  writeChain(builder, chain(ROOT), form);
  const firstRow = new Int32Array(diagram.size + 1);
  for (let parent = 0; parent < diagram.size; parent++) {
    firstRow[parent] = builder.row;
    writeChain(builder, chain(parent), form);
  }
  firstRow[diagram.size] = builder.row;
  const model = builder.finish();

  return {
    model,
    columnNames(numberOf) {
      const names: string[] = [];
      forEachArc(arcs, (_, i, j) => names.push(`x_${numberOf(i)}_${numberOf(j)}`));
      return names.concat('c', slackNames(model, colorCount + 1));
    },
    decode(values) {
      const parents = new Int32Array(diagram.size).fill(ROOT);
      forEachArc(arcs, (arc, parent, child) => {
        if (values[arc] > 0.5) parents[child] = parent;
      });
      return colorsOf(diagram, parents);
    },
    encode(colors) {
      const parents = parentsOf(diagram, colors);
      const values = new Float64Array(size.columns);
      forEachArc(arcs, (arc, parent, child) => (values[arc] = Number(parents[child] === parent)));
      values[colorCount] = largest(colors, -1) + 1;
      fillSlacks(model, colorCount + 1, values);
      return values;
    },
    weights(duals) {
      const weights = duals.slice(0, diagram.size);
      for (let i = 0; i < diagram.size; i++) {
        for (let row = firstRow[i]; row < firstRow[i + 1]; row++)
          weights[i] += duals[row] * model.rowUpper[row];
      }
      return weights;
    },
  };
}
