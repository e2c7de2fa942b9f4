// ISD(w), the heaviest crossing-free set as a linear program (section 4.1, Theorem 4.4).
//
//   minimize the sum of y[0,p]                 (5a)
//   l[i] = w(i) + sum over p of y[i,p]         (5b, 5c)
//   and the rows (5d), with the columns, from dual-rows.ts
import { ROOT } from '../core/graph/heaviest-set';
import type { Arcs } from './arcs';
import type { Symbolic } from './builder';
import { PriceColumns } from './dual-rows';

export function isdModel(arcs: Arcs, weights: Float64Array): Symbolic {
  const n = arcs.diagram.size;
  const prices = new PriceColumns(arcs);
  const builder = prices.begin('ISD', { rows: n, nonzeros: n + prices.parentCount * prices.pointCount });
  builder.model.costs.fill(1, ...prices.of(ROOT));
  for (let i = 0; i < n; i++) {
    builder.add(i, 1);
    for (let [column, to] = prices.of(i); column < to; column++) builder.add(column, -1);
    builder.endRow(weights[i], weights[i]);
  }
  return { model: builder.finish(), columnNames: (numberOf) => prices.names(numberOf) };
}
