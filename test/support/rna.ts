import fc from 'fast-check';
import type { Pair } from '../problems/rna/oracle';

/** Pairs that use each position below twice their number, in any order and with either end first. */
export function matchings(maxPairs: number): fc.Arbitrary<Pair[]> {
  return fc
    .integer({ min: 0, max: maxPairs })
    .chain((count) =>
      fc
        .shuffledSubarray([...Array(2 * count).keys()], { minLength: 2 * count })
        .map((ends) => Array.from({ length: count }, (_, i): Pair => [ends[2 * i], ends[2 * i + 1]])),
    );
}

/** Matchings in which each pair has grown into a stem of up to three. */
export function stemmed(maxStems: number): fc.Arbitrary<Pair[]> {
  const lengths = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: maxStems, maxLength: maxStems });
  return fc
    .tuple(matchings(maxStems), lengths)
    .map(([stems, sizes]) =>
      stems.flatMap(([a, b], stem) =>
        Array.from({ length: sizes[stem] }, (_, i): Pair => [3 * a + i, 3 * b + 2 - i]),
      ),
    );
}
