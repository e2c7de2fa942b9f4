// Finds the input's rows that each row of a plan may stand for. The plan may be sorted, have fewer columns,
// or have been through a spreadsheet that writes dates in its own way.
import { CircleColoringError } from '../../core/errors';
import { labelColumnOf } from '../labels';
import { quote, type Reading } from '../reading';
import type { Table } from '../types';
import { isValue, nameKey } from '../values/text';
import type { PlanLayout } from './columns';

/** For each row of the plan, the items that it matches. Rows that match the same items share one list. */
export type Matches = (number[] | undefined)[];

function match(inputKeys: string[], planKeys: (string | undefined)[]): Matches {
  const items = new Map<string | undefined, number[]>();
  inputKeys.forEach((key, item) => (items.get(key) ?? items.set(key, []).get(key)!).push(item));
  return planKeys.map((key) => items.get(key));
}

const keyOf = (cells: string[], columns: number[]): string =>
  columns.map((i) => nameKey(cells[i])).join('\n');
const matchedCount = (matches: Matches): number => matches.filter(Boolean).length;

function spanKey({ axis, intervals: { starts, ends } }: Table, row: number): string {
  return [starts[row], ends[row]].map((at) => (typeof axis === 'function' ? axis(at) : at)).join('\n');
}

/** `asTable` reads the plan's own times, and may fail. */
export function matchRows(input: Table, plan: PlanLayout, asTable: () => Table, reading: Reading): Matches {
  const { body, shared } = plan;
  const inPlan = (columns: number[]): number[] => columns.map((column) => shared.indexOf(column));
  const byText = (columns: number[]): Matches => {
    const own = inPlan(columns);
    return match(
      input.rows.map((cells) => keyOf(cells, columns)),
      body.map(({ cells }) => (columns.length > 0 ? keyOf(cells, own) : undefined)),
    );
  };
  const common = shared.filter((column) => column >= 0 && column !== input.countColumn);
  let best = byText(common);
  if (matchedCount(best) === body.length) return best;

  const label = labelColumnOf(input) ?? -1;
  try {
    const table = asTable();
    const rowOn = new Map(table.lines?.map((line, row) => [line, row]));
    const names = common.filter(
      (column) => column === label || !input.rows.some((cells) => isValue(cells[column])),
    );
    const own = inPlan(names);
    const byTime = match(
      input.rows.map((cells, item) => `${spanKey(input, item)}\n${keyOf(cells, names)}`),
      body.map(({ cells, line, item }) => {
        const row = item ?? rowOn.get(line);
        return row === undefined ? undefined : `${spanKey(table, row)}\n${keyOf(cells, own)}`;
      }),
    );
    if (matchedCount(byTime) > matchedCount(best)) best = byTime;
  } catch (error) {
    if (!(error instanceof CircleColoringError)) throw error;
  }

  // A few rows that differ are faults of the plan. If all do, its times are only written in another way.
  if (matchedCount(best) > 0 || !common.includes(label) || common.length === 1) return best;
  reading.note(
    `matched the rows by ${quote(input.columns[label].trim())} alone, and took their times from the input`,
  );
  return byText([label]);
}
