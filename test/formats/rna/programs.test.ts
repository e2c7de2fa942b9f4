import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CircleColoringError, rnaLevelsSync } from 'circle-coloring';
import { readRna, writeDotBracket } from 'circle-coloring/formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const FOLDER = join(__dirname, '../../fixtures/rna');
const CASES: {
  file: string;
  expect: { pairCount: number[]; levelCount: number[]; name?: string[]; first?: true };
}[] = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'));
const textOf = (file: string) => readFileSync(join(FOLDER, file), 'utf8');

test.each(CASES)('$file', ({ file, expect: { pairCount, levelCount, name, first } }) => {
  const all = readRna(textOf(file));
  const structures = first ? all.slice(0, 1) : all;
  expect(structures.map(({ pairs }) => pairs.length)).toEqual(pairCount);
  expect(structures.map(({ pairs }) => rnaLevelsSync(pairs).levelCount)).toEqual(levelCount);
  if (name)
    expect(structures.map((structure) => structure.name)).toEqual(
      name.map((own) => expect.stringContaining(own)),
    );
  const written = all.map((structure) => writeDotBracket(structure, rnaLevelsSync(structure.pairs))).join('');
  expect(readRna(written)).toEqual(all);
});

test.each(CASES.filter(({ file }) => !file.startsWith('restraints')))(
  '$file may be repeated, with CRLF',
  ({ file }) => {
    const once = readRna(textOf(file));
    expect(readRna(textOf(file).repeat(2).replaceAll('\n', '\r\n'))).toEqual([...once, ...once]);
  },
);

/** Each structure as `name sequence brackets`. */
const read = (text: string, layers?: boolean) =>
  readRna(text, { name: 'file', layers }).map((structure) =>
    writeDotBracket(structure, rnaLevelsSync(structure.pairs)).slice(1).trim().replaceAll('\n', ' '),
  );

test.each<[string, string, string[]]>([
  [
    'RNAfold -p --MEA',
    '>a\nGGAACC\n((..)) ( -1.00)\n((..)) [ -1.20]\n(....) { -0.50 d=1.0}\n((..)) { -1.00 MEA=5.1}\n frequency of mfe structure in ensemble 0.5; ensemble diversity 1.0',
    ['a GGAACC ((..))', 'a GGAACC (....)', 'a GGAACC ((..))'],
  ],
  [
    'RNAfold at a terminal',
    'length = 4\nGAAC\n(..)\n minimum free energy = -1.00 kcal/mol\n(..)\n free energy of ensemble = -1.1 kcal/mol',
    ['file GAAC (..)'],
  ],
  [
    'a quadruplex with its end marked',
    'GGAGGAGGAGG&GC\n++.++.++.+~&() (-9.0)',
    ['file GGAGGAGGAGG&GC ...........&()'],
  ],
  ['a quadruplex with no sequence', '(++.++.++.++)', ['file (...........)']],
  [
    'RNAsubopt -p',
    '>a\nGGAACC\n((..))\n(....)\n......',
    ['a GGAACC ((..))', 'a GGAACC (....)', 'a GGAACC ......'],
  ],
  ['RNAsubopt for a dimer', '>a [100]\nGG&CC -1.00 1.00\n((&)) -1.00', ['a GG&CC ((&))']],
  [
    'RNAeval -v',
    'External loop          :   -40\nHairpin  loop (  1,  4) GC :   540\nGAAC\n(..) (  5.00)',
    ['file GAAC (..)'],
  ],
  [
    'RNAcofold -c',
    'G&C\n(&) (-1.0)\nInitial concentrations\t\trelative\nA\t\t B\t\t AB\n1e-05\t1e-05\t0.4\n2 2 0.1',
    ['file G&C (&)'],
  ],
  ['RNAcofold as CSV', 'seq_num,seq_id,seq,mfe_struct,mfe\n1,"a",GG&CC,"((&))",-1.0', ['a GG&CC ((&))']],
  [
    'RNAduplex -e',
    '>a\n>b\n((&))   1,2   :   3,4   (-2.00)\n(&)   1,1   :   4,4   (-1.00)',
    ['a&b ((&))', 'a&b (&)'],
  ],
  [
    'RNAup',
    '>a\n>b\n((&))   1,2   :   3,4   (-2.00 = -3.00 + 1.00)\nGG&CC\nRNAup output in file: a_b.out',
    ['a&b GG&CC ((&))'],
  ],
  [
    'RNALfold',
    '>none\nAAAA\n (  0.00)\n>a\n(..) ( -1.00)    3 z= -2.1\nAAGUUCA\n ( -1.00)',
    ['a 3-6 GUUC (..)'],
  ],
  ['RNALalifold', '(..) ( -1.00)    2 -    5\n_GUUCA', ['file GUUC (..)']],
  ['an alignment with dots for gaps', '>a\nGG.UACC\n((...))', ['a GG.UACC ((...))']],
  [
    'CONTRAfold on as many bases as ">structure" has',
    '>a\nGGGAAAACCC\n>structure\n(((....)))',
    ['a GGGAAAACCC (((....)))'],
  ],
  [
    'CONTRAfold, wrapped',
    'Predicting using MEA estimator.\n>a\nGGA\nACC\n>structure\n((.\n.))',
    ['a GGAACC ((..))'],
  ],
  [
    'CentroidFold',
    '> a\nGAAC\n.... (g=0.5,th=0.67,e=0)\n(..) (g=1,th=0.5,e=-1.2)',
    ['a GAAC ....', 'a GAAC (..)'],
  ],
  [
    "DSSR's chains alone",
    '>m-A #1 nts=2 [chain] RNA\nGG\n((\n>m-B #2 nts=2 [chain] RNA\nCC\n))',
    ['m-A #1 nts=2 [chain] RNA GG&CC ((&))'],
  ],
  [
    "DSSR's report",
    'List of 1 base pair\n1 A.G1 3\n****\nSecondary structures in dot-bracket notation (dbn) as a whole and per chain\n>m nts=4 [whole]\nGAPc\n(..)\n>m-A #1 nts=4 [chain] RNA\nGAPc\n(..)\n****',
    ['m nts=4 [whole] GAPc (..)'],
  ],
  ['bpRNA with a header too', '#Name: a\n>b\nGAAC\n(..)', ['b GAAC (..)']],
  ['Rosetta with chains', '((,))\ngg,cc\n((. ))\nggX[PSU] cc', ['file gg&cc ((&))', 'file ggn&cc ((.&))']],
  ['Rosetta with a header', '>a A:1-4\n(..)\ngaac', ['a A:1-4 gaac (..)']],
  ['letters of either case', '.aa.B.AA.b', ['file .((.[.)).]']],
  [
    'Stockholm with structures of single sequences',
    '# STOCKHOLM 1.0\nx GA.C\n#=GR x SS <-.>\ny GAAC\n#=GR y SS ....\n//',
    ['x GA-C (..)', 'y GAAC ....'],
  ],
  [
    'Stockholm with a further layer',
    '# STOCKHOLM 1.0\n#=GF AC RF1\nx GGGCCC\n#=GC SS_cons <<_>>:\n#=GC SS_cons_1 ::<__>\n#=GC RF xxxxxx',
    ['RF1 GGGCCC (([))]'],
  ],
  ['early Stockholm', '# STOCKHOLM 1.0\nx GAAC\n#=GC SS_cons >..<\n//', ['x GAAC (..)']],
  [
    'tRNAscan-SE 2',
    'c.trna1 (9-6)\tLength: 4 bp\nPossible intron: 2-3 (8-7)\nHMM Sc=1.0\nSeq: GaaC\nStr: >..<\nPre: G[aa]C',
    ['c.trna1 GaaC (..)'],
  ],
])('%s', (_, text, expected) => expect(read(text)).toEqual(expected));

describe('lines of brackets', () => {
  const crossing = '((..)).\n..(...)';

  test('are layers if bare, crossing and with no base in common', () => {
    expect(read(crossing)).toEqual(['file (([.))]']);
    expect(read(`>a\n${crossing}\n.......`)).toEqual(['a (([.))]']);
  });

  test('are layers if the later ones have no round brackets', () => {
    expect(read('GGGACCC\n((..)).\n..[...]')).toEqual(['file GGGACCC (([.))]']);
  });

  test.each([
    '((..)).\n.(....)',
    '(.)....\n....(.)',
    '((..)). -1.0\n..(...) -0.5',
    '>a\n((..)).\n>b\n..(...)',
    '((..))\n..(...)',
  ])('are separate in %j', (text) => expect(read(text)).toHaveLength(2));

  test('may be either below a sequence, so the option decides', () => {
    const text = `GGGACCC\n${crossing}`;
    expect(() => read(text)).toThrow(/line 2: .* --layers/);
    expect(read(text, true)).toEqual(['file GGGACCC (([.))]']);
    expect(read(text, false)).toHaveLength(2);
    expect(() => read('(..)\n(.).', true)).toThrow('line 2: base 1 is paired in an earlier layer too');
  });
});

test.each([
  ['>a\n>b\nGAAC\n(..)', '">a" has no structure after it'],
  ['>a\nGAAC\n>structure\n(.)', 'the structure has 3 characters, but its sequence has 4'],
  ['GAAC\n(..)\nsome other text', 'line 3: expected'],
  ['.aa.A', '"a" at position 2 is never closed'],
  ['# STOCKHOLM 1.0\nx GAAC\n//', 'line 2: this alignment has no "#=GC SS_cons"'],
  [
    '# STOCKHOLM 1.0\nx GAAC\n#=GC SS_cons <..>\nx GAAC',
    'the structure has 4 columns, but the alignment has 8',
  ],
  [
    'a (1-4) Length: 4 bp\nSeq: GAAC\nStr: >..<\nb (1-4) Length: 4 bp\nSeq: GAAC',
    'line 4: this gene has no "Str:" line',
  ],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

test('a file with lines dropped or swapped gives structures or a CircleColoringError', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...CASES.map(({ file }) => textOf(file))),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { maxLength: 4 }),
      (text, edits) => {
        const lines = text.split('\n');
        for (const [from, to, keep] of edits) {
          const moved = lines.splice(from % lines.length, 1);
          if (keep) lines.splice(to % (lines.length + 1), 0, ...moved);
        }
        try {
          expect(readRna(lines.join('\n')).length).toBeGreaterThan(0);
        } catch (error) {
          expect(error).toBeInstanceOf(CircleColoringError);
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
