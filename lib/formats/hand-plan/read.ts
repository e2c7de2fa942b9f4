// Reads a plan made by hand: the rows of the input, with a column that names the stack of each.
import { LIMITS } from '../../core/limits';
import { filledWidth, type Row } from '../grid/grid';
import { readTable } from '../read-table';
import { quote, Reading } from '../reading';
import { hasCommentMark } from '../table/body';
import { isTotalLabel } from '../table/sums';
import type { ReadOptions, Table } from '../types';
import { clean, nameKey } from '../values/text';
import { findPlanLayout, findStackColumn, type PlanLayout } from './columns';
import { readPlanGrid } from './grid';
import { matchRows } from './match';

/** Units of one item, in the stack of this name, or with an empty name in none. */
export interface PlannedUnits {
  item: number;
  units: number;
  stack: string;
}

export interface HandPlan {
  entries: PlannedUnits[];
  /** The header over the stacks. */
  column: string;
  /** The rows that are none of the input's. */
  problems: string[];
  /** The other columns that the plan adds. */
  unchecked: string[];
  notes: string[];
}

/** What people and spreadsheets write for no stack. As a name, it would make a plan look whole. */
const NO_STACK = /^(-+|\?+|n\/a|none|nan|null|tbd|#n\/a|#[a-z/0]+[!?])$/i;
/** Under a header of units, or beside a remark. */
const ASIDE = /^([([].*[)\]])?$/;

const stackIn = (cell: string | undefined): string => clean(cell).replace(NO_STACK, '');
const countOf = ({ intervals }: Table, item: number): number => intervals.counts?.[item] ?? 1;

/** For an input that has a column of stacks itself. */
export function planWithin(input: Table, name: string, stackColumn?: string): HandPlan {
  const header = { line: 1, cells: input.columns };
  const column = findStackColumn(header, stackColumn, () => false, new Reading({ name }));
  const entries = input.rows.map((cells, item) => ({
    item,
    units: countOf(input, item),
    stack: stackIn(cells[column]),
  }));
  return { entries, column: input.columns[column].trim(), problems: [], unchecked: [], notes: [] };
}

/** `stow` adds a column of counts to an input that has none. */
function findCountColumn({ columns, shared }: PlanLayout, { countColumn }: Table): number {
  if (countColumn !== undefined) return shared.indexOf(countColumn);
  return columns.findIndex((header, column) => shared[column] < 0 && /^count(_\d+)?$/.test(nameKey(header)));
}

export function readHandPlan(
  content: Uint8Array,
  input: Table,
  options: ReadOptions,
  stackColumn?: string,
): HandPlan {
  const grid = readPlanGrid(content, new Reading(options));
  const { reading } = grid;
  const layout = findPlanLayout(grid, input, stackColumn);
  const { columns, body, stack, shared } = layout;
  const ignoreColumn = [...(options.ignoreColumn ?? []), String(stack + 1)];
  const matches = matchRows(input, layout, () => readTable(content, { ...options, ignoreColumn }), reading);
  const count = findCountColumn(layout, input);

  function unitsIn(row: Row, item: number): number {
    const text = clean(row.cells[count]);
    if (count < 0 || text === clean(input.rows[item][shared[count]])) return countOf(input, item);
    if (/^\d+$/.test(text)) return Number(text);
    throw reading.error(`the count ${quote(text)} is not a whole number`, { ...row, column: columns[count] });
  }

  const entries: PlannedUnits[] = [];
  const problems: string[] = [];
  const left = input.rows.map((_, item) => countOf(input, item));
  /** Rows that look alike are dealt out to their items in order. Any units too many go to the last. */
  const turns = new Map<number[], number>();
  let total = 0;
  for (const [at, row] of body.entries()) {
    const { cells } = row;
    const items = matches[at];
    if (filledWidth(cells) > columns.length && !hasCommentMark(cells))
      throw reading.error(`this row has ${filledWidth(cells)} cells for ${columns.length} columns`, row);
    if (!items) {
      const isAside =
        hasCommentMark(cells) ||
        ASIDE.test(stackIn(cells[stack])) ||
        cells.some(isTotalLabel) ||
        cells[stack] === columns[stack];
      if (!isAside)
        problems.push(`${reading.lineLabel} ${row.line} is no row of the input: ${quote(cells.join(', '))}`);
      continue;
    }
    let turn = turns.get(items) ?? 0;
    const next = (): number => {
      while (left[items[turn]] <= 0 && turn + 1 < items.length) turn++;
      return items[turn];
    };
    for (let wanted = unitsIn(row, next()); wanted > 0;) {
      const item = next();
      const units = turn + 1 < items.length ? Math.min(wanted, left[item]) : wanted;
      if ((total += units) > LIMITS.intervals) throw reading.tooLarge(`more than ${LIMITS.intervals} units`);
      entries.push({ item, units, stack: stackIn(cells[stack]) });
      left[item] -= units;
      wanted -= units;
    }
    turns.set(items, turn);
  }

  const { starts, ends } = input.intervals;
  const differ = (items: number[]): boolean =>
    items.some((item) => starts[item] !== starts[items[0]] || ends[item] !== ends[items[0]]);
  if ([...turns.keys()].some(differ)) reading.note('took the rows that look alike in the order of the input');
  const unchecked = columns.filter((name, i) => name.trim() && shared[i] < 0 && i !== stack && i !== count);
  return { entries, column: columns[stack].trim(), problems, unchecked, notes: reading.notes };
}
