// The coloring search with a height, for types of few units each. A move puts one unit aboard, and those in its
// way ashore. A unit gains weight while it waits, so the awkward ones learn to push the easy ones aside.
import { indexOfLeast, integers, pick, reals, sum } from '../../core/arrays';
import type { Random } from '../../core/random';
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import type { Stopper } from '../../solvers/stopper';
import { append } from '../fit/pattern';
import type { Cargo, Lot, Plan } from './cargo';
import { InTheWay } from './in-the-way';

class UnitSearch {
  moves = 0;
  readonly stacks: number[][] = [];
  private readonly typeOf: Int32Array;
  private readonly weights: Float64Array;
  private readonly inTheWay: InTheWay;
  /** The last few compete for the next move. */
  private readonly ashore: number[] = [];
  private readonly bannedStack: Int32Array;
  private readonly bannedUntil: Float64Array;

  constructor(
    { counts, diagram, height }: Cargo,
    plan: Plan,
    private readonly random: Random,
  ) {
    const size = sum(counts);
    const typeOf = (this.typeOf = integers(size));
    const next = integers(counts.length + 1);
    counts.forEach((count, type) => typeOf.fill(type, next[type], (next[type + 1] = next[type] + count)));
    for (const { types, copies, times } of plan) {
      const units = types.flatMap((type, i) => new Array<number>(copies[i]).fill(type));
      for (let time = 0; time < times; time++)
        this.stacks.push(units.flatMap((type) => (typeOf[next[type]] === type ? next[type]++ : [])));
    }
    this.weights = reals(size).fill(1);
    this.inTheWay = new InTheWay(
      pick(diagram.start, typeOf),
      pick(diagram.end, typeOf),
      this.weights,
      height,
    );
    this.bannedStack = integers(size);
    this.bannedUntil = reals(size);
  }

  get plan(): Plan {
    return this.stacks.flatMap((stack) => {
      const lot: Lot = { types: [], copies: [], times: 1 };
      for (const unit of stack) append(lot, this.typeOf[unit], 1);
      return stack.length > 0 ? lot : [];
    });
  }

  /** Goes on without the lightest stack. */
  dropStack(): void {
    const hefts = this.stacks.map((stack) => stack.reduce((heft, unit) => heft + this.weights[unit], 0));
    for (const unit of this.stacks.splice(indexOfLeast(hefts), 1)[0]) this.ashore.push(unit);
  }

  /** Returns whether everything got aboard before `moves` reached `limit`. */
  run(limit: number, stopper: Stopper): boolean {
    while (this.ashore.length > 0 && this.moves < limit && !stopper.shouldStop()) this.move();
    return this.ashore.length === 0;
  }

  private move(): void {
    const { ashore, stacks, weights, random, inTheWay } = this;
    const { active, tenure, tenureSpread, mostStacks } = TUNING.unitTabu;
    const first = Math.max(ashore.length - active, 0);
    const tried = Math.min(stacks.length, mostStacks);
    const offset = random.below(stacks.length);
    let best = Infinity;
    let ties = 0;
    let bestAt = -1;
    let bestStack = -1;
    for (let at = first; at < ashore.length; at++) {
      const unit = ashore[at];
      const banned = this.bannedUntil[unit] > this.moves ? this.bannedStack[unit] : -1;
      for (let step = 0; step < tried; step++) {
        const stack = offset - step + (step > offset ? stacks.length : 0);
        if (stack === banned) continue;
        const cost = inTheWay.weigh(unit, stacks[stack], best + weights[unit]) - weights[unit];
        if (cost > best) continue;
        ties = cost < best ? 1 : ties + 1;
        best = cost;
        if (ties > 1 && random.below(ties) > 0) continue;
        bestAt = at;
        bestStack = stack;
      }
    }
    this.moves++;
    for (let at = first; at < ashore.length && best >= 0; at++) weights[ashore[at]]++;
    if (bestAt < 0) return;
    for (const unit of inTheWay.replace(ashore.splice(bestAt, 1)[0], stacks[bestStack])) {
      ashore.push(unit);
      this.bannedStack[unit] = bestStack;
      this.bannedUntil[unit] = this.moves + tenure + random.below(tenureSpread);
    }
  }
}

/** Searches for one stack fewer, again and again, and starts afresh whenever another technique gets ahead. */
export function* unitTabu(cargo: Cargo, race: Race<Plan>): Technique {
  const { unitsPerType, movesPerPair, work, lowHeight, heightPower, leastPerUnit } = TUNING.unitTabu;
  const units = sum(cargo.counts);
  if (!cargo.heightBinds || units > unitsPerType * cargo.diagram.size) return;
  const moves = Math.min(movesPerPair * units ** 2, work / units);
  const patience = Math.max(moves * (lowHeight / cargo.height) ** heightPower, leastPerUnit * units);
  let search: UnitSearch | undefined;
  for (const effort of growingEffort()) {
    if (!search || search.stacks.length >= race.upper)
      search = new UnitSearch(cargo, race.answer!, race.random);
    const limit = search.moves + effort * moves;
    for (; search.run(Math.min(limit, search.moves + effort * patience), race); search.dropStack()) {
      if (search.stacks.length < race.upper) {
        const { plan } = search;
        race.offerAnswer('tabu search', plan, plan.length);
      }
      if (race.shouldStop()) return;
    }
    yield;
  }
}
