// The weight of the heaviest single stack, worked out apart from the solver's own dynamic programs.
import { limitExceeded } from '../core/errors';
import { LIMITS } from '../core/limits';
import type { Instance } from './instance';

/** Identical intervals, which a stack holds directly on one another. */
interface Bundle {
  item: number;
  /** How many units there are of each weight. */
  units: Map<number, number>;
}

function bundle(instance: Instance, weights: readonly number[], counts: Int32Array | undefined): Bundle[] {
  const { starts, ends } = instance;
  const items = instance.loadingOrder.filter((item) => weights[item] > 0 && counts?.[item] !== 0);
  const bundles: Bundle[] = [];
  let last: Bundle | undefined;
  for (const item of items) {
    if (!last || starts[last.item] !== starts[item] || ends[last.item] !== ends[item]) {
      bundles.push((last = { item, units: new Map() }));
    }
    last.units.set(weights[item], (last.units.get(weights[item]) ?? 0) + (counts?.[item] ?? 1));
  }
  return bundles;
}

function unitCount({ units }: Bundle): number {
  let total = 0;
  for (const count of units.values()) total += count;
  return total;
}

/** The most units that lie inside one another, by patience sorting on ends that never rise. */
function deepestNesting({ ends }: Instance, bundles: Bundle[]): number {
  const tops: number[] = [];
  for (const current of bundles) {
    const end = ends[current.item];
    let low = 0;
    for (let high = tops.length; low < high;) {
      const middle = (low + high) >> 1;
      if (tops[middle] >= end) low = middle + 1;
      else high = middle;
    }
    for (let left = unitCount(current); left > 0; left--) tops[low++] = end;
  }
  return tops.length;
}

/** Equal weights on intervals over one common point, as in a clique: a stack is then one nest. */
function commonWeight(instance: Instance, bundles: Bundle[]): number | undefined {
  const [weight] = bundles[0].units.keys();
  const last = bundles[bundles.length - 1].item;
  const alike = ({ item, units }: Bundle): boolean =>
    units.size === 1 && units.has(weight) && !instance.leavesBefore(item, last);
  return bundles.every(alike) ? weight : undefined;
}

/** Puts units under what `best` describes, where `best[h]` is the heaviest load of height h or less. */
function putUnder(best: Float64Array, { units }: Bundle, unlimited: boolean): void {
  for (const [weight, count] of units) {
    if (unlimited) {
      best[0] += weight * count;
      continue;
    }
    // Lots of 1, 2, 4, ... add up to any number of copies.
    for (
      let lot = 1, left = Math.min(count, best.length);
      left > 0;
      left -= lot, lot = Math.min(2 * lot, left)
    ) {
      for (let h = best.length - 1; h >= lot; h--) best[h] = Math.max(best[h], best[h - lot] + lot * weight);
    }
  }
}

export function heaviestStack(
  instance: Instance,
  weights: readonly number[],
  counts?: Int32Array,
  height: number = Infinity,
): number {
  const bundles = bundle(instance, weights, counts);
  if (bundles.length === 0) return 0;
  const depth = deepestNesting(instance, bundles);
  const weight = commonWeight(instance, bundles);
  if (weight !== undefined) return weight * Math.min(depth, height);

  const { starts, ends } = instance;
  const unlimited = height >= depth;
  const width = unlimited ? 1 : height + 1;
  bundles.sort((a, b) => ends[a.item] - ends[b.item] || starts[b.item] - starts[a.item]);
  const startOf = Float64Array.from(bundles, ({ item }) => starts[item]);
  const goneBefore = Int32Array.from(bundles, ({ item }, high) => {
    let low = 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (instance.leavesBefore(bundles[middle].item, item)) low = middle + 1;
      else high = middle;
    }
    return low;
  });
  // What lies inside a bundle ends before it, and starts no earlier. Often nothing does.
  let latestStart = -Infinity;
  const firstInside = goneBefore.map((gone, i) => {
    const isEmpty = latestStart < startOf[i];
    latestStart = Math.max(latestStart, startOf[i]);
    return isEmpty ? i : gone;
  });
  const steps = width * firstInside.reduce((total, first, i) => total + i - first + 1, 0);
  // The two tables take 16 bytes a cell.
  if (steps > LIMITS.work || width * bundles.length > LIMITS.work / 100) {
    throw limitExceeded(
      `checking this certificate needs ${steps} steps or too much memory; the limit is ${LIMITS.work}`,
    );
  }

  const value = new Float64Array(width * bundles.length);
  const sideBySide = new Float64Array(width * (bundles.length + 1));
  const fillRow = (h: number, from: number, to: number, earliest: number): number => {
    const [values, row] = [value.subarray(h * bundles.length), sideBySide.subarray(h * (bundles.length + 1))];
    let best = (row[from] = 0);
    for (let j = from; j < to; j++) {
      if (startOf[j] >= earliest && row[goneBefore[j]] + values[j] > best)
        best = row[goneBefore[j]] + values[j];
      row[j + 1] = best;
    }
    return best;
  };
  const best = new Float64Array(width);
  bundles.forEach((current, i) => {
    for (let h = 0; h < width; h++) best[h] = fillRow(h, firstInside[i], i, startOf[i]);
    putUnder(best, current, unlimited);
    for (let h = 0; h < width; h++) value[h * bundles.length + i] = best[h];
  });
  return fillRow(width - 1, 0, bundles.length, -Infinity);
}
