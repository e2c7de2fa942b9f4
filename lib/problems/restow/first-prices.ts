// Cold odds are nearly the LP's solution: their prices are near its duals, and the stacks drawn from them near
// its columns. They take a fraction of the time, so the LP starts from both.
import { TUNING } from '../../search/tuning';
import { calibrate } from './calibrate';
import { drawStack } from './draw';
import type { Matrix } from './matrix';
import type { Meter } from './meter';
import { Odds } from './odds';
import type { Run } from './prices';

/** The prices are by row of the LP. Nothing is returned if the odds cannot be calibrated. */
export function firstPrices(
  matrix: Matrix,
  meter: Meter,
): { rows: Float64Array; stacks: Run[][] } | undefined {
  const { calls, counts } = matrix;
  const { coldness, steps, drawsPerCall } = TUNING.restow.firstPrices;
  const odds = new Odds(matrix);
  if (!coldness.every((next) => calibrate(odds, next, steps, meter))) return undefined;

  const cells = counts.length;
  const rows = new Float64Array(2 * cells + 1);
  const legsOf = (row: number): number => (row % calls) - Math.floor((row % cells) / calls);
  const weightOf = (row: number): number => (row < cells ? odds.weight[row] : odds.part[row - cells]);
  const priced = Array.from(rows.keys()).filter(
    (row) => row < 2 * cells && legsOf(row) > 0 && weightOf(row) > 0,
  );
  for (const row of priced) rows[row] = Math.log(weightOf(row)) / odds.coldness;
  // Every slot is taken on every leg, so a charge for each leg changes no bound. It makes all prices positive.
  const charge = priced.reduce((most, row) => Math.max(most, -rows[row] / legsOf(row)), 0);
  for (const row of priced) rows[row] = Math.max(rows[row] + charge * legsOf(row), 0);

  const stacks = Array.from({ length: drawsPerCall * calls }, () => {
    const runs = new Map<number, Run>();
    for (const { start, end, goal } of drawStack(odds, meter.random)) {
      const at = start * calls + end;
      const run = runs.get(at) ?? runs.set(at, { at, wholes: 0, parts: 0 }).get(at)!;
      if (end === goal && run.wholes < counts[at]) run.wholes++;
      else run.parts++;
    }
    return [...runs.values()];
  });
  return { rows, stacks };
}
