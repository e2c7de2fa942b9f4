// Certificates that need no dynamic program, and so suit a yard of any size.
import { sum } from '../../core/arrays';
import { greatestCommonDivisor } from '../../core/fit/amounts';
import { type Priced, toPart } from './certificate';
import { stackGroups } from './kinds';
import { fullestTypes, pinnedUnits, placeable, type Yard } from './yard';

function checkWork(yard: Yard): number {
  return yard.counts.length * stackGroups(yard).length + yard.capacities.length;
}

/** Full prices on the types that no stack admits. */
export function homeless(yard: Yard): Priced[] {
  const hasHome = placeable(yard);
  const prices = yard.penalties.map((penalty, type) =>
    yard.counts[type] > 0 && !hasHome(type) ? penalty : 0,
  );
  if (prices.every((price) => price === 0)) return [];
  return [
    toPart(
      yard,
      prices,
      1,
      { placed: 0, relaxation: {}, work: checkWork(yard) },
      new Int32Array(prices.length),
    ),
  ];
}

/** What must go for the sizes at the fullest moment to add up, the cheapest for their size first. */
export function fullestMoment(yard: Yard): Priced[] {
  const { counts, sizes, penalties, capacities } = yard;
  const hasHome = placeable(yard);
  const there = fullestTypes(yard);
  const free = there.filter((type) => counts[type] > 0 && hasHome(type));
  const [allPins, pinned] = [pinnedUnits(yard), new Int32Array(counts.length)];
  let room = sum(capacities);
  for (const type of there) room -= (pinned[type] = allPins[type]) * sizes[type];
  let excess = free.reduce((total, type) => total + counts[type] * sizes[type], -room);
  if (excess <= 0 || !Number.isSafeInteger(sum(capacities))) return [];

  free.sort((a, b) => penalties[a] / sizes[a] - penalties[b] / sizes[b]);
  const last = free.find((type) => (excess -= counts[type] * sizes[type]) <= 0) ?? free[0];
  const unit = free.reduce((divisor, type) => greatestCommonDivisor(divisor, sizes[type]), 0);
  const scale = sizes[last] / unit;
  const prices = new Float64Array(counts.length);
  for (const type of free)
    prices[type] = Math.min(penalties[type] * scale, penalties[last] * (sizes[type] / unit));
  const placed = Number((BigInt(room) * BigInt(penalties[last])) / BigInt(unit));
  const part = toPart(
    yard,
    prices,
    scale,
    { placed, relaxation: { poured: true }, work: checkWork(yard) },
    pinned,
  );
  return part.bound > 0 ? [part] : [];
}
