// The best prices, by column generation.
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import { offerPrices } from './certificate';
import { firstPrices } from './first-prices';
import { type Column, Master } from './master';
import { type Matrix, matrixWork } from './matrix';
import { Meter } from './meter';
import { PricedVoyage, pricesOf } from './prices';
import type { Plan } from './voyage';

/** Returns the best prices, by row. */
export function* relax(matrix: Matrix, race: Race<Plan>): Generator<void, Float64Array> {
  const { smoothing, perRound, discount, pivotWork, share, closeEnough } = TUNING.restow.lp;
  const meter = new Meter(race, share);
  const priced = new PricedVoyage(matrix);
  const first = firstPrices(matrix, meter);
  const start = first?.rows ?? new Float64Array(2 * matrix.counts.length + 1);
  let best = { bound: priced.price(pricesOf(start, 1)), rows: start };
  offerPrices(race, priced, start);
  if (race.shouldStop()) return start;
  const master = new Master(matrix);
  master.add(first?.stacks.map((stack) => master.columnOf(stack)) ?? []);

  /** The best stack near `duals`, then more with the spans already used made cheaper, so that they differ. */
  const improving = (duals: Float64Array, pull: number): Column[] => {
    const trial = duals.map((dual, row) => pull * best.rows[row] + (1 - pull) * dual);
    const found: Column[] = [];
    for (let tries = 0; tries < perRound; tries++) {
      const bound = priced.price(pricesOf(trial, 1));
      meter.work += matrixWork(matrix) / 8;
      if (bound > best.bound) best = { bound, rows: trial.slice() };
      const column = master.columnOf(priced.bestStack());
      let gain = 0;
      for (const [row, count] of column.entries) {
        gain += count * duals[row];
        trial[row] *= discount;
      }
      if (gain > 1e-7) found.push(column);
      else if (found.length === 0) break;
    }
    return found;
  };

  try {
    for (; !race.shouldStop(); yield* meter.pause()) {
      const { status, objective, duals, iterations } = master.highs.solve(race);
      meter.work += pivotWork * (iterations + 10) * duals.length;
      if (status !== 'optimal') break;
      const rows = master.byRow(duals);
      let found = improving(rows, smoothing);
      if (found.length === 0) found = improving(rows, 0);
      if (best.bound > race.certified + 1e-6) offerPrices(race, priced, best.rows);
      const isSettled = objective < race.certified + 1e-6 && objective < best.bound + closeEnough;
      if (found.length === 0 || isSettled) break;
      master.add(found);
    }
  } finally {
    master.highs.dispose();
  }
  return best.rows;
}
