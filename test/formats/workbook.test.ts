// Workbooks are read back by openpyxl, which shares nothing with our writer or our reader.
import { spawnSync } from 'node:child_process';
import { colorSync, fitSync } from 'circle-coloring';
import { readTable, writeWorkbook } from 'circle-coloring/formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const SCRIPT = `
import io, json, sys, openpyxl
from openpyxl.utils.escape import unescape
sheet = openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read())).active
def shown(cell):
    if cell.value is None or cell.data_type == 'n': return cell.value
    if cell.data_type == 's': return unescape(cell.value)
    return {cell.data_type: str(cell.value), 'format': cell.number_format}
json.dump([[shown(cell) for cell in row] for row in sheet.iter_rows()], sys.stdout)`;
const python = ['python3', '/usr/bin/python3'].find(
  (path) => spawnSync(path, ['-c', 'import openpyxl']).status === 0,
);
if (!python) console.warn('openpyxl is not installed, so no independent reader checks the workbooks');

function cellsOf(workbook) {
  const { stdout, stderr } = spawnSync(python, ['-W', 'error::UserWarning', '-c', SCRIPT], {
    input: workbook,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

function colored(text, options = {}) {
  const table = readTable(text, options);
  return writeWorkbook(table, colorSync(table.intervals));
}

const date = (d, format = 'yyyy-mm-dd hh:mm') => ({ d, format });

describe.runIf(python || process.env.CI)('an independent reader', () => {
  test('finds dates as dates, in the order that the file was read in', () => {
    const text = 'name;arrival;departure;serviced\n4711;02.03.2026 19:10;13.03.2026 05:00:30;01.02.2026';
    expect(cellsOf(colored(text))).toEqual([
      ['name', 'arrival', 'departure', 'serviced', 'color'],
      [
        '4711',
        date('2026-03-02 19:10:00'),
        date('2026-03-13 05:00:30', 'yyyy-mm-dd hh:mm:ss'),
        date('2026-02-01 00:00:00', 'yyyy-mm-dd'),
        0,
      ],
    ]);
    expect(cellsOf(colored('start,end\n2/3/2026,2/13/2026'))[1][0].d).toBe('2026-02-03 00:00:00');
  });

  test('finds times on the clock that they were written in', () => {
    expect(cellsOf(colored('start,end\n2026-03-28T22:00+01:00,2026-03-29T05:00+02:00'))[1]).toEqual([
      date('2026-03-28 22:00:00', 'yyyy-mm-dd hh:mm" +01:00"'),
      date('2026-03-29 05:00:00', 'yyyy-mm-dd hh:mm" +02:00"'),
      0,
    ]);
    expect(cellsOf(colored('start,end\n19:10,25:30'))[1]).toEqual([
      date('19:10:00', 'hh:mm'),
      date('1 day, 1:30:00', '[hh]:mm'),
      0,
    ]);
  });

  test.each(['19:10,05:00+1', 'Fri 19:10,Sat 05:00', '13 Mar 19:10,14 Mar 05:00'])(
    'keeps the days of %s',
    (row) => {
      expect(cellsOf(colored(`start,end\n${row}`))[1][1]).toBe(row.split(',')[1]);
    },
  );

  test('finds numbers only where nothing is lost', () => {
    const text = 'id,start,end,weight,code,version\n1,-2.5,9007199254740991,12.5,007,1.10\n2,3,4,,8,2';
    expect(
      cellsOf(colored(text))
        .slice(1)
        .map((row) => row.slice(0, -1)),
    ).toEqual([
      ['1', -2.5, '9007199254740991', 12.5, '007', '1.10'],
      ['2', 3, 4, null, '8', '2'],
    ]);
  });

  test('finds each number as it was read, whatever the decimal marks', () => {
    const table = readTable('start;end;mass\n1,5;2,875;1.251');
    // A workbook's own numbers have a point, even beside a typed 1,5.
    table.rows[0][1] = '2.875';
    expect(cellsOf(writeWorkbook(table, colorSync(table.intervals)))[1]).toEqual([1.5, 2.875, '1.251', 0]);
    expect(cellsOf(colored('start;end\n1,5;2.875'))[1]).toEqual([1.5, 2875, 0]);
    expect(cellsOf(colored('9 4'))[1]).toEqual([9, 4, 0]);
  });

  test('finds any text as it was, and no formula', () => {
    const fixed = [
      '=1+1',
      '@SUM(A1)',
      '#N/A',
      'TRUE',
      '<b>&"',
      '_x0041_',
      ' a\nb ',
      '\x1b\x07',
      'Süd 🚋',
      '\uFFFF',
    ];
    const names = [
      ...fixed,
      ...fc.sample(fc.string({ unit: 'binary', minLength: 1 }), { seed: 1, numRuns: 50 }),
    ];
    const table = readTable(`name,start,end\n${names.map(() => 'x,1,2').join('\n')}`);
    names.forEach((name, row) => (table.rows[row][0] = name));
    const cells = cellsOf(writeWorkbook(table, colorSync(table.intervals)));
    expect(cells.slice(1).map(([name]) => name)).toEqual(names);
  });

  test("finds a fit's track names as text, and its positions as numbers", () => {
    const stacks = [{ name: '01', capacity: 30 }];
    const table = readTable('name;start;end;length\nA;1;9;27,4\nB;2;8;31', { stackNames: ['01'] });
    expect(
      cellsOf(writeWorkbook(table, fitSync(table.items, { stacks }), { stacks, numberFrom: 1 })).slice(1),
    ).toEqual([
      ['A', 1, 9, 27.4, '01', 1, null],
      ['B', 2, 8, 31, null, null, 'too long: it needs 31 and the longest stack has 30'],
    ]);
  });
});

test('our own reader gets the same intervals back, and one plan gives the same bytes', () => {
  const text =
    'vehicle,arrival,departure\nA,2026-03-13 19:10,2026-03-14 00:00\nB,2026-03-13 19:40:01.5,2026-03-14 05:30';
  expect(readTable(colored(text)).intervals).toEqual(readTable(text).intervals);
  expect(colored(text)).toEqual(colored(text));
});

test('our own reader gets the offsets back', () => {
  const text = 'start,end\n2026-03-28T22:00+01:00,2026-03-29T05:00+02:00';
  expect(readTable(colored(text)).intervals).toEqual(readTable(text).intervals);
});

test('a cell that no spreadsheet could open is refused', () => {
  expect(() => colored(`name,start,end\n${'x'.repeat(32_768)},1,2`)).toThrow(
    /at most 32767 characters: write CSV/,
  );
});
