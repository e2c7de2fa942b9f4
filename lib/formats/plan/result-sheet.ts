import { invalidInput } from '../../core/errors';
import type { Coloring, FractionalColoring, Stowage } from '../../core/types';
import type { Table } from '../types';
import { inOrder, oneForEachUnit, type Placement, placeRows, placeUnits } from './placements';
import { cellsFor, type Sheet, type SheetRow, withNewColumns, type WriteOptions } from './sheet';

export type PlainResult = Coloring | Stowage | FractionalColoring;

/** The table's rows with the answer beside them. */
export function resultSheet(table: Table, result: PlainResult, options: WriteOptions): Sheet {
  const indexCount = result.certificate.weights.length;
  if (indexCount !== table.rows.length) {
    throw invalidInput(`the result is for ${indexCount} intervals, but the table has ${table.rows.length}`);
  }
  const position = options.positions ? ['position'] : [];
  if ('colors' in result) {
    return {
      columns: withNewColumns(table, 'color', ...position),
      rows: coloredRows(table, result, options),
    };
  }
  if ('sets' in result) {
    return { columns: withNewColumns(table, 'color', 'weight'), rows: sharedRows(table, result, options) };
  }
  const count = table.countColumn === undefined ? ['count'] : [];
  return {
    columns: withNewColumns(table, ...count, 'stack', ...position),
    rows: stowedRows(table, result, options),
  };
}

function* coloredRows(table: Table, { colors }: Coloring, options: WriteOptions): Generator<SheetRow> {
  const { positions, sort, numberFrom = 0 } = options;
  if (!positions && sort !== 'stack') {
    for (const [item, cells] of table.rows.entries())
      yield { item, cells: [...cells, colors[item] + numberFrom] };
    return;
  }
  for (const placement of inOrder(placeRows(table, colors), options)) {
    yield { item: placement.item, cells: [...table.rows[placement.item], ...placeCells(placement, options)] };
  }
}

/** One row for each item and stack, whose count is what lies there. With positions, one for each unit. */
function* stowedRows(table: Table, { stacks }: Stowage, options: WriteOptions): Generator<SheetRow> {
  const blocks = inOrder(placeUnits(table, stacks), options);
  for (const placement of options.positions ? oneForEachUnit(blocks) : merged(blocks)) {
    const { item, units } = placement;
    const count = table.countColumn === undefined ? [units] : [];
    yield { item, cells: [...cellsFor(table, item, units), ...count, ...placeCells(placement, options)] };
  }
}

/** A unit of an equal item may lie between two of one item. */
function merged(placements: readonly Placement[]): Placement[] {
  const kept: Placement[] = [];
  for (const placement of placements) {
    const last = kept.at(-1);
    if (last?.item === placement.item && last.stack === placement.stack) last.units += placement.units;
    else kept.push(placement);
  }
  return kept;
}

function placeCells({ stack, tier }: Placement, { positions, numberFrom = 0 }: WriteOptions): number[] {
  return positions ? [stack + numberFrom, tier + numberFrom] : [stack + numberFrom];
}

/** One row for each interval and set that holds it. */
function* sharedRows(table: Table, { sets }: FractionalColoring, options: WriteOptions): Generator<SheetRow> {
  const shares = sets.flatMap(({ members }, set) => members.map((item) => ({ item, set })));
  for (const { item, set } of inOrder(shares, options)) {
    yield { item, cells: [...table.rows[item], set + (options.numberFrom ?? 0), sets[set].weight] };
  }
}
