// The costlier steps that follow a stall of the search.
import { type Diagram, totalLength } from '../../core/intervals/diagram';
import { TUNING } from '../../search/tuning';
import type { Bundled } from './decisions/bundled';
import { bundlesOf } from './decisions/bundles';
import type { Diving } from './dive/diving';
import { type Duty, type Efforts, effortsOf } from './efforts';
import { isHuge, mostCrossedScope, type Scope, wholeScope } from './entropy/scope';
import { arePricesDue, type Kind, sharedPrices, WholePrices } from './entropy/whole';
import type { Part } from './parts';
import { decisions, dives } from './rare-steps';
import { explainStalls } from './stalls';
import type { Stall } from './tabu';

function isLongLine(diagram: Diagram): boolean {
  const { leastSize, openShare } = TUNING.diving;
  return diagram.size >= leastSize && totalLength(diagram) <= 2 * openShare * diagram.size ** 2;
}

function bundledOf(part: Part): Bundled | undefined {
  const bundles = bundlesOf(part.diagram).diagram;
  const isBundled = bundles.size <= TUNING.decisions.bundledShare * part.diagram.size;
  return isBundled ? new (decisions().Bundled)(part, bundles) : undefined;
}

export class AfterStalls {
  private readonly kind: Kind;
  private readonly isLong: boolean;
  /** Absent if the part is too large for prices on all of it. */
  private readonly wholeScope: Scope | undefined;
  /** Found when it is first asked for, as it takes a few sorts. */
  private mostCrossed: { scope: Scope | undefined } | undefined;
  private readonly bundled: Bundled | undefined;
  private diving: Diving | undefined;
  private prices: WholePrices | undefined;

  /** `isEven` says that equal weights nearly prove the bound. */
  constructor(
    private readonly part: Part,
    isEven: boolean,
  ) {
    const { diagram } = part;
    this.isLong = isLongLine(diagram);
    this.wholeScope = wholeScope(diagram);
    if (isEven) this.kind = 'even';
    else if (this.isLong) this.kind = 'long';
    else if (!this.wholeScope || isHuge(diagram)) this.kind = 'huge';
    else this.kind = diagram.size > TUNING.wholePrices.largeSize ? 'large' : 'usual';
    this.bundled = bundledOf(part);
  }

  private get scope(): Scope | undefined {
    if (this.kind !== 'huge') return this.wholeScope;
    // Where a huge graph is far off, its short intervals are hard too, and prices for the others are of no use.
    if (this.part.isFarOff) return undefined;
    return (this.mostCrossed ??= { scope: mostCrossedScope(this.part.diagram) }).scope;
  }

  private get isLarge(): boolean {
    return this.kind === 'large' || this.kind === 'huge';
  }

  private get duty(): Duty {
    const { role, lower } = this.part.race;
    if (role === 'alone' || !this.scope) return 'all';
    // Dives, the MIP of decisions and clause learning are each the better hope where they apply.
    if (this.kind === 'long' || this.bundled || lower <= TUNING.exact.fewColors)
      return role === 'first' ? 'all' : 'rest';
    // On a large graph, the first thread is still in its first tabu search when the second joins.
    return role === (this.isLarge ? 'second' : 'first') ? 'prices' : 'rest';
  }

  /** The quick steps get less once the whole part has prices or an LP. */
  effortsIn(turn: number): Efforts {
    const { duty, prices } = this;
    const efforts = effortsOf(turn, duty);
    const isPriced = duty === 'rest' ? prices !== undefined : prices?.isSteady;
    if (!isPriced && !this.bundled?.isRelaxed) return efforts;
    const { search, exchange } = TUNING.kinds[this.kind];
    return { ...efforts, search: search * efforts.search, exchange: exchange * efforts.exchange };
  }

  private arePricesWanted(scope: Scope, turn: number): boolean {
    const { part, kind, duty } = this;
    if (duty === 'prices' || (duty === 'rest' && sharedPrices(scope, part.race))) return true;
    // A large graph's prices come sooner from the teammate.
    return !(duty === 'rest' && this.isLarge) && arePricesDue(part, scope, this.effortsIn(turn), kind);
  }

  takeTurn(stalls: Stall[], turn: number): void {
    const { part, bundled, scope } = this;
    const arePricesNew = scope && !this.prices && this.arePricesWanted(scope, turn);
    if (arePricesNew) this.prices = new WholePrices(part, scope, this.kind);
    const whole = this.prices;
    const efforts = this.effortsIn(turn);

    // 8. The LP of a graph of bundles. Cores are then of use only to clause learning.
    bundled?.raiseBound(efforts.cores);
    if (bundled?.isRelaxed) whole?.learnCover(part.race.lower);

    // 15 goes ahead for as long as it raises the bound with ease.
    if (efforts.bound > 0) whole?.letBoundRise();

    // 9 to 13. Cores. They wait a turn for new prices, which most often settle the part sooner.
    const areCoresOfUse = !bundled?.isRelaxed || part.race.lower <= TUNING.exact.fewColors;
    if (part.isOpen() && areCoresOfUse && efforts.cores > 0 && !arePricesNew)
      explainStalls(part, stalls, efforts.cores, { whole, isDiving: this.diving !== undefined });

    // 14. On a long line, dives.
    if (this.isLong && part.isOpen())
      (this.diving ??= dives().Diving.of(part, efforts.dives))?.takeTurn(efforts.dives);

    // 15 to 17. The entropy prices of the whole part: a bound, the cover search and the peel.
    if (part.isOpen()) whole?.takeTurn(efforts);

    // 18. The MIP of a graph of bundles.
    if (part.isOpen()) bundled?.searchExactly(efforts.cores);
  }
}
