// Attempts at a better coloring, one after another, from prices that are fitted to each one's number of colors.
import type { Hint } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import { asLongAs, type Work } from '../../../search/turns';
import type { Part } from '../parts';
import { fitPrices } from './peel-step';
import { Prices } from './prices';
import type { Scope } from './scope';

/** `serial` counts the attempts from 1. It gets the same `prices` for as long as they are not fitted anew. */
type Attempt = (prices: Prices, colorCount: number, serial: number) => Work<Int32Array | undefined>;

export type Fitted = Omit<Hint, 'ids'>;

/** The bound may be out of reach, so every other attempt aims above it, and above the most colors that have failed. */
function targetOf({ colorCount, race: { lower } }: Part, serial: number, failedAt: number): number {
  if (serial % 2 === 0) return (lower + colorCount - 1) >> 1;
  const hoped = lower + Math.ceil(TUNING.wholePrices.gapShare * (colorCount - lower));
  return Math.min(Math.max(hoped, failedAt + 1), colorCount - 1);
}

/** It never ends. `head` gives prices to start from, if there are any. */
export function* attempts(
  part: Part,
  { diagram }: Scope,
  phase: string,
  attempt: Attempt,
  head?: () => Fitted | undefined,
): Work {
  const { race } = part;
  const { colorSteps, refitSteps } = TUNING.wholePrices;
  let [prices, fittedFor]: [Prices | undefined, number] = [undefined, 0];
  for (let serial = 1, failedAt = 0; ; serial++) {
    const target = targetOf(part, serial, failedAt);
    if (!prices || fittedFor !== target) {
      // Prices for too few colors have run off, and would take longer to come back than to be found anew.
      const known: (Fitted | undefined)[] = [
        prices && { values: prices.values, colorCount: fittedFor },
        head?.(),
      ];
      const start = known.find((each) => each && each.colorCount >= race.lower);
      [prices, fittedFor] = [new Prices(diagram, start?.values.slice()), target];
      if (start?.colorCount !== target) yield* fitPrices(prices, target, start ? refitSteps : colorSteps);
    }
    const colors = yield* asLongAs(
      () => target >= race.lower && target < part.colorCount,
      attempt(prices, target, serial),
    );
    if (colors) part.keep(phase, colors);
    else if (target < part.colorCount) failedAt = Math.max(failedAt, target);
    yield 1;
  }
}
