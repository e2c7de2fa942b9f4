import { readFileSync } from 'node:fs';
import { maxWeightIndependentSet, rnaLevelsSync } from 'circle-coloring';
import { expect, test } from 'vitest';
import { readRna, writeDotBracket } from 'circle-coloring/formats';
import { dataPath, describeWithData } from '../../support/data';
import { bestLevelSizesOfStems, isProper } from './oracle';

const read = (file: string) => readRna(readFileSync(dataPath(file)), { name: file });

describeWithData('real RNA structures', () => {
  const rows = readFileSync(dataPath('expected.tsv'), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([file]) => file.startsWith('rna/'));

  test.each(rows)('%s, structure %s', (file, index, pairCount, levelCount, largestNested) => {
    const structures = read(file);
    expect(structures).toHaveLength(rows.filter((row) => row[0] === file).length);
    const structure = structures[Number(index)];
    expect(structure.pairs).toHaveLength(Number(pairCount));
    expect(maxWeightIndependentSet(structure.pairs).weight).toBe(Number(largestNested));

    const result = rnaLevelsSync(structure.pairs);
    expect(result).toMatchObject({ status: 'optimal', levelCount: Number(levelCount) });
    expect(isProper(structure.pairs, result.levels)).toBe(true);
    expect(readRna(writeDotBracket(structure, result), { name: file })).toEqual([structure]);
  });

  test('6EK0 has 1,298 pairs on the first of 7 levels', () => {
    const { levelCount, levelSizes } = rnaLevelsSync(read('rna/6EK0-L5-L8.bpseq')[0].pairs);
    expect([levelCount, levelSizes[0]]).toEqual([7, 1298]);
  });

  test.each(['3G78.dbn', '3G78.ct', '2Z74.bpseq', 'RNaseP.ct'])(
    '%s agrees with exhaustive search',
    (file) => {
      const [{ pairs }] = read(`rna/${file}`);
      expect(rnaLevelsSync(pairs).levelSizes).toEqual(bestLevelSizesOfStems(pairs));
    },
  );
});
