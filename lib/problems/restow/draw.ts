// Draws from the odds, by following the terms of their sums.
import type { Random } from '../../core/random';
import type { Odds } from './odds';
import type { Piece } from './voyage';

/** One stack at random, in loading order. */
export function drawStack(odds: Odds, random: Random): Piece[] {
  const { fill, split, block, run, part, weight, lift } = odds;
  const { calls, height, counts } = odds.matrix;
  const cell = (from: number, to: number, tiers: number): number =>
    (from * calls + to) * (height + 1) + tiers;
  const pick = (first: number, last: number, total: number, weightOf: (choice: number) => number): number => {
    let chosen = first;
    for (let left = total * random.fraction(); chosen < last && (left -= weightOf(chosen)) > 0;) chosen++;
    return chosen;
  };
  const pieces: Piece[] = [];

  const drawRun = (start: number, end: number, copies: number): void => {
    const at = start * calls + end;
    for (; copies > 0; copies--) {
      if (random.fraction() * run[cell(start, end, copies)] >= run[cell(start, end, copies - 1)] * part[at])
        break;
      const goal = pick(end, calls - 1, part[at], (far) => {
        const [fresh, restowed] = [weight[start * calls + far], weight[counts.length + start * calls + far]];
        return far === end ? restowed : (fresh + restowed) * lift[end * calls + far];
      });
      pieces.push({ start, end, goal });
    }
    for (; copies > 0; copies--) pieces.push({ start, end, goal: end });
  };

  /** With `isSplit`, the first piece ends before `to`. */
  const drawTiers = (from: number, to: number, tiers: number, isSplit: boolean): void => {
    if (from === to || tiers === 0) return;
    const total = (isSplit ? split : fill)[cell(from, to, tiers)];
    const end = pick(
      from + 1,
      to - Number(isSplit),
      total,
      (via) => block[cell(from, via, tiers)] * fill[cell(via, to, tiers)],
    );
    const copies = pick(
      1,
      tiers,
      block[cell(from, end, tiers)],
      (count) => run[cell(from, end, count)] * split[cell(from, end, tiers - count)],
    );
    drawRun(from, end, copies);
    drawTiers(from, end, tiers - copies, true);
    drawTiers(end, to, tiers, false);
  };

  drawTiers(0, calls - 1, height, false);
  return pieces;
}
