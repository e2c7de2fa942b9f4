import { invalidInput } from '../../core/errors';
import { type Depot, readDepot } from '../../core/fit/read';
import type { Fit, FitOptions } from '../../core/fit/types';
import { rowNamer, stackNoun } from '../labels';
import type { Table } from '../types';
import { nameWithNoun, obstacles } from './obstacles';
import { inOrder, oneForEachUnit, placeUnits } from './placements';
import { cellsFor, type Sheet, withNewColumns, type WriteOptions } from './sheet';

/** What `fit` was called with. */
export type FitSetting = Pick<FitOptions, 'stacks' | 'capacity' | 'touching'>;

/** One row for each unit: its stack and position, or why it is left out. */
export function fitSheet(table: Table, fit: Fit, options: FitSetting & WriteOptions): Sheet {
  const { numberFrom = 0 } = options;
  const depot = depotOf(table.items ?? table.intervals, fit, options);
  const reasons = reasonsIn(table, depot, fit, options);
  const placed = oneForEachUnit(placeUnits(table, fit.stacks)).map(({ item, stack, tier }) => ({
    item,
    cells: [...cellsFor(table, item, 1), depot.names[stack] ?? stack + numberFrom, tier + numberFrom, ''],
  }));
  const leftOut = fit.leftOut.map((item) => ({
    item,
    cells: [...cellsFor(table, item, 1), '', '', reasons.get(item)!],
  }));
  return {
    columns: withNewColumns(table, 'stack', 'position', 'left_out'),
    rows: inOrder([...placed, ...leftOut], options),
  };
}

/** For each row of which a unit is left out, what is in its way. */
export function leftOutReasons(
  table: Table,
  fit: Fit,
  options: FitSetting & WriteOptions,
): Map<number, string> {
  return reasonsIn(table, depotOf(table.items ?? table.intervals, fit, options), fit, options);
}

/** Reads the input of `fit` again, and refuses a result that is not for it. */
export function depotOf(items: unknown, fit: Fit, options: FitSetting): Depot {
  const depot = readDepot(items, options);
  if (fit.stacks.length !== depot.names.length) {
    throw invalidInput(
      `the result has ${fit.stacks.length} stacks, but option stacks has ${depot.names.length}`,
    );
  }
  const stranger = [...fit.stacks, fit.leftOut].flat().find((item) => depot.starts[item] === undefined);
  if (stranger === undefined) return depot;
  throw invalidInput(`the result names item ${stranger}, but there are ${depot.starts.length} items`);
}

function reasonsIn(
  table: Table,
  depot: Depot,
  fit: Fit,
  options: FitSetting & WriteOptions,
): Map<number, string> {
  const noun = stackNoun(table);
  const stackName = (stack: number): string =>
    nameWithNoun(noun, depot.names[stack] ?? String(stack + (options.numberFrom ?? 0)));
  return obstacles(depot, fit, { noun, itemName: rowNamer(table), stackName }, options.touching);
}
