import { checkCellCount, type Grid, type Row, RowCollector } from '../grid/grid';
import { quote, type Reading } from '../reading';
import type { Archive, Attributes } from './archive';
import { numericCellText } from './cell-format';
import { RichText, type Sheet, type Workbook } from './workbook';

const MAX_COLUMNS = 16_384;

export function readSheet(archive: Archive, workbook: Workbook, sheet: Sheet, fileReading: Reading): Grid {
  const reading = fileReading.ofSheet(sheet.name);
  const collector = new RowCollector(reading);
  const inlineText = new RichText();
  let row: Row = { line: 0, cells: [] };
  const merges: string[] = [];
  let column = -1;
  let cell: Attributes = {};
  let stored = '';
  let isFormula = false;

  const cellText = (): string => {
    if (cell.t === 'inlineStr') return inlineText.take();
    // Left blank, a row of formulas that were never calculated would be skipped as empty.
    if (stored === '') return isFormula && cell.t !== 'str' ? '#UNCALCULATED' : '';
    if (cell.t === 's') return workbook.strings[Number(stored)] ?? '#REF!';
    if (cell.t === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (cell.t && cell.t !== 'n') return stored;
    const format = workbook.formats[Number(cell.s ?? 0)] ?? 'number';
    const text = numericCellText(stored, format, workbook.countsFrom1904);
    if (text.includes('.') && !text.includes(':')) (row.typed ??= []).push(column);
    const offset = format === 'number' ? '' : (workbook.offsets[Number(cell.s ?? 0)] ?? '');
    return offset && !text.includes(':') ? `${text} 00:00${offset}` : text + offset;
  };

  const found = archive(sheet.path, {
    open(name, attributes) {
      if (name === 'row') {
        row = { line: Number(attributes.r) || row.line + 1, cells: [] };
        column = -1;
      } else if (name === 'c') {
        [cell, stored, isFormula] = [attributes, '', false];
        column = cell.r ? columnIndex(cell.r) : column + 1;
        if (column < 0 || column >= MAX_COLUMNS)
          throw reading.error(`there is no cell ${quote(cell.r ?? '')}`, row);
      } else if (name === 'mergeCell') merges.push(attributes.ref ?? '');
      else inlineText.open(name);
    },
    close(name, text) {
      if (name === 'v') stored = text;
      else if (name === 'f') isFormula = true;
      else if (name === 'c') setCell(row.cells, column, cellText());
      else if (name === 'row') collector.add({ ...row, cells: row.cells.slice() });
      else inlineText.close(name, text);
    },
  });
  if (!found) throw reading.error('the workbook is damaged (this sheet is missing)');
  fillMerged(collector.rows, merges, reading);
  return { reading, rows: collector.rows };
}

/** A cell that is merged downwards holds for each of its rows. One merged sideways is a title or a heading. */
function fillMerged(rows: Row[], ranges: string[], reading: Reading): void {
  if (ranges.length === 0) return;
  const indexOfLine = new Map(rows.map(({ line }, index) => [line, index]));
  let added = 0;
  for (const range of ranges) {
    const [, first, last] = /^[A-Z]{1,3}(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
    const top = indexOfLine.get(Number(first));
    const column = columnIndex(range);
    if (top === undefined || !rows[top].cells[column]) continue;
    for (let index = top + 1; rows[index]?.line <= Number(last); index++) {
      const row = rows[index];
      checkCellCount((added += Math.max(column - row.cells.length, 1)), reading);
      if (row.cells[column]) continue;
      setCell(row.cells, column, rows[top].cells[column]);
      (row.merged ??= []).push(column);
      if (rows[top].typed?.includes(column)) (row.typed ??= []).push(column);
    }
  }
}

function setCell(cells: string[], column: number, text: string): void {
  if (text === '') return;
  while (cells.length < column) cells.push('');
  cells[column] = text;
}

/** `AB12` is in column 27, counting from 0. */
function columnIndex(reference: string): number {
  let number = 0;
  for (const letter of reference) {
    if (letter < 'A') break;
    number = number * 26 + parseInt(letter, 36) - 9;
  }
  return Number.isNaN(number) ? -1 : number - 1;
}
