import { readTable } from 'circle-coloring/formats';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { fixture, read, refusal } from './support';

// prettier-ignore
const TWO = [[1, 3], [2, 4]];

describe('every way of writing two intervals gives the same two', () => {
  test.each([
    ['CSV', 'start,end\n1,3\n2,4\n'],
    ['TSV', 'start\tend\n1\t3\n2\t4'],
    ['semicolons', 'start;end\n1;3\n2;4'],
    ['a sep= line', 'sep=;\r\nstart;end\r\n1;3\r\n2;4\r\n'],
    ['old Mac line ends', 'start,end\r1,3\r2,4\r'],
    ['mixed line ends', 'start,end\r\n1,3\n2,"4"\r\n'],
    ['spaces and quotes', 'id, start, end\n"a", "1", 3\nb, 2, 4'],
    ['a quoted separator after a space', 'start, id, end\n1, "a, b", 3\n2, c, 4'],
    ['titles and empty rows', 'Plan, week 11;;\n;;\nid;start;end\na;1;3\n\n;;\nb;2;4\n;;'],
    ['export details that look like a header', 'From:,1 May,To:,2 May\nid,start,end\na,1,3\nb,2,4'],
    ['columns in another order', 'END,id,Start\n3,a,1\n4,b,2'],
    ['a row of units', 'start,end\n(min),(min)\n1,3\n2,4'],
    ['a row of totals', 'id,start,end\na,1,3\nb,2,4\nTotal,3,7'],
    ['a vehicle named Total', 'id,start,end\na,1,3\nTotal,2,4'],
    ['a header repeated by joining files', 'start,end\n1,3\nstart,end\n2,4'],
    ['comments in CSV', '# made by hand\nid,start,end\na,1,3\n# late, as ever, again\n#2,2,4'],
    ['a long run of comments', `${'# licence\n\n'.repeat(300)}start,end\n1,3\n2,4`],
    ['names that begin with #', '#,end,start\n#1,3,1\n#2,4,2\nTotal,,'],
    ['a destination beside the times', 'arrival,departure,destination\n1,3,Zoo\n2,4,Mall'],
    ['a code fence', '```csv\nstart,end\n1,3\n2,4\n```\n'],
    ['aligned columns', 'id   start end\na    1     3\nb    2     4'],
    ['pairs in either order', '3 1\n2 4'],
    ['pairs with comments', '# from to, in any order\n3\t1 # first\n% more\n  2   4\n'],
    ['pairs under a title', 'Edges of a small graph\n3 1\n2 4'],
    ['CSV pairs', '3,1\n2,4'],
    ['CSV pairs with names', 'a b,1,3\nc,2,4'],
    ['an edge list with a header', 'source,target\n3,1\n2,4'],
    ['JSON pairs', '[[3, 1],\n [2, 4]]'],
    ['JSON records', '[{"end": 3, "start": 1, "tags": ["a"]}, {"start": "2", "end": 4.0},]'],
    ['JSON pairs among records', '[[3, 1], {"start": 2, "end": 4}]'],
    ['JSON columns', '{"starts": [1, 2], "ends": [3, 4]}'],
    ['a list in a JSON object', '// a plan\n{"name": "x", "intervals": [[1, 3], [2, 4]]}'],
    ['JSON Lines', '{"start": 1, "end": 3}\r\n\r\n{"start": 2, "end": 4}\r\n'],
    ['JSON Lines of pairs', '[3, 1]\n[2, 4]'],
  ])('%s', (_, text) => expect(read(text)).toEqual(TWO));

  test.each([
    'from,to',
    'Arrival Time,Departure Time',
    'arrival_time,departureTime',
    'STARTTIME,ENDTIME',
    'Start (s),End (s)',
    'Origin,Destination',
    'POL,POD',
    'Port of Loading,Port of Discharge',
    'Check-in,Check-out',
    '# start,end',
  ])('the header %s', (header) => expect(read(`${header}\n1,3\n2,4`)).toEqual(TWO));

  test('columns named by options', () => {
    expect(read('Title\nx,Rein,Raus\n0,1,3\n0,2,4', { startColumn: 'rein', endColumn: 'RAUS' })).toEqual(TWO);
    expect(read('x,Rein,Raus\n0,1,3\n0,2,4', { startColumn: '2', endColumn: '3' })).toEqual(TWO);
    expect(read('7 1 3\n8 2 4', { startColumn: '2', endColumn: '3' })).toEqual(TWO);
    expect(read('from,to\n3,1\n2,4', { chords: true })).toEqual(TWO);
    expect(read('start,end,units\n1,3,min\n2,4,min', { countColumn: false })).toEqual(TWO);
  });
});

describe('encodings', () => {
  const text = 'id,start,end\nSüd – €,1,3\n';
  test.each([
    ['utf8', false],
    ['utf8', true],
    ['utf16le', true],
    ['utf16be', true],
    ['utf16le', false],
    ['windows-1252', false],
  ])('%s, with a mark: %s', (encoding, addBOM) => {
    expect(readTable(iconv.encode(text, encoding, { addBOM })).rows).toEqual([['Süd – €', '1', '3']]);
  });

  test('another code page must be named', () => {
    const bytes = iconv.encode('id,start,end\nТрамвай,1,3', 'windows-1251');
    expect(refusal(bytes)).toMatch(/line 2: .*--encoding/);
    expect(readTable(bytes, { encoding: 'windows-1251' }).rows[0][0]).toBe('Трамвай');
  });

  test("Excel's export equals the clean file", () => {
    expect(read(fixture('depot-excel.csv'))).toEqual(read(fixture('depot.csv')));
  });
});

describe('counts', () => {
  const text = 'from,to,Qty\n1,3,2\n5,5,0\n2,4,7';

  test('a row with a count of 0 is skipped, with a note', () => {
    expect(read(text).join(' ')).toBe('1,3,2 2,4,7');
    expect(readTable(text).notes).toEqual([expect.stringMatching(/line 3: .*count is 0/)]);
  });

  test('or it keeps its index', () => {
    expect([...readTable(text, { keepZeroCounts: true }).intervals.counts!]).toEqual([2, 0, 7]);
  });

  test('a JSON record without one is one unit', () => {
    expect(read('[{"start":1,"end":3,"count":2},{"start":2,"end":4}]').join(' ')).toBe('1,3,2 2,4,1');
  });
});

test('what may be a comment or a line of sizes is read as data, with a note', () => {
  expect(readTable('id,start,end\n# 7,1,3').notes).toEqual([
    expect.stringMatching(/line 2: read "# 7" as data/),
  ]);
  expect(readTable('4 2\n1 3\n2 4').notes).toEqual([expect.stringMatching(/line 1: .*vertices and edges/)]);
});

test.each([
  ['My graph\n1,3', /line 1: skipped the title "My graph"/],
  ['5,6\nstart,end\n1,3', /line 1: skipped this row/],
  ['date,start,end\n2026-03-13,80,100\n2026-03-14,90,110', /"date" plays no part/],
])('what %j leaves out gets a note', (text, note) => {
  expect(readTable(text).notes).toEqual([expect.stringMatching(note)]);
});

test.each(['', '\n', 'start,end\n', '[]', '# nothing\n'])('%j has no intervals', (text) => {
  expect(read(text)).toEqual([]);
});

describe('a refusal names the line, the value and the way out', () => {
  test.each([
    ['start,end\n1,3\n4,2', /^INVALID_INPUT f, line 3: end "2" is before the start "4".*--chords/],
    ['start,end\n1,1', /line 2: end "1" equals the start/],
    ['id,start,end\n"a\nb",1,3\nc,NaN,4', /line 4: start "NaN" is not a number/],
    ['start,end\n1,3\n#N/A,4', /line 3: start "#N\/A"/],
    ['start,end\n0x10,20', /"0x10" is not a number/],
    ['start,end\n1,1e999', /"1e999" is too large/],
    ['start,end\n1,', /line 2: end is empty/],
    ['start,end\n1,5,2,5', /line 2: .* has 4 cells, but the header has 2/],
    ['id start end\nTram 101 5 9', /line 2: .* has 4 cells/],
    ['id,start,end\n"a,1,3\nb,2,4', /line 2: a quoted cell is not closed/],
    ['1,x\n2,4', /line 1: v "x" is not a number/],
    ['x,y\nz\n2,4', /--start-column/],
    ['1 3\n2\n5 6', /line 2: "2" has 1 cell/],
    ['1;3\n2,4\n5,7', /line 1: /],
    ['5\n1 3', /line 1: "5" is one value/],
    ['[["xy"],[1,3]]', /item 0: /],
    ['start,end\n(1),(2)\n3,4', /line 2: start "\(1\)"/],
    ['1 3 5\n2 4 6', /line 1: .*--start-column 1 --end-column 2 --count-column 3/],
    ['start,duration\n1,3', /"start", "duration".*--end-column/],
    ['from,to,arrival,departure\n1,2,3,4', /any of .*--start-column/],
    ['start,end,start\n1,3,2', /any of .*--start-column/],
    ['start,end,qty,containers\n1,3,1,2', /any of "qty", "containers".*--count-column/],
    ['start,end,count\n1,3,-1', /count "-1" is not a whole number/],
    ['start,end,count\n1,3,2.5', /count "2.5" is not a whole number/],
    ['start,end,count\n1,3,', /count is empty/],
    ['[[1,3],\n[2,null]]', /line 2, item 1: v is empty/],
    ['[[1,3],null]', /item 1: "null" is not an interval/],
    ['[[1,3],\n[2,4]', /line 2: bad JSON/],
    ['{"start":1,"end":3}\n{"start":2 "end":4}', /line 2: bad JSON/],
    ['{"starts":[1,2],"ends":[3]}', /"ends" has 1 values, but "starts" has 2/],
    ['['.repeat(100), /nested/],
  ])('%j', (text, message) => expect(refusal(text)).toMatch(message));

  test('a column that is not there', () => {
    expect(refusal('start,end\n1,3', { countColumn: 'teu' })).toMatch(/no column "teu" among "start", "end"/);
    expect(refusal('start,end\n1,3', { startColumn: 'in' })).toMatch(/no header with "in"/);
  });

  test('a bad or unknown option', () => {
    expect(refusal('', { dateOrder: 'dym' as never })).toMatch(/^INVALID_INPUT option dateOrder/);
    expect(refusal('', { colour: 1 } as never)).toBe('INVALID_INPUT unknown option colour');
  });

  test('too many rows or bytes', () => {
    expect(refusal('1 2\n'.repeat(1_000_001))).toMatch(/^LIMIT_EXCEEDED .*1000000 intervals/);
    expect(refusal(Buffer.alloc(2 ** 28 + 1))).toMatch(/^LIMIT_EXCEEDED .*256 MiB/);
  });
});
