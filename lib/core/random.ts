/** A small seeded generator (Doty-Humphrey's sfc32), the same on every platform. */
export class Random {
  private readonly state = new Int32Array(4);

  /** Different streams of one seed are unrelated. */
  constructor(seed: number, stream: number = 0) {
    this.state.set([seed, Math.floor(seed / 2 ** 32), stream, 1]);
    for (let i = 0; i < 15; i++) this.bits();
  }

  private bits(): number {
    const state = this.state;
    const sum = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return sum;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  /** An integer from 0 to `count - 1`. */
  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  shuffle<T, List extends { length: number; [index: number]: T }>(list: List): List {
    for (let i = list.length - 1; i > 0; i--) {
      const other = this.below(i + 1);
      const held = list[i];
      list[i] = list[other];
      list[other] = held;
    }
    return list;
  }
}
