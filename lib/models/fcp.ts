// FCP, the dual of CG's relaxation: its value is the fractional chromatic number (section 4.2).
//
//   maximize the sum of l[j], less the sum of y[i,p] over every i but the root
//   sum over p of y[0,p] <= 1
//   and the rows (5d), with the columns, from dual-rows.ts
import { ROOT } from '../core/graph/heaviest-set';
import type { Arcs } from './arcs';
import type { Symbolic } from './builder';
import { PriceColumns } from './dual-rows';

export function fcpModel(arcs: Arcs): Symbolic {
  const prices = new PriceColumns(arcs);
  const builder = prices.begin('FCP', { rows: 1, nonzeros: prices.pointCount });
  const [from, to] = prices.of(ROOT);
  builder.model.maximize = true;
  builder.model.costs.fill(1, 0, from).fill(-1, to);
  for (let column = from; column < to; column++) builder.add(column, 1);
  builder.endRow(-Infinity, 1);
  return { model: builder.finish(), columnNames: (numberOf) => prices.names(numberOf) };
}
