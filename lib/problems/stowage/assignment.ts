// The exact model for a few very high stacks: the paper's CL over types, with a load limit.
//
//   minimize the sum of used[s]
//   sum over s of units[t,s] = count[t]
//   units[t,s] <= min(count[t], H) holds[t,s]
//   holds[t,s] + holds[u,s] <= 1                      for crossing types
//   sum of units[t,s] aboard <= H used[s]             when each type arrives
import { indexesWhere } from '../../core/arrays';
import { crossingPairCount, forEachCrossing } from '../../core/intervals/crossings';
import { ModelBuilder } from '../../models/builder';
import type { Cargo, Lot, PlanModel } from './cargo';

export function assignmentSize({ diagram }: Cargo, stacks: number): number {
  return stacks * diagram.size ** 2;
}

export function assignmentModel({ diagram, counts, height }: Cargo, least: number, most: number): PlanModel {
  const { size, start, end } = diagram;
  const units = (type: number, stack: number): number => most + stack * size + type;
  const holds = (type: number, stack: number): number => units(type, stack) + most * size;
  const aboard = Array.from(start, (at, type) => indexesWhere(type + 1, (other) => end[other] > at));
  const pairs = crossingPairCount(diagram);
  const builder = new ModelBuilder('CL', {
    columns: most + 2 * most * size,
    rows: size + most * (2 * size + pairs),
    nonzeros: most * aboard.reduce((total, types) => total + types.length, 4 * size + 2 * pairs),
  });
  builder.makeBinary(0, most + 2 * most * size);
  builder.model.costs.fill(1, 0, most);
  builder.model.columnLower.fill(1, 0, least);

  counts.forEach((count, type) => {
    for (let stack = 0; stack < most; stack++) builder.add(units(type, stack), 1);
    builder.endRow(count, count);
  });
  for (let stack = 0; stack < most; stack++) {
    counts.forEach((count, type) => {
      const fits = (builder.model.columnUpper[units(type, stack)] = Math.min(count, height));
      builder.add(units(type, stack), 1);
      builder.add(holds(type, stack), -fits);
      builder.endRow(-Infinity, 0);
      for (const other of aboard[type]) builder.add(units(other, stack), 1);
      builder.add(stack, -height);
      builder.endRow(-Infinity, 0);
    });
    forEachCrossing(diagram, (a, b) => {
      builder.add(holds(a, stack), 1);
      builder.add(holds(b, stack), 1);
      builder.endRow(-Infinity, 1);
    });
  }

  const lotOf = (values: Float64Array, stack: number): Lot => {
    const copiesOf = (type: number): number => Math.round(values[units(type, stack)]);
    const types = Array.from(indexesWhere(size, (type) => copiesOf(type) > 0));
    return { types, copies: types.map(copiesOf), times: 1 };
  };
  return {
    model: builder.finish(),
    decode: (values) =>
      Array.from({ length: most }, (_, stack) => lotOf(values, stack)).filter(
        ({ types }) => types.length > 0,
      ),
  };
}
