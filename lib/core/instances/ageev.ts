// Ageev's triangle-free circle graph that needs five colors, as David Eppstein drew it in 2008.

/** A block's 22 chords have their endpoints in three runs. */
const A = [22, 21, 20, 19, 18, 17];
// prettier-ignore
const B = [
  16, 17, 1, 11, 10, 15, 16, 18, 2, 14, 15, 3, 9, 13, 14, 10, 8,
  12, 13, 11, 19, 7, 12, 20, 4, 6, 7, 8, 9, 21, 5, 6, 22,
];
const C = [5, 4, 3, 2, 1];
const BLOCK_SIZE = 22;
const PAIR_COUNT = 5;

/** 220 chords with 1,395 crossings. */
export function ageev(): [number, number][] {
  const plain = (run: number[], pair: number): number[] => run.map((chord) => chord + 2 * pair * BLOCK_SIZE);
  const mirrored = (run: number[], pair: number): number[] => plain(run, pair + 0.5).reverse();
  const circle: number[] = [];
  for (let pair = 0; pair < PAIR_COUNT; pair++) {
    const previous = (pair + PAIR_COUNT - 1) % PAIR_COUNT;
    circle.push(...plain(B, pair), ...mirrored(C, pair), ...plain(C, pair), ...mirrored(B, pair));
    circle.push(...mirrored(A, previous), ...plain(A, previous));
  }
  return [...new Set(circle)].map((chord) => [circle.indexOf(chord) + 1, circle.lastIndexOf(chord) + 1]);
}
