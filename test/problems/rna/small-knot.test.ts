import { createRequire } from 'node:module';
import { rnaLevelsSync } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stemmed } from '../../support/rna';

const { smallKnot } = createRequire(import.meta.url)('../../../dist/search/tuning.js').TUNING;

function sizesWithin(work, pairs) {
  const usual = smallKnot.work;
  smallKnot.work = work ?? usual;
  try {
    const { status, levelSizes } = rnaLevelsSync(pairs);
    return { status, levelSizes };
  } finally {
    smallKnot.work = usual;
  }
}

test('the search and the MIPs agree, wherever the search runs out of work', () => {
  const cases = [
    ...fc.sample(stemmed(8), { seed: 1, numRuns: 40 }),
    ...[12, 14, 16, 18].map((n) => random(n, n)),
  ];
  for (const pairs of cases) {
    const searched = sizesWithin(undefined, pairs);
    for (const work of [-1, 60]) expect(sizesWithin(work, pairs)).toEqual(searched);
  }
});
