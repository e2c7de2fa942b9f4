// A race holds a certificate as a weighting whose total is the bound.
import type { Restowage } from '../../core/restow/types';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import { NO_WEIGHTS, type Weighting } from '../../search/weighting';
import { type PricedVoyage, pricesOf } from './prices';
import type { Plan } from './voyage';

interface Certified extends Weighting {
  certificate: Restowage['certificate'];
}

export function certificateOf(race: Race<Plan>): Restowage['certificate'] {
  return (race.weighting as Partial<Certified>).certificate ?? { parts: [] };
}

export function offerCertificate(
  race: Race<Plan>,
  phase: string,
  certificate: Certified['certificate'],
  bound: number,
): void {
  const certified: Certified = { ...NO_WEIGHTS, total: bound, maxWeight: 1, certificate };
  race.offerWeighting(phase, certified);
}

/** Offers real prices in the smallest whole numbers that prove as much. */
export function offerPrices(race: Race<Plan>, priced: PricedVoyage, rows: Float64Array): void {
  const { calls, stacks } = priced.matrix;
  const bySpan = (table: Float64Array): number[][] =>
    Array.from({ length: calls - 1 }, (_, from) =>
      Array.from(table.subarray(from * calls + from + 1, (from + 1) * calls)),
    );
  const reached = Math.ceil(priced.price(pricesOf(rows, 1)) - 1e-6);
  for (const scale of TUNING.restow.scales) {
    if (race.certified >= reached) return;
    const prices = pricesOf(
      rows.map((price) => Math.round(price * scale)),
      scale,
    );
    const excess = priced.price(prices);
    if (excess <= race.certified * scale || !Number.isSafeInteger(excess + stacks * priced.best)) continue;
    const certificate = { scale, whole: bySpan(prices.whole), part: bySpan(prices.part) };
    offerCertificate(race, 'prices', certificate, Math.ceil(excess / scale));
  }
}
