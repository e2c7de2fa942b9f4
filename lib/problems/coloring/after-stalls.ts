// The costlier steps that follow a stall of the search.
import { TUNING } from '../../search/tuning';
import { Bundled } from './decisions/bundled';
import { Diving } from './dive/diving';
import type { Efforts } from './efforts';
import { WholePrices } from './entropy/whole';
import type { Part } from './parts';
import { explainStalls } from './stalls';
import type { Stall } from './tabu';

export class AfterStalls {
  private readonly bundled: Bundled | undefined;
  private diving: Diving | undefined;
  private prices: WholePrices | undefined;

  /** `isEven` says that equal weights nearly prove the bound. */
  constructor(
    private readonly part: Part,
    private readonly isEven: boolean,
  ) {
    this.bundled = Bundled.of(part);
  }

  /** Whether the whole part has prices or an LP, which reach further than the quick techniques. */
  get isPriced(): boolean {
    return Boolean(this.prices?.isSteady || this.bundled?.isRelaxed);
  }

  takeTurn(stalls: Stall[], efforts: Efforts): void {
    const { part, isEven, bundled } = this;
    this.prices ??= WholePrices.of(part, efforts, isEven);

    // Bundles.
    bundled?.raiseBound(efforts.cores);
    if (bundled?.isRelaxed) this.prices?.learnCover(part.race.lower);

    // 8 to 12. Cores.
    if (!bundled?.isRelaxed || part.race.lower <= TUNING.exact.fewColors)
      explainStalls(part, stalls, efforts.cores, { whole: this.prices, isDiving: this.diving !== undefined });

    // 13. On a long line, dives.
    if (part.isOpen()) (this.diving ??= Diving.of(part, efforts.search))?.takeTurn(efforts.search);

    // 14 to 16. The entropy prices of the whole part: a bound, the cover search and the peel.
    if (part.isOpen()) this.prices?.takeTurn(efforts);

    if (part.isOpen()) bundled?.searchExactly(efforts.cores);
  }
}
