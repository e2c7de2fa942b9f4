import { rankEndpoints } from '../core/intervals/rank';
import type { Spans } from '../core/intervals/validate';
import type { Touching } from '../core/types';

/** What a result is checked against. Every check compares the caller's own coordinates. */
export class Instance {
  readonly size: number;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  private readonly touchingCrosses: boolean;

  /** `knownOrder` saves a sort, and is not trusted: a replay in the wrong order fails. */
  constructor(
    spans: Spans,
    touching: Touching | undefined,
    private knownOrder?: Int32Array,
  ) {
    this.size = spans.starts.length;
    this.starts = spans.starts;
    this.ends = spans.ends;
    this.touchingCrosses = touching === 'cross';
  }

  /** By start, the longer first. */
  get loadingOrder(): Int32Array {
    return (this.knownOrder ??= rankEndpoints(this).order);
  }

  /** Whether `a` has left by the time that `b` arrives. */
  leavesBefore(a: number, b: number): boolean {
    return this.touchingCrosses ? this.ends[a] < this.starts[b] : this.ends[a] <= this.starts[b];
  }

  /** Whether each holds exactly one end of the other. Intervals with a common start or end nest. */
  cross(a: number, b: number): boolean {
    if (this.starts[a] > this.starts[b]) return this.cross(b, a);
    return this.starts[a] < this.starts[b] && this.ends[a] < this.ends[b] && !this.leavesBefore(a, b);
  }

  isIndex(value: unknown): value is number {
    return isCount(value) && value < this.size;
  }

  isIndexList(list: unknown): list is number[] {
    // Unlike every(), findIndex() visits holes.
    return Array.isArray(list) && list.findIndex((item) => !this.isIndex(item)) < 0;
  }

  /** Loads and unloads one stack, and says what goes wrong first, if anything. */
  replay(loads: ArrayLike<number>, height: number = Infinity): string | undefined {
    const { starts, ends } = this;
    const stack: number[] = [];
    for (let at = 0; at < loads.length; at++) {
      const next = loads[at];
      if (at > 0 && starts[next] < starts[loads[at - 1]]) {
        return `${next} is loaded after ${loads[at - 1]}, but starts before it`;
      }
      while (stack.length > 0 && this.leavesBefore(stack[stack.length - 1], next)) stack.pop();
      if (stack.length > 0 && ends[stack[stack.length - 1]] < ends[next]) {
        const top = stack[stack.length - 1];
        return starts[top] < starts[next]
          ? `intervals ${top} and ${next} cross`
          : `${next} lies on ${top}, but leaves later`;
      }
      if (stack.push(next) > height) return `loading ${next} makes it higher than ${height}`;
    }
    return undefined;
  }
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
