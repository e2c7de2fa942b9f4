import { quote, quoteAll, type Reading } from '../reading';
import type { Positions } from '../values/positions';
import { usedColumns } from './columns';
import type { ItemColumns } from './items';
import type { Layout } from './layout';

/** One line that says which columns were taken for what, and which were not. */
export function accountOf(
  layout: Layout,
  { kind, days }: Positions,
  items: ItemColumns,
  reading: Reading,
): string {
  const { columns, body, count, parts } = layout;
  const nameOf = (column: number): string => columns[column].trim() || `column ${column + 1}`;
  const [start, end] = [layout.start, layout.end].map((column, side) => {
    const { day, minute, offset } = parts?.[side] ?? {};
    return [day, column, minute, offset]
      .flatMap((part) => (part === undefined ? [] : quote(nameOf(part))))
      .join(' + ');
  });
  const values = {
    number: 'numbers',
    port: 'ports',
    time: 'dates and times',
    clock: days ? `clock times on ${days}` : 'clock times',
  }[kind];
  const inEitherOrder = layout.chords || reading.options.chords;
  const ends = inEitherOrder ? `ends ${start} and ${end} in either order` : `from ${start} to ${end}`;
  const used = new Set([...usedColumns(layout), ...Object.values(items)]);
  const unused = [...columns.keys()].filter((column) => !used.has(column) && columns[column].trim());
  const size = (noun: string): string => `${body.length} ${noun}${body.length === 1 ? '' : 's'}`;

  const facts = layout.isMatrix
    ? [`a matrix of counts by origin and destination, with ${size('filled cell')}`]
    : [
        `${size('row')}, ${ends}, as ${values}`,
        count === undefined ? 'each row is one unit' : `counts from ${quote(nameOf(count))}`,
        ...Object.entries(items).map(([key, column]) => {
          const field = key.replace('Column', '');
          return column === undefined
            ? field === 'size'
              ? 'each size is 1'
              : ''
            : `${field} from ${quote(nameOf(column))}`;
        }),
        unused.length > 0 ? `passed through: ${quoteAll(unused.map(nameOf))}` : '',
      ];
  return `Read ${reading.name}: ${facts.filter(Boolean).join('; ')}.`;
}
