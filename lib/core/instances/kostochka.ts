import { limitExceeded } from '../errors';
import { checkValue, integer } from '../intervals/options';
import { toDiagram } from '../intervals/rank';
import { readIntervals } from '../intervals/validate';
import { LIMITS } from '../limits';

/**
 * Kostochka's G(m). With L = 2m(2m+1), it has the closed interval [ij, (i+2m)j] for each j in 1..m and each
 * i >= 0 that fits in [0, L]. This construction is inferred from the paper's Table 2, not from his text.
 */
export function kostochka(m: number): [number, number][] {
  checkValue('m', m, integer(1));
  const length = 2 * m * (2 * m + 1);
  const countAtStep = (step: number): number => Math.floor(length / step) - 2 * m + 1;
  for (let step = 1, count = 0; step <= m; step++) {
    count += countAtStep(step);
    if (count > LIMITS.intervals)
      throw limitExceeded(`G(${m}) is over the limit of ${LIMITS.intervals} intervals`);
  }

  const intervals: [number, number][] = [];
  for (let step = 1; step <= m; step++) {
    for (let i = 0; i < countAtStep(step); i++) intervals.push([i * step, (i + 2 * m) * step]);
  }
  const { start, end, ids } = toDiagram(readIntervals(intervals), 'cross');
  ids.forEach((id, i) => (intervals[id] = [start[i] + 1, end[i] + 1]));
  return intervals;
}
