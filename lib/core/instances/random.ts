import { range } from '../arrays';
import { limitExceeded } from '../errors';
import { checkValue, integer, SEED } from '../intervals/options';
import { LIMITS } from '../limits';
import { Random } from '../random';

/** The paper's random circle graph: shuffle 1..2n, and pair neighbors. */
export function random(n: number, seed: number = 1): [number, number][] {
  checkValue('n', n, integer(0));
  checkValue('seed', seed, SEED);
  if (n > LIMITS.intervals) throw limitExceeded(`n is ${n}, over the limit of ${LIMITS.intervals} intervals`);
  const points = new Random(seed).shuffle(range(2 * n));
  return Array.from({ length: n }, (_, i) => {
    const [a, b] = [points[2 * i] + 1, points[2 * i + 1] + 1];
    return a < b ? [a, b] : [b, a];
  });
}
