// How a beam search judges a stack. Scores are in restows, and lower is better.
import { reals } from '../../core/arrays';
import type { Random } from '../../core/random';
import { TUNING } from '../../search/tuning';
import { calibrate } from './calibrate';
import { matrixOf, matrixWork } from './matrix';
import type { Meter } from './meter';
import { Odds } from './odds';
import type { Pile } from './pile';
import { unitCount, type Voyage } from './voyage';

export interface Guide {
  /** From now on, the stacks are at this call, and take only units bound for `farthest` or nearer. */
  enter(call: number, farthest: number): void;
  /** What the rest of this stack's voyage will cost. */
  score(pile: Pile): number;
  /** What a unit that has been taken off will cost, beyond that restow. */
  waiting(goal: number): number;
}

/**
 * For voyages of any size: the blockers, the more the longer they stay after their restow, and something for
 * the room that near units take from far ones.
 */
class PlainGuide implements Guide {
  private readonly weight: number;
  private readonly height: number;
  /** The mean legs of a trip, which is the scale for near and far. */
  private readonly legs: number;

  constructor({ loads, height }: Voyage, random: Random) {
    const { least, most } = TUNING.restow.plain;
    this.weight = least * (most / least) ** random.fraction();
    this.height = height;
    const trips = loads.flat();
    this.legs = trips.reduce((total, { start, end }) => total + end - start, 0) / trips.length;
  }

  enter(): void {}

  score(pile: Pile): number {
    if (!pile.below) return 0;
    if (pile.stamp < 0) {
      const { below, goal, soonest } = pile;
      const { weight, height, legs } = this;
      const share = (gap: number): number => gap / (gap + legs);
      const lost = share(below.soonest - soonest) * Math.sqrt((height - pile.height) / height);
      const blocks = goal > soonest ? 1 + weight * share(goal - soonest) : 0;
      pile.value = this.score(below) + blocks + weight * lost;
      pile.stamp = 0;
    }
    return pile.value;
  }

  waiting(): number {
    return TUNING.restow.plain.waiting * this.weight;
  }
}

/** By the weight, under fitted odds, of all the ways in which the stack's voyage can go on. */
class OddsGuide implements Guide {
  private call = 0;
  private stamp = 0;
  private readonly calls: number;
  private readonly height: number;

  constructor(
    private readonly odds: Odds,
    private readonly meter: Meter,
  ) {
    const { calls, height } = odds.matrix;
    [this.calls, this.height] = [calls, height];
  }

  enter(call: number, farthest: number): void {
    if (call !== this.call) this.odds.weighFrom(this.call, this.calls - 1);
    this.odds.weighFrom((this.call = call), farthest);
    this.stamp++;
    this.meter.work += ((this.calls - call) * this.height * (this.calls - call + this.height)) / 32;
  }

  score(pile: Pile): number {
    if (pile.stamp === this.stamp) return pile.value;
    pile.stamp = this.stamp;
    const weight = this.weighAbove(pile, this.call, this.call + 1);
    return (pile.value = -Math.log(weight + 1e-300) / this.odds.coldness);
  }

  waiting(goal: number): number {
    const { coldness, lift } = this.odds;
    return -Math.log(lift[this.call * this.calls + goal] + 1e-300) / coldness - 1;
  }

  /** The weight of all futures in which the tiers above the pile are free from `from`, and its top stays until `first` at least. */
  private weighAbove(pile: Pile, from: number, first: number): number {
    const { calls, height } = this;
    const { fill, lift } = this.odds;
    const { goal, soonest, below } = pile;
    const width = height + 1;
    const row = from * calls * width + height - pile.height;
    if (!below) return from === goal ? 1 : fill[row + goal * width];
    const outlook = below.outlook ?? this.lookAhead(below);
    let total = 0;
    for (let end = first; end <= soonest; end++) {
      const leaving = end === goal ? outlook[end] : outlook[end] * lift[end * calls + goal];
      total += end === from ? leaving : leaving * fill[row + end * width];
    }
    return total;
  }

  private lookAhead(pile: Pile): Float64Array {
    const outlook = reals(pile.soonest + 1);
    this.meter.work += 10 + (pile.soonest - this.call) ** 2 / 16;
    for (let call = this.call + 1; call <= pile.soonest; call++)
      outlook[call] = this.weighAbove(pile, call, call);
    return (pile.outlook = outlook);
  }
}

/** The odds where a beam of this width can pay for them. Chance makes each guide a little different. */
export function guideFor(voyage: Voyage, width: number, meter: Meter): Guide {
  const { coldness, steps, largest, perWidth, plainFirst, noise, usualStacks } = TUNING.restow.odds;
  const { random } = meter;
  // A few units are often settled in less time than one fit takes, so plain beams go first.
  const isEarly =
    unitCount(voyage) <= TUNING.restow.routing.units && meter.work < plainFirst * matrixWork(voyage);
  if (isEarly || matrixWork(voyage) > Math.min(largest, perWidth * width))
    return new PlainGuide(voyage, random);
  // A wider ship has more chances of a needless restow, and errors in the prices add up over its stacks.
  const breadth = Math.max(voyage.stacks / usualStacks, 1);
  const chosen = coldness[0] + (coldness[1] - coldness[0]) * random.fraction() + 2 * Math.log(breadth);
  const odds = new Odds(matrixOf(voyage));
  if (!calibrate(odds, chosen, steps * Math.min(breadth, 4), meter)) return new PlainGuide(voyage, random);
  const spread = (noise * random.fraction()) / breadth ** 2;
  odds.prices.forEach((price, at) => (odds.prices[at] = price + spread * (2 * random.fraction() - 1)));
  odds.weigh();
  return new OddsGuide(odds, meter);
}
