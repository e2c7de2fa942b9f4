// The steps that follow a stall of the search. Most graphs never come to them, so this loads when one does.
import { largestClique } from '../../core/graph/clique';
import { TUNING } from '../../search/tuning';
import { Lane } from '../../search/turns';
import { raiseByExchange } from './exchange/search';
import { Diving } from './dive/diving';
import { WholePrices } from './entropy/whole';
import type { Part } from './parts';
import { explainStalls } from './stalls';
import type { Stall } from './tabu';

export class AfterStalls {
  private exchanging: Lane | undefined;
  private diving: Diving | undefined;
  private prices: WholePrices | undefined;

  /** `isEven` says that equal weights nearly prove the bound. */
  constructor(
    private readonly part: Part,
    private readonly isEven: boolean,
  ) {}

  takeTurn(stalls: Stall[], effort: number): void {
    const { part, isEven } = this;

    const { diagram, race } = part;
    const bound = race.lower;
    this.exchanging ??= new Lane(
      raiseByExchange(diagram, [...largestClique(diagram, () => race.shouldStop())], part.colorCount, race),
    );
    this.exchanging.advance(effort * TUNING.exchange.work * diagram.size, () => part.isOpen());
    if (race.lower > bound) return;

    // 7 to 11. Cores.
    explainStalls(part, stalls, effort, { whole: this.prices, isDiving: this.diving !== undefined });

    // 12. On a long line, dives.
    if (part.isOpen()) (this.diving ??= Diving.of(part, effort))?.takeTurn(effort);

    // 13 to 15. The entropy prices of the whole part: a bound, the cover search and the peel.
    if (part.isOpen()) (this.prices ??= WholePrices.of(part, effort, isEven))?.takeTurn(effort);
  }
}
