// AS, the asymmetric representatives formulation (section 5). Intervals are ordered by falling degree.
//
//   minimize the sum of x[i,i]          x[i,j] i is the first of j's color. The variables that the paper
//   x[i,j] + x[i,k] <= x[i,i]                  fixes at 0, where j crosses i or is earlier, are left out
//   x[i,j] <= x[i,i]                           (j and k cross)
//   sum over i of x[i,j] = 1
import { indexesWhere, range } from '../core/arrays';
import { countCrossings, crossingPairCount, forEachCrossing } from '../core/intervals/crossings';
import { crosses, type Diagram, subdiagram } from '../core/intervals/diagram';
import { type ColoringModel, entriesOf, ModelBuilder, requireFits, type Symbolic } from './builder';
import { writeOneParentRows } from './one-parent-rows';

export function asModel(diagram: Diagram, relax: boolean): ColoringModel & Symbolic {
  const n = diagram.size;
  requireFits('AS', n * n);
  const degree = countCrossings(diagram);
  const order = range(n).sort((a, b) => degree[b] - degree[a] || a - b);
  const place = new Int32Array(n);
  order.forEach((i, at) => (place[i] = at));

  // Each interval's columns are its own, then those of the intervals that it may represent.
  const size = { columns: 0, rows: n, nonzeros: 0 };
  const groups = Array.from(order, (first) => {
    const members = indexesWhere(n, (j) => place[j] > place[first] && !crosses(diagram, first, j)).slice();
    const pairCount = crossingPairCount(subdiagram(diagram, members));
    const column = size.columns;
    size.columns += 1 + members.length;
    size.rows += members.length + pairCount;
    size.nonzeros += 1 + 3 * members.length + 3 * pairCount;
    requireFits('AS', entriesOf(size));
    return { first, members, column };
  });

  const builder = new ModelBuilder('AS', size);
  builder.makeBinary(0, size.columns, relax);
  const represented = new Int32Array(size.columns);
  for (const { first, members, column } of groups) {
    represented[column] = first;
    represented.set(members, column + 1);
  }
  writeOneParentRows(builder, n, represented);
  for (const { members, column } of groups) {
    builder.model.costs[column] = 1;
    const atMostOneOf = (...chosen: number[]): void => {
      builder.add(column, -1);
      for (const member of chosen) builder.add(column + 1 + member, 1);
      builder.endRow(-Infinity, 0);
    };
    members.forEach((_, member) => atMostOneOf(member));
    forEachCrossing(subdiagram(diagram, members), atMostOneOf);
  }

  return {
    model: builder.finish(),
    columnNames: (numberOf) =>
      groups.flatMap(({ first, members }) =>
        [first, ...members].map((j) => `x_${numberOf(first)}_${numberOf(j)}`),
      ),
    decode(values) {
      const colors = new Int32Array(n);
      groups.forEach(({ members, column }, color) => {
        for (let at = column; at <= column + members.length; at++)
          if (values[at] > 0.5) colors[represented[at]] = color;
      });
      return colors;
    },
  };
}
