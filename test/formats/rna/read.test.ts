import { describe, expect, test } from 'vitest';
import { readRna } from 'circle-coloring/formats';

const read = (...lines: string[]) => readRna(lines.join('\n'), { name: 'dir/sample.txt' });
const knot = [
  [0, 2],
  [1, 3],
];
const bpseq = ['1 G 3', '2 a 4', '3 C 1', '4 U 2'];
const ct = ['1 G 0 2 3 1', '2 a 1 3 4 2', '3 C 2 4 1 3', '4 U 3 0 2 4'];

describe('one structure in many forms', () => {
  test.each<[string, string[], string]>([
    ['BPSEQ', bpseq, 'sample'],
    ['BPSEQ from CRW', ['Filename: knot', 'Organism: none', '16S rRNA', ...bpseq], 'knot'],
    ['BPSEQ with comments', ['#Name: knot', bpseq[0], '# note', '', ...bpseq.slice(1), '# end'], 'knot'],
    ['CT', ['4 knot', ...ct], 'knot'],
    ['CT with a length alone', ['4', ...ct], 'sample'],
    ['CT with no header', ct, 'sample'],
    ['CT from RNAstructure', ['  4  ENERGY = -1.5  knot', ...ct], 'knot'],
    ['CT from mfold', ['4\tdG = -1.5 [initially -2.0] knot', ...ct.map((row) => `${row}\t0\t0`)], 'knot'],
    ['CT whose header looks like a CT row', ['4 run 1 2 3 4', ...ct], 'run 1 2 3 4'],
    ['CT whose header looks like a BPSEQ row', ['4 run 1', ...ct], 'run 1'],
    ['CT whose header counts too few', ['3 knot', ...ct], 'knot'],
    ['dot-bracket', ['GaCU', '([)]'], 'sample'],
    ['dot-bracket with an energy', ['> knot', 'GaCU', '([)] ( -1.50)'], 'knot'],
    ['captured terminal output', ['GaCU', '([)]\x1b[32m (-1.50)\x1b[0m', '\x1a'], 'sample'],
    ['wrapped dot-bracket', ['# note', 'Ga', 'CU', '<{', '>}'], 'sample'],
    ['a wrapped line that looks like a header', ['Ga', 'CU', '<A', '>a'], 'sample'],
    [
      'RNAfold -p',
      ['GaCU', '([)] (-1.50)', '{,,} [-1.70]', ' frequency of mfe structure in ensemble 0.5'],
      'sample',
    ],
  ])('%s', (_, lines, name) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      expect(readRna(`\uFEFF${lines.join(ending)}${ending}`, { name: 'dir/sample.txt' })).toEqual([
        { name, sequence: 'GaCU', strands: [{ length: 4 }], pairs: knot, missing: [] },
      ]);
    }
  });
});

describe('several structures', () => {
  test.each<[string, string[]]>([
    ['BPSEQ', [...bpseq, ...bpseq]],
    ['BPSEQ with headers', ['>a', ...bpseq, '>b', ...bpseq]],
    ['CT', ['4 a', ...ct, '4 b 1 2 3 4', ...ct]],
    ['CT with no headers', [...ct, ...ct]],
    ['records', ['>a', 'GaCU', '([)]', '>b', 'GaCU', '{<}>']],
    ['records with no headers', ['GaCU', '([)]', 'GaCU', '([)]']],
    ['a sequence given once', ['>a', 'GaCU', '([)]', '>b', '([)]']],
    ['RNAsubopt', ['GaCU -150 100', '([)] -1.50', '[(]) -0.50']],
    [
      'strands that come round again',
      Array(2).fill(['>strand_A', 'Ga', '([', '>strand_B', 'CU', ')]']).flat(),
    ],
  ])('%s', (_, lines) => {
    expect(read(...lines)).toMatchObject(Array(2).fill({ sequence: 'GaCU', pairs: knot }));
  });

  test('one to a line, with no sequence', () => {
    expect(read('([)]', '...')).toMatchObject([
      { sequence: '', pairs: knot },
      { strands: [{ length: 3 }], pairs: [] },
    ]);
  });
});

describe('several strands', () => {
  test.each<[string, string[]]>([
    ['&', ['Ga&CU', '([&)]']],
    ['+', ['Ga+CU', '([+)]']],
    ['records', ['>strand_A', 'Ga', '([', '>strand_B', 'CU', ')]']],
    ['records of letter brackets', ['>strand_A', 'Ga', 'AB', '>strand_B', 'CU', 'ab']],
    ['a record that begins with >', ['>strand_A', 'Ga', '<(', '>strand_B', 'CU', '>)']],
    ['CT', ['4', ct[0], '2 a 1 0 4 2', '3 C 0 2 1 1', '4 U 1 0 2 2']],
  ])('%s', (_, lines) => {
    expect(read(...lines)).toMatchObject([
      { sequence: 'GaCU', strands: [{ length: 2 }, { length: 2 }], pairs: knot },
    ]);
  });
});

test('missing residues and WUSS marks are unpaired', () => {
  expect(read('GGAAACC', ':<_-,>~')).toMatchObject([{ pairs: [[1, 5]], missing: [3] }]);
});

test('a modified residue is N', () => {
  expect(read('1 PSU 0', '2 G 0')).toMatchObject([{ sequence: 'NG', pairs: [] }]);
});

test('control characters reach neither names nor errors', () => {
  expect(read('>a\x1b[2Jb', '..')[0].name).toBe('a\uFFFD[2Jb');
  expect(() => read('.\x1b.')).toThrow('"\\u001b" at position 2');
});

test.each<[string[], string]>([
  [['1 G 3', '2 G 3', '3 C 1'], 'line 2: base 3 is paired twice, with 2 and with 1'],
  [['1 G 2', '1 G 3', '2 C 1', '3 C 1'], 'line 2: base 1 is paired twice, with 2 and with 3'],
  [['1 G 2', '2 C 0'], 'line 1: base 1 is paired with 2, but base 2 is unpaired'],
  [['1 G 1'], 'line 1: base 1 is paired with itself'],
  [['1 G 9', '2 C 0'], 'line 1: base 1 is paired with 9, but the last base is 2'],
  [['1 G 0', '3 C 0'], 'line 2: expected base 2, not base 3'],
  [['1 G 0', '2 C'], 'line 2: expected a BPSEQ row of index, base and partner, not "2 C"'],
  [['1 G 0', 'x C 0'], 'line 2: expected a BPSEQ row'],
  [['5 cut', ...ct], 'line 1: the header states 5 bases, but only 4 follow'],
  [['4', ...ct.slice(0, 3), '4 U 3'], 'line 5: expected a CT row'],
  [['4', ...ct, '4 next'], 'line 6: expected a CT row'],
  [['GGAC', '((.)'], 'line 2: "(" at position 1 is never closed'],
  [['GGAC', '(.', ')]'], 'line 3: "]" at position 4 has no "[" to close'],
  [['>strand_A', 'G', '(', '>strand_B', 'CC', '))'], 'line 6: ")" at position 3 has no "(" to close'],
  [['>a', 'G', '(', '>b', 'C', ')'], 'line 3: "(" at position 1 is never closed'],
  [['GGAC', '(.)'], 'line 2: the structure has 3 characters, but its sequence has 4'],
  [['G&GAC', '(.&.)'], 'line 2: the structure has strands of 2, 2 bases, but its sequence has 1, 3'],
  [['(|)'], 'line 1: "|" at position 2 is neither a dot nor a bracket'],
  [['() ok'], 'line 1: expected a ">" header, a sequence or a structure, not "() ok"'],
  [['>fasta', 'GGAC'], 'line 1: ">fasta" has no structure after it'],
  [['# nothing'], 'there is no RNA structure in it'],
])('%j is refused', (lines, message) => {
  expect(() => read(...lines)).toThrow(message);
  expect(() => read(...lines)).toThrow(
    expect.objectContaining({ code: 'INVALID_INPUT', message: expect.stringMatching(/^dir\/sample\.txt/) }),
  );
});

test('a file of too many bases is refused', () => {
  expect(() => read('.'.repeat(20_000_001))).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});

test('bytes are decoded as a table is', () => {
  const text = '>Süd\r\nGaCU\r\n([)]\r\n';
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ]) {
    expect(readRna(bytes)).toMatchObject([{ name: 'Süd', pairs: knot }]);
  }
});
