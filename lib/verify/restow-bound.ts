// What a certificate of `restow` proves. Let each piece of a plan cost its span's price, and each restow `scale`.
// A unit then pays at least what its cheapest way costs, and a stack collects at most what the best one does.
// The rest was paid for restows. An empty slot counts as a unit that travels one leg, so every stack is full.
import { limitExceeded } from '../core/errors';
import type { FitCertificate } from '../core/fit/types';
import { describe } from '../core/intervals/validate';
import { LIMITS } from '../core/limits';
import type { SpanPrices } from '../core/restow/types';
import { provedPenalty } from './fit-bound';
import { Instance, isCount } from './instance';
import { asDepot, usable, type Vessel } from './restow-vessel';

/** By first call, and by legs less one, as the prices are. */
type BySpan<T> = T[][];

function bySpan<T>(legs: number, value: () => T): BySpan<T> {
  return Array.from({ length: legs }, (_, from) => Array.from({ length: legs - from }, value));
}

function isPriceTable(table: unknown, legs: number): boolean {
  const isBad = (row: unknown, from: number): boolean =>
    !Array.isArray(row) || row.length !== legs - from || row.findIndex((price) => !isCount(price)) >= 0;
  return Array.isArray(table) && table.length === legs && table.findIndex(isBad) < 0;
}

function paidAtLeast(units: BySpan<number>, { scale, whole, part }: SpanPrices): bigint {
  let paid = 0n;
  units.forEach((counts, from) => {
    // The cheapest way to each later call in parts, with a restow after each.
    const inParts: number[] = [];
    counts.forEach((count, last) => {
      const cut = inParts.reduce(
        (least, cost, first) => Math.min(least, cost + part[from + first + 1][last - first - 1]),
        Infinity,
      );
      inParts.push(Math.min(cut, part[from][last]) + scale);
      paid += BigInt(count) * BigInt(Math.min(cut, whole[from][last]));
    });
  });
  return paid;
}

function collectedAtMost(units: BySpan<number>, { whole, part }: SpanPrices, height: number): number {
  const legs = units.length;
  // The most that so many tiers collect over a span.
  const best = bySpan(legs, () => new Float64Array(height + 1));
  for (let last = 0; last < legs; last++) {
    for (let from = 0; from + last < legs; from++) {
      const sideBySide = best[from][last].map((_, tiers) => {
        let most = tiers === 0 ? 0 : -Infinity;
        for (let first = 0; first < last; first++)
          most = Math.max(most, best[from][first][tiers] + best[from + first + 1][last - first - 1][tiers]);
        return most;
      });
      // Pieces of the very span lie at the bottom. No more of them are whole than there are such units.
      const [asPart, either] = [part[from][last], Math.max(whole[from][last], part[from][last])];
      best[from][last] = sideBySide.map((most, tiers) => {
        for (let copies = 1, bottom = 0; copies <= tiers; copies++) {
          bottom += copies <= units[from][last] ? either : asPart;
          most = Math.max(most, bottom + sideBySide[tiers - copies]);
        }
        return most;
      });
    }
  }
  return best[0][legs - 1][height];
}

function provedByPrices(vessel: Vessel, prices: SpanPrices): number | string {
  const { calls, counts } = vessel;
  const { stacks, height } = usable(vessel);
  const { scale, whole, part } = prices;
  const legs = calls.moments.length - 1;
  if (!isCount(scale) || scale === 0)
    return `certificate.scale must be a whole number above 0, got ${describe(scale)}`;
  if (legs < 1 || !isPriceTable(whole, legs) || !isPriceTable(part, legs))
    return `certificate.whole and .part must each have a whole price for every span between the ${legs + 1} calls`;
  if ((legs ** 3 * height) / 6 + (legs * height) ** 2 / 4 > LIMITS.work)
    throw limitExceeded(`prices for ${legs + 1} calls at height ${height} take too long to check`);
  const units = bySpan(legs, () => 0);
  calls
    .loads(counts)
    .subarray(0, legs)
    .forEach((aboard, leg) => (units[leg][0] = Math.max(stacks * height - aboard, 0)));
  counts.forEach(
    (count, item) => (units[calls.starts[item]][calls.ends[item] - calls.starts[item] - 1] += count),
  );
  const collected = collectedAtMost(units, prices, height);
  if (!Number.isSafeInteger(collected)) return 'the best stack collects too much to add up exactly';
  const excess = paidAtLeast(units, prices) - BigInt(stacks) * BigInt(collected);
  return excess > 0n ? Number((excess - 1n) / BigInt(scale)) + 1 : 0;
}

/** The restows that the certificate proves, or what is wrong with it. */
export function provedRestows(vessel: Vessel, certificate: unknown): number | string {
  if (typeof certificate !== 'object' || certificate === null)
    return `certificate must be an object, got ${describe(certificate)}`;
  if (!('parts' in certificate)) return provedByPrices(vessel, certificate as SpanPrices);
  if (Array.isArray(certificate.parts) && certificate.parts.length === 0) return 0;
  const depot = asDepot(vessel);
  return provedPenalty(new Instance(depot, 'disjoint'), depot, certificate as FitCertificate);
}
