// What a certificate of `fit` proves. A unit that is left out costs at least its price, and the units that
// are placed are worth at most the heaviest load of each stack. So the penalty is at least the difference.
import { greatestCommonDivisor } from '../core/fit/amounts';
import type { Depot } from '../core/fit/read';
import type { FitCertificate, PricedPart } from '../core/fit/types';
import { describe } from '../core/intervals/validate';
import { type Offer, relaxationFault, Scales } from './fit-load';
import { type Instance, isCount } from './instance';

/** `priced` marks the items of earlier parts. */
function formFault(
  instance: Instance,
  depot: Depot,
  part: PricedPart,
  priced: Int32Array,
  number: number,
): string | undefined {
  const { items, prices, scale } = part ?? {};
  if (!instance.isIndexList(items)) return `items must be an array of indexes below ${instance.size}`;
  if (!Array.isArray(prices) || prices.length !== items.length)
    return 'prices must have one entry for each of items';
  if (!isCount(scale) || scale === 0) return `scale must be a whole number above 0, got ${describe(scale)}`;
  for (const [i, item] of items.entries()) {
    const isPinned = depot.pinned[item] >= 0;
    if (isPinned ? priced[item] === number : priced[item] >= 0) return `item ${item} has two prices`;
    priced[item] = number;
    const most = isPinned ? 0 : scale * depot.penalties[item];
    if (!isCount(prices[i]) || prices[i] > most) {
      return `the price of item ${item} must be a whole number from 0 to ${most}, got ${describe(prices[i])}`;
    }
  }
  return relaxationFault(part);
}

/** The summed heaviest loads. Stacks that take the same items are weighed together. */
function placedAtMost(scales: Scales, depot: Depot, offers: Offer[], part: PricedPart): bigint | undefined {
  const { capacities, pinned, allowed } = depot;
  const keys = new Array<string>(capacities.length).fill('');
  [...new Set(offers.map(({ item }) => allowed[item]))].forEach((set, i) =>
    set?.forEach((stack) => (keys[stack] += `${i} `)),
  );
  for (const { item, isPinned } of offers) if (isPinned) keys[pinned[item]] = `pins ${pinned[item]}`;
  const groups = new Map<string, { stack: number; times: Map<number, number> }>();
  keys.forEach((key, stack) => {
    if (!groups.has(key)) groups.set(key, { stack, times: new Map() });
    const { times } = groups.get(key)!;
    times.set(capacities[stack], (times.get(capacities[stack]) ?? 0) + 1);
  });
  scales.spend(capacities.length + groups.size * offers.length);

  let total = 0n;
  for (const { stack, times } of groups.values()) {
    const admitted = offers.filter(({ item, isPinned }) =>
      isPinned ? pinned[item] === stack : (allowed[item]?.has(stack) ?? true),
    );
    const loads = scales.heaviest(admitted, [...times.keys()], part);
    if (!loads.every(Number.isSafeInteger)) return undefined;
    [...times.values()].forEach((count, i) => (total += BigInt(count) * BigInt(loads[i])));
  }
  return total;
}

/** The penalty that the certificate proves, or what is wrong with it. */
export function provedPenalty(
  instance: Instance,
  depot: Depot,
  certificate: FitCertificate,
): number | string {
  const { parts } = certificate ?? {};
  if (!Array.isArray(parts)) return `certificate.parts must be an array, got ${describe(parts)}`;
  const { counts, pinned, penalties } = depot;
  const scales = new Scales(instance, depot);
  const priced = new Int32Array(instance.size).fill(-1);
  let proved = 0;
  for (const [number, part] of parts.entries()) {
    const at = `certificate.parts[${number}]`;
    const fault = formFault(instance, depot, part, priced, number);
    if (fault) return `${at}: ${fault}`;
    if (part.poured && !scales.shareAMoment(part.items))
      return `${at}: its items are never all present at once`;
    const offers = part.items
      .map((item, i) => ({ item, price: part.prices[i], isPinned: pinned[item] >= 0 }))
      .filter(({ item }) => counts[item] > 0);
    const placed = placedAtMost(scales, depot, offers, part);
    if (placed === undefined) return `${at}: the heaviest load is too heavy to weigh exactly`;
    let [excess, divisor] = [-placed, 0];
    for (const { item, price, isPinned } of offers) {
      excess += BigInt(price) * BigInt(counts[item]);
      if (!isPinned) divisor = greatestCommonDivisor(divisor, penalties[item]);
    }
    if (excess > 0n) proved += divisor * Number((excess - 1n) / (BigInt(part.scale) * BigInt(divisor)) + 1n);
  }
  return proved;
}
