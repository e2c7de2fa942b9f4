import type { Grid } from '../grid/grid';
import { quote, quoteAll, type Reading } from '../reading';
import { findHeader } from '../table/header';
import { isValue, nameKey } from '../values/text';
import { openArchive } from './archive';
import { readSheet } from './sheet';
import { readWorkbook } from './workbook';

/** Reads the sheet that was asked for, or else the only visible one that holds a table. */
export function readXlsx(bytes: Buffer, reading: Reading): Grid {
  const archive = openArchive(bytes, reading);
  const workbook = readWorkbook(archive, reading);
  const wanted = reading.options.sheet;
  const sheets = workbook.sheets
    .filter(({ name, hidden }) => (wanted === undefined ? !hidden : nameKey(name) === nameKey(wanted)))
    .map((sheet) => ({ name: sheet.name, grid: readSheet(archive, workbook, sheet, reading) }));
  if (sheets.length === 0) {
    const names = quoteAll(workbook.sheets.map(({ name }) => name));
    throw reading.error(
      `there is no ${wanted ? `sheet ${quote(wanted)}` : 'visible sheet'}; --sheet takes ${names}`,
    );
  }

  const signsOfTable: ((grid: Grid) => boolean)[] = [
    ({ rows }) => (findHeader(rows, reading.options) ?? Infinity) < rows.length - 1,
    ({ rows }) => rows.some(({ cells }) => cells.filter(isValue).length >= 2),
    ({ rows }) => rows.length > 0,
  ];
  for (const sign of signsOfTable) {
    const [chosen, ...others] = sheets.filter(({ grid }) => sign(grid));
    if (others.length > 0) {
      const names = quoteAll([chosen, ...others].map(({ name }) => name));
      throw reading.error(`several sheets could hold the table, ${names}: choose one with --sheet`);
    }
    if (!chosen) continue;
    if (sheets.some(({ grid }) => grid !== chosen.grid && grid.rows.length > 0)) {
      chosen.grid.reading.note('read this sheet only; --sheet names another');
    }
    return chosen.grid;
  }
  return sheets[0].grid;
}
