import AdmZip from 'adm-zip';
import { readTable } from 'circle-coloring/formats';
import { expect, test } from 'vitest';
import { fixture, read, readTimes, refusal } from './support';

const text = (value: string): string => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value: number | string, style = 0): string => `<c s="${style}"><v>${value}</v></c>`;
const HEADER = text('start') + text('end');
const [DATE, CLOCK, DAYS] = [1, 2, 3];

/** Each sheet is a list of rows, and each row the XML of its cells. */
function workbook(sheets: Record<string, string[]>, properties = ''): Buffer {
  const zip = new AdmZip();
  const add = (path: string, xml: string): unknown => zip.addFile(`xl/${path}`, Buffer.from(xml));
  const names = Object.keys(sheets);
  const each = (xml: (name: string) => string): string => names.map(xml).join('');
  add(
    'workbook.xml',
    `<workbook><workbookPr ${properties}/>${each((name) => `<sheet name="${name}" r:id="${name}"/>`)}</workbook>`,
  );
  add(
    '_rels/workbook.xml.rels',
    `<Relationships>${each((name) => `<Relationship Id="${name}" Target="${name}.xml"/>`)}</Relationships>`,
  );
  add(
    'styles.xml',
    '<styleSheet><numFmt numFmtId="164" formatCode="[Red]0.0 &quot;days&quot;"/>' +
      '<cellXfs><xf/><xf numFmtId="22"/><xf numFmtId="20"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  );
  for (const name of names)
    add(`${name}.xml`, `<worksheet>${sheets[name].map((row) => `<row>${row}</row>`).join('')}</worksheet>`);
  return zip.toBuffer();
}

/** Changes the unpacked size that the zip's directory declares for its last entry. */
function withDeclaredSize(zip: Buffer, size: number): Buffer {
  zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

test('a workbook with a cover sheet and a title equals its CSV', () => {
  expect(read(fixture('depot.xlsx'))).toEqual(read(fixture('depot.csv')));
  expect(readTable(fixture('depot.xlsx')).rows).toEqual(readTable(fixture('depot.csv')).rows);
});

test("a cell's format tells dates and clock times from numbers", () => {
  const row = (style: number, start: number, end: number): string[] => [
    HEADER,
    number(start, style) + number(end, style),
  ];
  expect(readTimes(workbook({ a: row(DATE, 46094.75, 46095) }))[0]).toBe('2026-03-13T18:00:00.000Z');
  expect(readTimes(workbook({ a: row(DATE, 44632.75, 44633) }, 'date1904="1"'))[0]).toBe(
    '2026-03-13T18:00:00.000Z',
  );
  expect(readTable(workbook({ a: row(CLOCK, 1 / 3, 1.25) })).rows).toEqual([['08:00', '30:00']]);
  expect(read(workbook({ a: row(DAYS, 0.1 + 0.2, 1.234) }))).toEqual([[0.3, 1.234]]);
});

test('a number in a cell or in JSON is never parsed again as text', () => {
  const rows = [HEADER, number(1.125) + text('2,5'), text('1,250') + number(3)];
  expect(read(workbook({ a: rows })).join(' ')).toBe('1.125,2.5 1.25,3');
  expect(read(workbook({ a: rows.slice(0, 2) }), { decimal: 'comma' })).toEqual([[1.125, 2.5]]);
  expect(read('[{"start": 1.125, "end": "2,5"}]')).toEqual([[1.125, 2.5]]);
  expect(read('{"starts": [1.125], "ends": ["2,5"]}')).toEqual([[1.125, 2.5]]);
  expect(refusal(workbook({ a: [HEADER, number(1.125) + text('2,500')] }))).toMatch(/--decimal/);
});

test('two sheets with tables need a choice', () => {
  const file = workbook({ Mon: [HEADER, number(1) + number(3)], Tue: [HEADER, number(2) + number(4)] });
  expect(refusal(file)).toMatch(/"Mon", "Tue": choose one with --sheet/);
  expect(read(file, { sheet: 'tue' })).toEqual([[2, 4]]);
  expect(refusal(file, { sheet: 'Wed' })).toMatch(/no sheet "Wed"/);
});

test('errors name the sheet and the row', () => {
  const file = workbook({ a: [HEADER, '', '<c><f>1+1</f></c><c><f>2+2</f></c>', number(1) + number(2)] });
  expect(refusal(file)).toMatch(/f, sheet "a", row 3: start "#UNCALCULATED"/);
});

test('unpacking is bounded, whatever size the file declares', () => {
  const file = (): Buffer => workbook({ z: [HEADER + ' '.repeat(100_000)] });
  expect(refusal(withDeclaredSize(file(), 2 ** 28))).toMatch(
    /^LIMIT_EXCEEDED .*unpacks to more than 256 MiB/,
  );
  expect(refusal(withDeclaredSize(file(), 100))).toMatch(/^INVALID_INPUT .*damaged/);
});

test('other binary files are named for what they are', () => {
  expect(refusal(fixture('depot.xlsx').subarray(0, 2000))).toMatch(/damaged/);
  expect(refusal(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toMatch(/save it as xlsx/);
});
