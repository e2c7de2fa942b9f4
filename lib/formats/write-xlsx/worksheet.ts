import { limitExceeded } from '../../core/errors';
import type { Sheet } from '../plan/sheet';
import type { Table } from '../types';
import { escapeMarkup, UNWRITABLE } from '../xml';
import { STYLE, type Styles } from './styles';
import { type Value, valueReaders } from './values';

/** What a spreadsheet can open. */
const MOST = { rows: 1_048_576, columns: 16_384, characters: 32_767 };
/** In characters. The padding leaves room for the indent and the filter's button. */
const COLUMN = { widest: 40, padding: 4, portrait: 95 };
/** In points. Not every spreadsheet fits a row to its text on opening. */
const ROW = { line: 15, padding: 3, tallest: 409 };

/** The content of a sheet that is ready to filter and to print, and the column and row at which it ends. */
export function worksheet(
  sheet: Sheet,
  table: Table,
  styles: Styles,
): { content: Buffer; corner: [string, number] } {
  if (sheet.columns.length > MOST.columns) throw tooLarge('columns');
  const letters = sheet.columns.map((_, column) => columnName(column));
  const widths = sheet.columns.map(() => 0);
  const rows: Buffer[] = [];
  const addRow = (values: readonly (string | Value)[], textStyle: number): void => {
    const line = rows.length + 1;
    if (line > MOST.rows) throw tooLarge('rows');
    let lines = 1;
    const cells = values.map((value, column) => {
      const isText = typeof value === 'string';
      const shown = isText ? value : (value.format ?? String(value.number));
      widths[column] = Math.max(widths[column], Math.min(shown.length, COLUMN.widest));
      const cell = `<c r="${letters[column]}${line}"`;
      if (!isText) return `${cell} s="${styles.indexOf(value.format)}"><v>${value.number}</v></c>`;
      const own = lineCount(value);
      lines = Math.max(lines, own);
      const style = own > 1 ? STYLE.wrapped : textStyle;
      return (
        value &&
        `${cell} s="${style}" t="inlineStr"><is><t xml:space="preserve">${escape(value)}</t></is></c>`
      );
    });
    const height = Math.min(ROW.padding + ROW.line * lines, ROW.tallest);
    rows.push(Buffer.from(`<row r="${line}" ht="${height}" customHeight="1">${cells.join('')}</row>`));
  };

  const readers = valueReaders(table);
  addRow(sheet.columns, STYLE.header);
  for (const { item, cells } of sheet.rows) {
    const values = cells.map((cell, column) => {
      if (typeof cell === 'number') return { number: cell };
      return (item === undefined ? undefined : readers[column]?.(cell, item)) ?? cell;
    });
    addRow(values, STYLE.text);
  }
  const corner: [string, number] = [letters[letters.length - 1], rows.length];
  const [before, after] = frame(
    `A1:${corner.join('')}`,
    widths.map((width) => width + COLUMN.padding),
  );
  return { content: Buffer.concat([Buffer.from(before), ...rows, Buffer.from(after)]), corner };
}

/** What stands before the rows and after them, in the order that the schema fixes. */
function frame(range: string, widths: readonly number[]): [string, string] {
  const columns = widths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`,
  );
  const orientation = widths.reduce((a, b) => a + b, 0) > COLUMN.portrait ? 'landscape' : 'portrait';
  return [
    `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="${range}"/>` +
      '<sheetViews><sheetView workbookViewId="0">' +
      '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
      `<cols>${columns.join('')}</cols><sheetData>`,
    `</sheetData><autoFilter ref="${range}"/><printOptions gridLines="1"/>` +
      '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>' +
      `<pageSetup orientation="${orientation}" fitToHeight="0"/>` +
      `<ignoredErrors><ignoredError sqref="${range}" numberStoredAsText="1"/></ignoredErrors>`,
  ];
}

/** A workbook writes what XML cannot as `_x001B_`, so text that looks like that has its underscore escaped. */
function escape(text: string): string {
  if (text.length > MOST.characters) throw tooLarge('characters');
  const coded = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return escapeMarkup(
    text
      .replace(/_(?=x[\da-f]{4})/gi, coded)
      .replace(/\r\n/g, '\n')
      .replace(UNWRITABLE, coded),
  );
}

function lineCount(text: string): number {
  return text.split('\n').reduce((sum, line) => sum + Math.max(Math.ceil(line.length / COLUMN.widest), 1), 0);
}

function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

function tooLarge(what: keyof typeof MOST): Error {
  const holder = what === 'characters' ? "a workbook's cell" : 'a workbook';
  return limitExceeded(`${holder} holds at most ${MOST[what]} ${what}: write CSV instead`);
}
