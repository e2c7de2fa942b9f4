// The costlier steps that follow a stall of the search.
import { Diving } from './dive/diving';
import type { Efforts } from './efforts';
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

  /** Whether no weights can raise the bound. */
  get allowsBound(): boolean {
    return this.prices?.allowsBound ?? false;
  }

  takeTurn(stalls: Stall[], efforts: Efforts): void {
    const { part, isEven } = this;
    this.prices ??= WholePrices.of(part, efforts, isEven);

    // 8 to 12. Cores.
    explainStalls(part, stalls, efforts.cores, { whole: this.prices, isDiving: this.diving !== undefined });

    // 13. On a long line, dives.
    if (part.isOpen()) (this.diving ??= Diving.of(part, efforts.search))?.takeTurn(efforts.search);

    // 14 to 16. The entropy prices of the whole part: a bound, the cover search and the peel.
    if (part.isOpen()) this.prices?.takeTurn(efforts);
  }
}
