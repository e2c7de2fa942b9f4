import { integers } from '../arrays';

/** A set of small integers that finds the next member in a few steps: a bit set with summaries above it. */
export class PositionSet {
  private readonly levels: Int32Array[] = [];

  constructor(size: number) {
    do {
      size = (size >> 5) + 1;
      this.levels.push(integers(size + 1));
    } while (size > 1);
  }

  add(position: number): void {
    const { levels } = this;
    for (let depth = 0; depth < levels.length; depth++, position >>= 5)
      levels[depth][position >> 5] |= 1 << position;
  }

  delete(position: number): void {
    const { levels } = this;
    for (let depth = 0; depth < levels.length; depth++, position >>= 5)
      if ((levels[depth][position >> 5] &= ~(1 << position)) !== 0) return;
  }

  /** The least member that is `position` or more, or -1. */
  next(position: number): number {
    const { levels } = this;
    for (let depth = 0; depth < levels.length; depth++, position = (position >> 5) + 1) {
      const word = levels[depth][position >> 5] & (-1 << position);
      if (word === 0) continue;
      position = (position & ~31) | lowestBit(word);
      while (depth-- > 0) position = (position << 5) | lowestBit(levels[depth][position]);
      return position;
    }
    return -1;
  }
}

/** -1 if there is none. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
