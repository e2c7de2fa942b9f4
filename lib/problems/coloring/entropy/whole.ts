// The entropy prices of a whole part, and the three uses of them that are carried on from turn to turn.
import { evaluationWork } from '../../../core/graph/set-distribution';
import { TUNING } from '../../../search/tuning';
import { Lane, type Work } from '../../../search/turns';
import { coreSize, type Efforts } from '../efforts';
import type { ColoringRace, Part } from '../parts';
import { attempts, type Fitted } from './attempts';
import { Challenge, narrow } from './bound';
import { Covering } from './covering';
import { peel } from './peel';
import { Prices } from './prices';
import type { Scope } from './scope';

/** Each kind of graph divides the work in its own way. */
export type Kind = keyof typeof TUNING.kinds;

/** Whether the effort pays for them. */
export function arePricesDue(part: Part, scope: Scope, { cores, cover }: Efforts, kind: Kind): boolean {
  const { diagram, race, isFarOff } = part;
  const { firstSteps, boundWork, farTurns, coreShare } = TUNING.wholePrices;
  const isWaiting = kind === 'long' && !isFarOff;
  if (isWaiting && coreSize(diagram, race.lower, Math.max(cores, cover)) < coreShare * diagram.size)
    return false;
  const turns = isFarOff ? farTurns : TUNING.kinds[kind].turns;
  return firstSteps * evaluationWork(scope.diagram) <= turns * boundWork * cover * race.lower;
}

/** The prices that another thread has fitted to the same intervals. */
export function sharedPrices({ diagram: { ids } }: Scope, { hint }: ColoringRace): Fitted | undefined {
  return hint?.ids.length === ids.length && hint.ids.every((id, i) => id === ids[i]) ? hint : undefined;
}

export class WholePrices {
  private readonly prices: Prices;
  private readonly bounding = new Lane(this.raiseBound());
  private readonly covering: Covering;
  private readonly searching: Lane;
  private readonly peeling: Lane;
  /** The prices as they were when the bound last stopped rising with ease. */
  private steady: Fitted | undefined;
  /** How often the prices have failed to raise the latest bound. */
  private failures = 0;
  private challenge: Challenge | undefined;
  /** Whether the latest bound has yet to withstand its first steps. */
  private isRising = true;

  constructor(
    private readonly part: Part,
    scope: Scope,
    private readonly kind: Kind,
  ) {
    const covering = (this.covering = new Covering(part, scope.members, TUNING.kinds[kind].leastPrice));
    this.prices = new Prices(scope.diagram);
    this.searching = new Lane(
      attempts(
        part,
        scope,
        'cover search',
        covering.attempt.bind(covering),
        () => this.steady ?? sharedPrices(scope, part.race),
      ),
    );
    this.peeling = new Lane(attempts(part, scope, 'entropy peel', (...given) => peel(...given, part.race)));
  }

  /** Whether the prices stand for a fractional coloring within the bound, so that they cannot raise it. */
  private get areSpent(): boolean {
    return this.prices.cover <= this.part.race.lower;
  }

  /** Whether no other weights can either. */
  get allowsBound(): boolean {
    return this.areSpent && this.prices.diagram === this.part.diagram;
  }

  /** Whether they have had their first steps. */
  get isSteady(): boolean {
    return this.steady !== undefined;
  }

  /** Takes note of a fractional coloring that was found elsewhere. */
  learnCover(value: number): void {
    this.prices.cover = Math.min(this.prices.cover, value);
  }

  /** While the bound rises with ease, every other step would aim too low. So this has no budget. */
  letBoundRise(): void {
    this.bounding.hurry(() => this.isRising && this.part.isOpen());
  }

  takeTurn(efforts: Efforts): void {
    const { part } = this;
    const { lower } = part.race;
    const { boundWork, fewShare, mostSteps, slices, discouragement, settledFailures } = TUNING.wholePrices;
    const { coverWork, peelWork } = TUNING.kinds[this.kind];
    const isOpen = (): boolean => part.isOpen();
    const bounding = efforts.bound * Math.min(boundWork * lower, mostSteps * this.prices.stepWork);
    const share = efforts.cover * lower * (lower <= TUNING.exact.fewColors ? fewShare : 1);
    // Either may be about to end the search, so neither waits for the other's whole turn.
    for (let slice = 0; slice < slices; slice++) {
      const isBounding = bounding > 0 && !this.areSpent;
      const isHopeful = isBounding && !this.challenge?.isSettling;
      const doubts = this.failures + (isHopeful ? 0 : settledFailures);
      if (isBounding) {
        this.bounding.advance(bounding / (1 + discouragement * doubts) / slices, isOpen);
        this.letBoundRise();
      }
      this.searching.advance(((coverWork + (isHopeful ? 0 : boundWork)) * share) / slices, isOpen);
      if (this.covering.hasFailed) this.peeling.advance((peelWork * share) / slices, isOpen);
    }
  }

  private *raiseBound(): Work {
    const { prices } = this;
    const { race } = this.part;
    const { firstSteps, steps, growth, narrowShare } = TUNING.wholePrices;
    while (!this.steady || !this.areSpent) {
      const bound = race.lower;
      const challenge = (this.challenge = new Challenge(prices, race));
      [this.failures, this.isRising] = [0, true];
      if ((yield* challenge.decide(firstSteps)) === 'raised') continue;
      this.isRising = false;
      this.steady = { values: prices.values.slice(), colorCount: bound };
      race.share({ ...this.steady, ids: prices.diagram.ids });
      for (let length: number = steps; race.lower === bound && !this.areSpent; length *= growth) {
        if ((yield* challenge.decide(length)) !== 'open') break;
        if (!challenge.isSettling) yield* narrow(prices, narrowShare * length, race);
        this.failures++;
      }
    }
  }
}
