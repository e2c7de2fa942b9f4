// True lower bounds on the restows that a state of the exact search still needs: the sum of what its stacks,
// its waiting units and the cargo to come add. They are whole numbers, in which one restow is `scale`.
import { reals } from '../../core/arrays';
import type { Pile } from './pile';
import type { PricedVoyage } from './prices';

export interface Estimate {
  readonly scale: number;
  /** A stack that may take more units at this call. */
  open(pile: Pile, call: number): number;
  /** A stack on arrival at this call. */
  arriving(pile: Pile, call: number): number;
  /** One unit that waits for a place at this call. */
  waiting(call: number, goal: number, isFresh: boolean): number;
  /** All units that start after this call. */
  later(call: number): number;
}

/** For voyages of any length. */
export const BY_BLOCKERS: Estimate = {
  scale: 1,
  open: (pile) => pile.blockers,
  arriving: (pile) => pile.blockers,
  waiting: () => 0,
  later: () => 0,
};

/** What the units must pay, less the most that each stack can still collect with what it holds. */
export class ByPrices implements Estimate {
  readonly scale: number;
  private readonly calls: number;
  private readonly height: number;
  private readonly paidAfter: Float64Array;

  constructor(private readonly priced: PricedVoyage) {
    const { calls, height, counts } = priced.matrix;
    [this.calls, this.height, this.scale] = [calls, height, priced.prices.scale];
    this.paidAfter = new Float64Array(calls);
    for (let at = counts.length - 1, paid = 0; at >= calls; at--) {
      paid += counts[at] * priced.fresh[at];
      this.paidAfter[Math.floor(at / calls) - 1] = paid;
    }
  }

  open(pile: Pile, call: number): number {
    if (pile.stamp !== call) pile.value = this.above(pile, call);
    pile.stamp = call;
    return pile.value;
  }

  arriving(pile: Pile, call: number): number {
    return (pile.outlook ?? this.lookAhead(pile))[2 * call];
  }

  waiting(call: number, goal: number, isFresh: boolean): number {
    return (isFresh ? this.priced.fresh : this.priced.onward)[call * this.calls + goal];
  }

  later(call: number): number {
    return this.paidAfter[call];
  }

  /** The best future in which the tiers above the pile are free from `call`, and its top stays aboard there. */
  private above(pile: Pile, call: number): number {
    const { priced } = this;
    const free = this.height - pile.height;
    if (!pile.below) return -priced.fill[priced.cell(call, pile.goal, free)];
    let least = Infinity;
    for (let end = call + 1; end <= pile.soonest; end++) {
      const cost = this.leaving(pile, end) - priced.fill[priced.cell(call, end, free)];
      if (cost < least) least = cost;
    }
    return least;
  }

  /** The best future in which the top unit comes off at `call`. */
  private leaving({ below, goal, apart }: Pile, call: number): number {
    const beneath = (below!.outlook ?? this.lookAhead(below!))[2 * call + Number(apart)];
    return call < goal ? beneath + this.scale + this.priced.onward[call * this.calls + goal] : beneath;
  }

  /** Two values for each call: on arrival, and if the top unit stays aboard. */
  private lookAhead(pile: Pile): Float64Array {
    const outlook = reals(2 * pile.soonest + 2);
    for (let call = 0; call <= pile.soonest; call++) {
      const stays = (outlook[2 * call + 1] = this.above(pile, call));
      outlook[2 * call] = pile.below ? Math.min(stays, this.leaving(pile, call)) : stays;
    }
    return (pile.outlook = outlook);
  }
}
