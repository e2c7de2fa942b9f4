import { isBlank, type Row } from '../grid/grid';
import { quote, type Reading } from '../reading';
import { clean } from '../values/text';

const DITTO = /^(["〃”]|-"-|ditto|dito|dto\.?|idem)$/i;

/**
 * A pivot table, or a merged cell saved as CSV, has a value only where it changes. A column that repeats a value
 * elsewhere is not of that kind, and its empty cells stay empty. Only rows that `need` the value count.
 */
export function fillDown(
  body: Row[],
  column: number,
  name: string,
  reading: Reading,
  needs: (row: Row) => boolean = () => true,
): void {
  const isGap = ({ cells }: Row): boolean => isBlank(cells[column]) || DITTO.test(cells[column].trim());
  const firstGap = body.find((row) => isGap(row) && needs(row));
  if (!firstGap || isGap(body[0])) return;
  const stated = body.filter((row) => !isGap(row) && needs(row)).map(({ cells }) => clean(cells[column]));
  if (stated.some((text, i) => text === stated[i - 1]) && isBlank(firstGap.cells[column])) return;
  let above = '';
  for (const row of body) {
    if (!isGap(row)) above = row.cells[column];
    else if (needs(row)) row.cells[column] = above;
  }
  reading.note(`took each empty cell of ${quote(name.trim())} to repeat the one above`, firstGap);
}
