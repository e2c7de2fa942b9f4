// Finds the header of a plan made by hand, and in it the column that says where each row goes.
import { filledWidth, type Grid, PREAMBLE_ROWS, type Row } from '../grid/grid';
import { quote, quoteAll, type Reading } from '../reading';
import { headerWords } from '../table/header-words';
import type { Table } from '../types';
import { wordSet } from '../values/fold';
import { nameKey } from '../values/text';

/** The better names come first: beside a track, a color is that of the paint. */
const STACK_HEADERS = [
  wordSet(`stack track lane road siding page gleis abstellgleis spur stapel voie pile via spoor binario`),
  wordSet('color colour colors farbe couleur kleur colore'),
];
const FILLERS = wordSet('no nr number name id assigned planned plan current present new');

export interface PlanLayout {
  columns: string[];
  body: Row[];
  stack: number;
  /** For each of the plan's columns, the same one in the input, or -1. */
  shared: number[];
}

function rankOf(header: string): number {
  const words = headerWords(header).filter((word) => !FILLERS.has(word) && !/^\d+$/.test(word));
  return words.length === 1 ? STACK_HEADERS.findIndex((names) => names.has(words[0])) : -1;
}

/** The solving commands write `color_2` where `color` is taken. */
function isSuperseded(header: string, columns: string[]): boolean {
  const [, stem, number = '1'] = /^(.*?)(?:_(\d+))?$/s.exec(nameKey(header))!;
  return columns.some((other) => nameKey(other) === `${stem}_${Number(number) + 1}`);
}

/** `isAdded` tells the columns that the input does not have, which go first. */
export function findStackColumn(
  { cells: columns, line }: Row,
  wanted: string | undefined,
  isAdded: (column: number) => boolean,
  reading: Reading,
): number {
  const all = [...columns.keys()];
  const fail = (fault: string): never => {
    throw reading.error(`${fault}: choose with --stack-column among ${quoteAll(columns)}`, { line });
  };
  if (wanted !== undefined) {
    const found = all.find((column) => nameKey(columns[column]) === nameKey(wanted)) ?? Number(wanted) - 1;
    return all.includes(found) ? found : fail(`there is no column ${quote(wanted)}`);
  }
  const added = all.filter((column) => isAdded(column) && columns[column].trim() !== '');
  for (const among of [added, all]) {
    for (const rank of STACK_HEADERS.keys()) {
      const found = among.filter((i) => rankOf(columns[i]) === rank && !isSuperseded(columns[i], columns));
      if (found.length > 1) fail('several columns could hold the stack');
      if (found.length === 1) return found[0];
    }
    // Beside a column that the input has too, such as the paint, a single new one may be meant as well.
    if (added.length === 1 && !columns.some((header) => rankOf(header) >= 0)) return added[0];
  }
  return fail('this is no result from --json, and has no column "stack", "track" or "color"');
}

export function findPlanLayout(
  { rows, reading }: Grid,
  input: Table,
  wanted: string | undefined,
): PlanLayout {
  const keys = input.columns.map(nameKey);
  const sharedOf = ({ cells }: Row): number[] =>
    cells.map(nameKey).map((key, at) => (key === keys[at] ? at : key === '' ? -1 : keys.indexOf(key)));
  const isHeader = (row: Row): boolean =>
    filledWidth(row.cells) > 1 &&
    row.cells.some((cell, at) => cell.trim() !== '' && (sharedOf(row)[at] >= 0 || rankOf(cell) >= 0));
  const at = rows.slice(0, PREAMBLE_ROWS).findIndex(isHeader);
  if (at >= 0) {
    const shared = sharedOf(rows[at]);
    const stack = findStackColumn(rows[at], wanted, (column) => shared[column] < 0, reading);
    return { columns: rows[at].cells, body: rows.slice(at + 1), stack, shared: shared.with(stack, -1) };
  }
  // Without a header, the stack follows the input's own cells.
  const body = rows.filter(({ cells }) => !cells[0].startsWith('#') || cells.length === keys.length + 1);
  if (body.length > 0 && filledWidth(body[0].cells) === keys.length + 1)
    return { columns: [...input.columns, 'stack'], body, stack: keys.length, shared: [...keys.keys(), -1] };
  throw reading.error(
    'a plan is what a command prints with --json, or the rows of the input with a column "stack" or "color"',
  );
}
