// The try at the bound that breaks in on tabu search: clique exchange, or on an even graph one lift.
import { TUNING } from '../../search/tuning';
import type { Exchanging } from './exchange/search';
import { exchange } from './late-steps';
import type { Part } from './parts';
import { isWide } from './shed';
import type { EqualWeights } from './weights';

export class QuickBound {
  private exchanging: Exchanging | undefined;
  private hasLifted = false;

  /** `equalWeights` are given if the part is even. */
  constructor(
    private readonly part: Part,
    private readonly equalWeights: EqualWeights | undefined,
  ) {}

  /** `isFarShort` says that the search is many colors short at the bound. */
  takeTurn(effort: number, isFarShort: boolean): void {
    const { part, equalWeights } = this;
    if (effort === 0 || !part.isOpen()) return;
    if (!equalWeights) {
      this.exchanging ??= new (exchange().Exchanging)(part);
      this.exchanging.takeTurn(
        isFarShort ? TUNING.exchange.farFactor * effort : effort,
        isFarShort || isWide(part),
      );
    } else if (!this.hasLifted && part.race.role !== 'second') {
      this.hasLifted = true;
      equalWeights.lift();
    }
  }
}
