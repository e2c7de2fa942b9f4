// The entropy prices of a whole part, and the three uses of them that are carried on from turn to turn.
import { evaluationWork } from '../../../core/graph/set-distribution';
import { findCover } from '../../../search/cover/search';
import { TUNING } from '../../../search/tuning';
import { asLongAs, Lane, type Work } from '../../../search/turns';
import { coreSize, type Efforts } from '../efforts';
import type { Part } from '../parts';
import { Challenge, narrow } from './bound';
import { peel } from './peel';
import { fitPrices } from './peel-step';
import { Prices, pricesFit } from './prices';

/** `serial` counts the attempts from 1. */
type Attempt = (prices: Prices, colorCount: number, serial: number) => Work<Int32Array | undefined>;

interface Fitted {
  values: Float64Array;
  colorCount: number;
}

export class WholePrices {
  private readonly prices: Prices;
  private readonly bounding = new Lane(this.raiseBound());
  private readonly covering = new Lane(
    this.attempts(
      'cover search',
      (...given) => this.cover(...given),
      () => this.steady,
    ),
  );
  private readonly peeling = new Lane(
    this.attempts('entropy peel', (...given) => peel(...given, this.part.race)),
  );
  /** The prices as they were when the bound last stopped rising with ease. */
  private steady: Fitted | undefined;
  /** How often the prices have failed to raise the latest bound. */
  private failures = 0;
  private challenge: Challenge | undefined;

  /** Undefined until the effort pays for the prices. `isEven` says that no core is likely to help. */
  static of(part: Part, efforts: Efforts, isEven: boolean): WholePrices | undefined {
    const { diagram, colorCount, race } = part;
    const { firstSteps, boundWork, turns, wideTurns, coreShare, wideGap } = TUNING.wholePrices;
    const isGapWide = colorCount > race.lower + wideGap;
    const areCoresBetter =
      !isEven &&
      !isGapWide &&
      coreSize(diagram, race.lower, Math.max(efforts.cores, efforts.cover)) < coreShare * diagram.size;
    if (areCoresBetter || !pricesFit(diagram)) return undefined;
    const turnWork = boundWork * efforts.cover * race.lower;
    const isPaid = firstSteps * evaluationWork(diagram) <= (isGapWide ? wideTurns : turns) * turnWork;
    return isPaid ? new WholePrices(part, isEven) : undefined;
  }

  private constructor(
    private readonly part: Part,
    private readonly isEven: boolean,
  ) {
    this.prices = new Prices(part.diagram);
  }

  /** Whether the prices stand for a fractional coloring within the bound, so that no weights can raise it. */
  get allowsBound(): boolean {
    return this.prices.cover <= this.part.race.lower;
  }

  /** Whether they have had their first steps. They are then a better hope than the quick techniques. */
  get isSteady(): boolean {
    return this.steady !== undefined;
  }

  /** Takes note of a fractional coloring that was found elsewhere. */
  learnCover(value: number): void {
    this.prices.cover = Math.min(this.prices.cover, value);
  }

  takeTurn(efforts: Efforts): void {
    const { part } = this;
    const { lower } = part.race;
    const { boundWork, coverWork, peelWork, evenPeelWork, fewShare, mostSteps, slices } = TUNING.wholePrices;
    const { discouragement, settledFailures } = TUNING.wholePrices;
    const isOpen = (): boolean => part.isOpen();
    const bounding = efforts.bound * Math.min(boundWork * lower, mostSteps * this.prices.stepWork);
    const share = efforts.cover * lower * (lower <= TUNING.exact.fewColors ? fewShare : 1);
    // Either may be about to end the search, so neither waits for the other's whole turn.
    for (let slice = 0; slice < slices; slice++) {
      const isBounding = bounding > 0 && !(this.steady && this.allowsBound);
      const isHopeful = isBounding && !(this.steady && this.challenge?.isSettling);
      const doubts = this.failures + (isHopeful ? 0 : settledFailures);
      if (isBounding) this.bounding.advance(bounding / (1 + discouragement * doubts) / slices, isOpen);
      if (isBounding && !this.steady) continue;
      this.covering.advance(((coverWork + (isHopeful ? 0 : boundWork)) * share) / slices, isOpen);
      this.peeling.advance(((this.isEven ? evenPeelWork : peelWork) * share) / slices, isOpen);
    }
  }

  private *raiseBound(): Work {
    const { prices } = this;
    const { race } = this.part;
    const { firstSteps, steps, growth, narrowShare } = TUNING.wholePrices;
    while (!this.steady || !this.allowsBound) {
      const bound = race.lower;
      const challenge = (this.challenge = new Challenge(prices, race));
      this.failures = 0;
      if ((yield* challenge.decide(firstSteps)) === 'raised') continue;
      this.steady = { values: prices.values.slice(), colorCount: bound };
      for (let length: number = steps; race.lower === bound && !this.allowsBound; length *= growth) {
        if ((yield* challenge.decide(length)) !== 'open') break;
        if (!challenge.isSettling) yield* narrow(prices, narrowShare * length, race);
        this.failures++;
      }
    }
  }

  private cover({ diagram, values }: Prices, setCount: number, serial: number): ReturnType<Attempt> {
    const { part } = this;
    return findCover(
      { diagram, setCount, prices: values, colors: () => part.colors },
      { ...TUNING.cover.coloring, ...(serial % 2 === 0 && TUNING.cover.annealing) },
      serial,
      part.race.random,
    );
  }

  /** `head` gives prices to start from, if there are any. */
  private *attempts(phase: string, attempt: Attempt, head?: () => Fitted | undefined): Work {
    const { part } = this;
    const { race } = part;
    const { colorSteps, refitSteps } = TUNING.wholePrices;
    let [prices, fittedFor]: [Prices | undefined, number] = [undefined, 0];
    for (let serial = 1; ; serial++) {
      // The bound may be out of reach, so every other attempt aims at one color fewer than the best.
      const target = serial % 2 === 0 ? (race.lower + part.colorCount - 1) >> 1 : part.colorCount - 1;
      // Prices for too few colors have run off, and would take longer to come back than to be found anew.
      if (fittedFor < race.lower) prices = undefined;
      const given: Fitted | undefined = prices ? undefined : head?.();
      if (given?.colorCount === target)
        [prices, fittedFor] = [new Prices(part.diagram, given.values), target];
      const steps = target === fittedFor ? refitSteps : colorSteps;
      yield* fitPrices((prices ??= new Prices(part.diagram)), (fittedFor = target), steps);
      const colors = yield* asLongAs(
        () => target >= race.lower && target < part.colorCount,
        attempt(prices, target, serial),
      );
      if (colors) part.keep(phase, colors);
      yield 1;
    }
  }
}
