// The heaviest load of one stack when units have sizes: the paper's dynamic program, with a staircase in place
// of each value. One run answers for every capacity up to the one that it was given.
import { integers, reals } from '../../core/arrays';
import { crosses, type Diagram } from '../../core/intervals/diagram';
import { append, EMPTY, type Pattern, union } from './pattern';
import { FLAT, IMPOSSIBLE, type Staircase, Staircases } from './staircases';

export class Loader {
  readonly stairs: Staircases;
  private scanned = 0;
  private size = 0;
  private capacity = 0;
  private weights!: Float64Array;
  private available!: Int32Array;
  private whole: Staircase = FLAT;
  private base = EMPTY;
  /** For each type, its units in `base`. */
  private readonly forced: Int32Array;
  private readonly chosen: Int32Array;
  private readonly placeOf: Int32Array;

  // Indexed by place in the order of ends, among the chosen types.
  private readonly typeAt: Int32Array;
  /** How many end before this one starts, and how many start before it ends. */
  private readonly before: Int32Array;
  private readonly begun: Int32Array;
  /** The loads within this type's span, without its own units and with them. */
  private readonly inner: Int32Array;
  private readonly value: Int32Array;
  /** Loads side by side among the places before this one, in the current scan. */
  private readonly chain: Int32Array;
  private readonly chainWeight: Float64Array;
  private readonly isNeeded: Int32Array;
  /** By `before`: the first type to start among those met in run number `metIn`. */
  private readonly outermost: Int32Array;
  private readonly metIn: Float64Array;
  private run = 0;

  constructor(
    private readonly diagram: Diagram,
    private readonly sizes: Float64Array,
    mostSteps: number,
  ) {
    const table = (): Int32Array => integers(diagram.size + 1);
    this.stairs = new Staircases(mostSteps);
    [this.forced, this.chosen, this.placeOf, this.typeAt] = [table(), table(), table(), table()];
    [this.before, this.begun, this.inner, this.value] = [table(), table(), table(), table()];
    [this.chain, this.isNeeded, this.outermost] = [table(), table(), table()];
    [this.chainWeight, this.metIn] = [reals(diagram.size + 1), reals(diagram.size + 1)];
  }

  /** Inner-loop steps so far. */
  get work(): number {
    return this.scanned + this.stairs.work;
  }

  /** Counts work that the caller does around it. */
  spend(steps: number): void {
    this.scanned += steps;
  }

  /**
   * The most weight that can be added to `base`, from `types` in loading order with at most `available` of each.
   * It may fall short unless `stairs.exact`.
   */
  solve(
    types: ArrayLike<number>,
    weights: Float64Array,
    available: Int32Array,
    capacity: number,
    base: Pattern = EMPTY,
  ): number {
    const { stairs, typeAt, before, inner, value, forced } = this;
    this.weights = weights;
    this.available = available;
    this.capacity = capacity;
    this.choose(types, base);
    this.arrange();
    stairs.clear(this.roomOf(capacity));
    for (let place = 0, latest = -1; place < this.size; place++) {
      const type = typeAt[place];
      let loads = (inner[place] = latest > type ? this.scan(type, before[place], place) : FLAT);
      if (type > latest) latest = type;
      const mark = stairs.top;
      const size = this.roomOf(this.sizes[type]);
      if (forced[type] > 0) loads = stairs.improve(IMPOSSIBLE, FLAT, loads, forced[type] * size, 0);
      // Lots of 1, 2, 4, ... add up to any number of copies.
      for (let lot = 1, left = this.mostCopies(type); left > 0; left -= lot, lot = Math.min(2 * lot, left)) {
        loads = stairs.improve(loads, FLAT, loads, lot * size, lot * weights[type]);
      }
      value[place] = stairs.keepOnly(loads, mark);
    }
    this.whole = this.scan(-1, 0, this.size);
    return this.weightAt(capacity);
  }

  weightAt(capacity: number): number {
    return this.stairs.weightAt(this.whole, this.roomOf(capacity));
  }

  /** Without a limit nothing takes room, and every staircase has one step. */
  private roomOf(amount: number): number {
    return this.capacity === Infinity ? 0 : amount;
  }

  private mostCopies(type: number): number {
    if (!(this.weights[type] > 0) || this.sizes[type] > this.capacity) return 0;
    const available = this.available[type];
    return available > 1 && available * this.sizes[type] > this.capacity
      ? Math.floor(this.capacity / this.sizes[type])
      : available;
  }

  private choose(types: ArrayLike<number>, base: Pattern): void {
    const { chosen, forced, diagram } = this;
    for (const type of this.base.types) forced[type] = 0;
    for (let i = 0; i < base.types.length; i++) forced[base.types[i]] = base.copies[i];
    this.base = base;
    const all = base.types.length > 0 ? union(types, base.types) : types;
    let size = 0;
    for (let i = 0; i < all.length; i++) {
      const type = all[i];
      let fits = this.mostCopies(type) > 0;
      for (let at = 0; fits && at < base.types.length; at++) fits = !crosses(diagram, type, base.types[at]);
      if (fits || forced[type] > 0) chosen[size++] = type;
    }
    this.size = size;
    this.scanned += all.length * (8 + base.types.length);
  }

  private arrange(): void {
    const { chosen, typeAt, before, begun, placeOf, size } = this;
    const { start, end } = this.diagram;
    for (let i = size - 1; i >= 0; i--) {
      const type = chosen[i];
      let place = i;
      for (; place + 1 < size && end[typeAt[place + 1]] < end[type]; place++)
        typeAt[place] = typeAt[place + 1];
      typeAt[place] = type;
    }
    for (let place = 0; place < size; place++) placeOf[typeAt[place]] = place;
    for (let place = 0, i = 0; place < size; begun[place++] = i) {
      while (i < size && start[chosen[i]] < end[typeAt[place]]) before[placeOf[chosen[i++]]] = place;
    }
  }

  /** Loads side by side, of the types after `parent` that end at places `from` up to `to`. */
  private scan(parent: number, from: number, to: number): Staircase {
    const { stairs, typeAt, before, begun, value, chain, forced, isNeeded, outermost, metIn } = this;
    // A type's loads count among those of any type around it. So it can be passed over if that one has the
    // same neighbors on both sides, which holds for nearly all in a depot's night.
    for (let place = to - 1, run = 0, starts = -1; place >= from; place--) {
      const type = typeAt[place];
      isNeeded[place] = 0;
      if (type < parent) continue;
      if (begun[place] !== starts) {
        starts = begun[place];
        run = ++this.run;
      }
      const gone = before[place];
      if (metIn[gone] === run && outermost[gone] < type) {
        isNeeded[place] = forced[type];
      } else {
        metIn[gone] = run;
        outermost[gone] = type;
        isNeeded[place] = 1;
      }
    }
    const mark = stairs.top;
    let best = (chain[from] = FLAT);
    for (let place = from; place < to; chain[++place] = best) {
      if (isNeeded[place] === 0) continue;
      const without = forced[typeAt[place]] > 0 ? IMPOSSIBLE : best;
      best = best === FLAT ? value[place] : stairs.improve(without, chain[before[place]], value[place], 0, 0);
    }
    this.scanned += to - from;
    return stairs.keepOnly(best, mark);
  }

  /** The units that `solve` would add to `base`, at this capacity. */
  pattern(capacity: number = this.capacity): Pattern {
    const pattern: Pattern = { types: [], copies: [] };
    // Pairs of a place and the room left for it. Pushing from right to left pops them in loading order.
    const pending: number[] = [];
    this.pushChain(pending, -1, 0, this.size, this.roomOf(capacity));
    while (pending.length > 0) {
      let room = pending.pop()!;
      const place = pending.pop()!;
      const type = this.typeAt[place];
      const size = this.roomOf(this.sizes[type]);
      const copies = this.bestCopies(place, size, (room -= this.forced[type] * size));
      if (copies > 0) append(pattern, type, copies);
      if (this.inner[place] !== FLAT)
        this.pushChain(pending, type, this.before[place], place, room - copies * size);
    }
    return pattern;
  }

  private pushChain(pending: number[], parent: number, from: number, to: number, room: number): void {
    const { stairs, typeAt, before, value, forced, chainWeight, isNeeded } = this;
    let best = (chainWeight[from] = 0);
    for (let place = from; place < to; chainWeight[++place] = best) {
      const type = typeAt[place];
      isNeeded[place] = 0;
      if (type < parent) continue;
      const taken = chainWeight[before[place]] + stairs.weightAt(value[place], room);
      if (taken <= best && forced[type] === 0) continue;
      best = taken;
      isNeeded[place] = 1;
    }
    for (let place = to; place-- > from;) {
      if (isNeeded[place] === 0) continue;
      pending.push(place, room);
      place = before[place];
    }
    this.scanned += 2 * (to - from);
  }

  private bestCopies(place: number, size: number, room: number): number {
    const { steps } = this.stairs;
    const type = this.typeAt[place];
    const most = this.mostCopies(type);
    let chosen = 0;
    for (let at = this.inner[place], best = -Infinity; steps[at] <= room; at += 2) {
      const copies = most * size <= room - steps[at] ? most : Math.floor((room - steps[at]) / size);
      const weight = steps[at + 1] + copies * this.weights[type];
      if (weight <= best) continue;
      best = weight;
      chosen = copies;
    }
    return chosen;
  }
}
