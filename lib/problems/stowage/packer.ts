// The heaviest single stack of limited height: the paper's dynamic program, with one value for each height.
// Types with a common start share one scan, so a voyage costs O(ports^3 x height).
import { integers, reals } from '../../core/arrays';
import type { Pattern } from '../fit/pattern';
import type { Cargo } from './cargo';

export class Packer {
  /** Inner-loop steps so far. */
  work = 0;
  private size = 0;
  private readonly width: number;
  private weights!: Float64Array;
  private available!: Int32Array;

  // Indexed by place in the order of ends, among the chosen types.
  private readonly typeAt: Int32Array;
  /** How many chosen types end before this one starts. */
  private readonly before: Int32Array;
  /** At `place * width + h`: the heaviest load of height h or less that stands on this type's span. */
  private readonly value: Float64Array;
  /** The same for loads side by side, among the places before this one in the current scan. */
  private readonly chain: Float64Array;
  private readonly placeOf: Int32Array;

  /** `capacity` is the most types that one call will choose from. */
  constructor(
    private readonly cargo: Cargo,
    capacity: number = cargo.diagram.size,
  ) {
    this.width = cargo.height + 1;
    this.typeAt = integers(capacity);
    this.before = integers(capacity);
    this.value = reals(capacity * this.width);
    this.chain = reals((capacity + 1) * this.width);
    this.placeOf = integers(cargo.diagram.size);
  }

  /** The weight of the heaviest stack from `types`, which are in loading order, with at most `available` of each. */
  solve(types: ArrayLike<number>, weights: Float64Array, available: Int32Array): number {
    this.weights = weights;
    this.available = available;
    this.arrange(types);
    const { firstAtStart } = this.cargo;
    for (let i = types.length - 1; i >= 0; i--) {
      const type = types[i];
      const isOutermost = i === 0 || firstAtStart[types[i - 1]] !== firstAtStart[type];
      if (isOutermost) this.scanFromStart(firstAtStart[type], this.placeOf[type]);
    }
    return this.scanAtHeight(0, 0, this.size, this.width - 1);
  }

  private arrange(types: ArrayLike<number>): void {
    const { typeAt, before, placeOf } = this;
    const { start, end } = this.cargo.diagram;
    // Insertion from the right: each type moves past those that it contains or crosses, as the scans will.
    const size = (this.size = types.length);
    for (let i = size - 1; i >= 0; i--) {
      const type = types[i];
      let place = i;
      for (; place + 1 < size && end[typeAt[place + 1]] < end[type]; place++)
        typeAt[place] = typeAt[place + 1];
      typeAt[place] = type;
    }
    for (let place = 0; place < size; place++) placeOf[typeAt[place]] = place;
    for (let i = 0, ended = 0; i < size; i++) {
      while (end[typeAt[ended]] < start[types[i]]) ended++;
      before[placeOf[types[i]]] = ended;
    }
  }

  /** Fills `value` for the types that start with type `first`, of which the longest is at `lastPlace`. */
  private scanFromStart(first: number, lastPlace: number): void {
    const { typeAt, before, value, chain, width } = this;
    const { firstAtStart } = this.cargo;
    const from = before[lastPlace];
    for (let h = 0; h < width; h++) chain[from * width + h] = 0;
    for (let place = from; place <= lastPlace; place++) {
      const type = typeAt[place];
      const row = place * width;
      if (type < first) {
        for (let h = 0; h < width; h++) chain[row + width + h] = chain[row + h];
        continue;
      }
      if (firstAtStart[type] === first) this.putUnder(type, row);
      const earlier = before[place] * width;
      for (let h = 0; h < width; h++) {
        const taken = chain[earlier + h] + value[row + h];
        chain[row + width + h] = taken > chain[row + h] ? taken : chain[row + h];
      }
    }
    this.work += (lastPlace - from + 2) * width;
  }

  private putUnder(type: number, row: number): void {
    const { value, chain, width } = this;
    const weight = this.weights[type];
    for (let h = 0; h < width; h++) value[row + h] = chain[row + h];
    if (weight <= 0) return;
    // Lots of 1, 2, 4, ... add up to any number of copies.
    for (
      let lot = 1, left = Math.min(this.available[type], width - 1);
      left > 0;
      left -= lot, lot = Math.min(2 * lot, left)
    ) {
      for (let at = row + width - 1; at >= row + lot; at--) {
        const taken = value[at - lot] + lot * weight;
        if (taken > value[at]) value[at] = taken;
      }
    }
  }

  /** The heaviest chain at one height, among the types from `first` on that end at places `from` up to `to`. */
  private scanAtHeight(first: number, from: number, to: number, height: number): number {
    const { typeAt, before, value, chain, width } = this;
    let best = (chain[from] = 0);
    for (let place = from; place < to; place++) {
      if (typeAt[place] >= first) {
        const taken = chain[before[place]] + value[place * width + height];
        if (taken > best) best = taken;
      }
      chain[place + 1] = best;
    }
    return best;
  }

  /** The stack whose weight `solve` returned. */
  pattern(): Pattern {
    const { typeAt, before, chain, width } = this;
    const pattern: Pattern = { types: [], copies: [] };
    // Pairs of a place and the height left for it. Pushing from right to left pops them in loading order.
    const pending: number[] = [];
    const pushChain = (from: number, to: number, height: number): void => {
      for (let place = to; place > from;) {
        if (chain[place] === chain[--place]) continue;
        pending.push(place, height);
        place = before[place];
      }
    };
    this.scanAtHeight(0, 0, this.size, width - 1);
    pushChain(0, this.size, width - 1);
    while (pending.length > 0) {
      const height = pending.pop()!;
      const place = pending.pop()!;
      const type = typeAt[place];
      const copies = this.bestCopies(place, height);
      if (copies > 0) {
        pattern.types.push(type);
        pattern.copies.push(copies);
      }
      this.scanAtHeight(type, before[place], place, height - copies);
      pushChain(before[place], place, height - copies);
    }
    return pattern;
  }

  private bestCopies(place: number, height: number): number {
    const type = this.typeAt[place];
    const weight = this.weights[type];
    // Sums in another order differ in their last bits.
    const wanted = this.value[place * this.width + height] * (1 - 1e-12);
    let copies = weight > 0 ? Math.min(this.available[type], height) : 0;
    while (
      copies > 0 &&
      copies * weight + this.scanAtHeight(type, this.before[place], place, height - copies) < wanted
    ) {
      copies--;
    }
    return copies;
  }
}
