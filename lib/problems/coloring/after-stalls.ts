// The costlier steps that follow a stall of the search.
import { Diving } from './dive/diving';
import { WholePrices } from './entropy/whole';
import type { Part } from './parts';
import { explainStalls } from './stalls';
import type { Stall } from './tabu';

export class AfterStalls {
  private diving: Diving | undefined;
  private prices: WholePrices | undefined;

  /** `isEven` says that equal weights nearly prove the bound. */
  constructor(
    private readonly part: Part,
    private readonly isEven: boolean,
  ) {}

  takeTurn(stalls: Stall[], effort: number): void {
    const { part, isEven } = this;
    this.prices ??= WholePrices.of(part, effort, isEven);

    // 8 to 12. Cores.
    explainStalls(part, stalls, effort, { whole: this.prices, isDiving: this.diving !== undefined });

    // 13. On a long line, dives.
    if (part.isOpen()) (this.diving ??= Diving.of(part, effort))?.takeTurn(effort);

    // 14 to 16. The entropy prices of the whole part: a bound, the cover search and the peel.
    if (part.isOpen()) this.prices?.takeTurn(effort);
  }
}
