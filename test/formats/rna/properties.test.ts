import { CircleColoringError, rnaLevelsSync } from 'circle-coloring';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dotBracket, readRna, type RnaStructure, writeDotBracket } from 'circle-coloring/formats';
import { matchings } from '../../support/rna';
import type { Pair } from '../../problems/rna/oracle';

/** Each base of a matching may be followed by an unpaired one, a missing one, or the end of a strand. */
const structures: fc.Arbitrary<RnaStructure> = fc
  .tuple(
    matchings(12),
    fc.array(fc.constantFrom('', '', '.', '-', '&'), { minLength: 24, maxLength: 24 }),
    fc.boolean(),
    fc.boolean(),
  )
  .map(([matching, after, named, sequenced]) => {
    const layout = `${after
      .slice(0, 2 * matching.length)
      .map((mark) => `p${mark}`)
      .join('')}.`;
    const bases = layout.replaceAll('&', '');
    const where = (mark: string) => [...bases].flatMap((base, i) => (base === mark ? [i] : []));
    const paired = where('p');
    return {
      name: 'input',
      // Letter brackets alone, with no sequence above them, would read as a sequence.
      sequence: sequenced || named ? 'GaCU'.repeat(12).padEnd(49, 'N').slice(0, bases.length) : '',
      strands: layout.split('&').map(({ length }, i) => (named ? { name: `S${i}`, length } : { length })),
      pairs: matching
        .map((pair): Pair => [paired[Math.min(...pair)], paired[Math.max(...pair)]])
        .sort((a, b) => a[0] - b[0]),
      missing: where('-'),
    };
  });

const write = (structure: RnaStructure) => writeDotBracket(structure, rnaLevelsSync(structure.pairs));

/** Any levels will do for the notation. One for each pair reaches the letter brackets. */
function writeSpread(structure: RnaStructure): string {
  const levels = structure.pairs.map((_, i) => i);
  return writeDotBracket(structure, {
    status: 'feasible',
    lowerBound: 0,
    levelCount: levels.length,
    levelSizes: levels.map(() => 1),
    levels,
  });
}

function rows({ pairs, strands }: RnaStructure, row: (index: number, partner: number) => string): string {
  const partners = new Map(
    pairs.flatMap(([a, b]) => [
      [a, b + 1],
      [b, a + 1],
    ]),
  );
  const length = strands.reduce((sum, strand) => sum + strand.length, 0);
  return Array.from({ length }, (_, i) => `${row(i + 1, partners.get(i) ?? 0)}\n`).join('');
}

const asBpseq = (structure: RnaStructure) => rows(structure, (i, partner) => `${i} G ${partner}`);
const asCt = (structure: RnaStructure) =>
  `1 title\n${rows(structure, (i, partner) => `${i} G ${i - 1} ${i + 1} ${partner} ${i}`)}`;

test('what is written reads back as the same structure', () => {
  fc.assert(
    fc.property(structures, (structure) => {
      expect(readRna(write(structure))).toEqual([structure]);
      expect(readRna(writeSpread(structure).repeat(2))).toEqual([structure, structure]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('BPSEQ and CT give the same pairs', () => {
  fc.assert(
    fc.property(structures, fc.constantFrom(asBpseq, asCt), (structure, format) => {
      expect(readRna(format(structure)).map(({ pairs }) => pairs)).toEqual([structure.pairs]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a mutated file gives structures that can be written, or a CircleColoringError', () => {
  const insertion = fc.oneof(
    fc.constantFrom(...'0123 \n\r>#()[].&-Aa', '>strand_', ''),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), insertion), { minLength: 1, maxLength: 3 });
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(
      structures,
      fc.constantFrom(asBpseq, asCt, writeSpread),
      edits,
      (structure, format, changes) => {
        const mutated = changes.reduce((text, [place, removed, inserted]) => {
          const at = place % (text.length + 1);
          return text.slice(0, at) + inserted + text.slice(at + removed);
        }, format(structure));
        let found: RnaStructure[];
        try {
          found = readRna(mutated);
        } catch (error) {
          expect(error).toBeInstanceOf(CircleColoringError);
          outcomes.add('refused');
          return;
        }
        outcomes.add('read');
        for (const each of found)
          expect(readRna(writeSpread(each)).map(({ pairs }) => pairs)).toEqual([each.pairs]);
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});

test('30 levels use every bracket in the usual order, and 31 are refused', () => {
  const allCrossing = (count: number) => {
    const pairs = Array.from({ length: count }, (_, i): Pair => [i, count + i]);
    const structure = { name: 'tangle', sequence: '', strands: [{ length: 2 * count }], pairs, missing: [] };
    const levels = pairs.map((_, i) => i);
    return dotBracket(structure, { ...rnaLevelsSync(pairs), levels });
  };
  expect(allCrossing(30)).toBe('([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ)]}>abcdefghijklmnopqrstuvwxyz');
  expect(() => allCrossing(31)).toThrow(
    '"tangle" needs at least 31 levels, but dot-bracket notation has only 30 kinds',
  );
});
