// The weight of the heaviest single stack, worked out apart from the solver's own dynamic programs.
import { integers, range } from '../core/arrays';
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

  const { ends } = instance;
  const unlimited = height >= depth;
  const width = unlimited ? 1 : height + 1;
  const count = bundles.length;
  const endOf = Float64Array.from(bundles, ({ item }) => ends[item]);
  // Of equal ends, the later start comes first.
  const byEnd = range(count).sort((a, b) => endOf[a] - endOf[b] || b - a);
  const [placeOf, goneBefore] = [integers(count), integers(count)];
  byEnd.forEach((i, place) => (placeOf[i] = place));
  let steps = width * count;
  for (let i = 0, gone = 0; i < count; i++) {
    while (instance.leavesBefore(bundles[byEnd[gone]].item, bundles[i].item)) gone++;
    goneBefore[placeOf[i]] = gone;
    if (i > 0) steps += width * Math.max(placeOf[i - 1] - placeOf[i], 0);
  }
  // The two tables take 16 bytes a cell.
  if (steps > LIMITS.work || width * count > LIMITS.work / 100) {
    throw limitExceeded(
      `checking this certificate needs ${steps} steps or too much memory; the limit is ${LIMITS.work}`,
    );
  }

  // The bundles are weighed from the last loaded to the first. Those weighed that end sooner lie inside the next,
  // and the heaviest load of them side by side is still known up to the place of the one before.
  const value = new Float64Array(width * count);
  const sideBySide = new Float64Array(width * (count + 1));
  const heaviestBefore = (place: number, known: number, h: number): number => {
    const [values, row] = [h * count, h * (count + 1)];
    for (let j = known, best = sideBySide[row + known]; j < place; j++) {
      const taken = sideBySide[row + goneBefore[j]] + value[values + j];
      sideBySide[row + j + 1] = taken > best ? (best = taken) : best;
    }
    return sideBySide[row + place];
  };
  const best = new Float64Array(width);
  for (let i = count - 1, known = count; i >= 0; known = placeOf[i--]) {
    for (let h = 0; h < width; h++) best[h] = heaviestBefore(placeOf[i], known, h);
    putUnder(best, bundles[i], unlimited);
    for (let h = 0; h < width; h++) value[h * count + placeOf[i]] = best[h];
  }
  return heaviestBefore(count, placeOf[0], width - 1);
}
