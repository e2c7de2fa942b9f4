import type { OtherFields, Signal } from './helper-types';

/** A chord, with its two ends in either order, or a stay that ends after it starts. Other fields are ignored. */
export type Interval =
  readonly [number, number] | ({ start: number | Date; end: number | Date } & OtherFields);

/** A list of intervals, or two columns of equal length with each end after its start. */
export type Intervals =
  | readonly (Interval | readonly number[])[]
  | ({ starts: ArrayLike<number>; ends: ArrayLike<number> } & OtherFields);

/** An interval that stands for `count` equal units. The default count is 1. */
export type Item =
  | readonly [number, number]
  | ({ start: number | Date; end: number | Date; count?: number | undefined } & OtherFields);

export type Items =
  | readonly (Item | readonly number[])[]
  | ({
      starts: ArrayLike<number>;
      ends: ArrayLike<number>;
      counts?: ArrayLike<number> | undefined;
    } & OtherFields);

/** What it means when one interval ends exactly where another starts. */
export type Touching = 'disjoint' | 'cross';

export type Method = 'auto' | 'cg' | 'cl' | 'as';

export interface Progress {
  /** The technique that made the improvement. For display: the names may change. */
  phase: string;
  lowerBound: number;
  upperBound: number;
  elapsedMs: number;
}

export interface TouchingOptions {
  /** Default `'disjoint'`: unload, then load. */
  touching?: Touching | undefined;
}

export interface Options extends TouchingOptions {
  /** At the limit the best answer so far is returned. Default: none. */
  timeLimitMs?: number | undefined;
  /** Rejects the call with `signal.reason`. Async calls only. */
  signal?: Signal | undefined;
  /** Called at each improvement of either bound. If it throws, or its promise rejects, so does the call. */
  onProgress?: ((progress: Progress) => void) | undefined;
  /** With one thread, the same input and seed give the same result. Default 1. */
  seed?: number | undefined;
  /** Searches to run side by side. Async calls only. Default 1. */
  threads?: number | undefined;
  /** Default `'auto'`. The others solve that model of the paper on HiGHS. */
  method?: Method | undefined;
}

export interface ColorOptions extends Options {
  /** Adds `refutation` to a result whose proof is `'search'`, so that `verify` can check its bound. */
  refutation?: boolean | undefined;
}

export interface StowOptions extends Options {
  /** The most units that one stack may hold at once. */
  height: number;
  method?: 'auto' | 'cg' | undefined;
}

/** For `stow` with a capacity in place of a height. Only then is each item's `size` read. */
export interface StowCapacityOptions extends Options {
  /** The most that the sizes in one stack may add up to at once. */
  capacity: number;
  height?: undefined;
  method?: 'auto' | 'cg' | undefined;
}

/** What the solving call took. */
export interface VerifyOptions extends TouchingOptions {
  /** The most units that one stack may hold at once. */
  height?: number | undefined;
  /** The most that the sizes in one stack may add up to at once. */
  capacity?: number | undefined;
  /** The stacks that exist, or how many. */
  stacks?: number | readonly { name?: string | undefined; capacity?: number | undefined }[] | undefined;
}

/** Proves that at least ceil(total weight / maxWeight) colors or stacks are needed. */
export interface Certificate {
  /** One non-negative safe integer for each interval or item. The total is the sum of weight x count. */
  weights: number[];
  /** The weight of the heaviest single color class or stack. */
  maxWeight: number;
  /** Only with unequal sizes: they and the capacity were rounded down to multiples of this many thousandths. */
  grain?: number;
  /** Only with unequal sizes: the items are all present at once, and fill a stack at the best weight for their size. */
  poured?: true;
}

/** Proves that some of the intervals need more than `colorCount` colors. */
export interface Refutation {
  colorCount: number;
  /** Their indexes, in order of start. */
  intervals: number[];
  /** Some of them that all cross, and are given the first colors. */
  clique: number[];
  /** That their formula has no solution: the text of a proof in LRAT, packed with gzip, in base64. */
  lrat: string;
}

export interface Bounded {
  /** `'optimal'` exactly when `lowerBound` equals the count. */
  status: 'optimal' | 'feasible';
  lowerBound: number;
  certificate: Certificate;
  /** `'search'` when exhaustive search raised `lowerBound` past the certificate. */
  proof: 'certificate' | 'search';
}

export interface Coloring extends Bounded {
  colorCount: number;
  /** The color of each interval. Every color from 0 to `colorCount - 1` is used. */
  colors: number[];
  /** With the option `refutation`, if `proof` is `'search'`: the proof that fewer colors cannot do. */
  refutation?: Refutation;
}

export interface Stowage extends Bounded {
  stackCount: number;
  /** For each stack, item indexes in loading order, one entry for each unit. */
  stacks: number[][];
}

export interface WeightedSet {
  members: number[];
  weight: number;
}

export interface FractionalColoring {
  /** `'optimal'` when `value` and `lowerBound` agree to a relative 1e-6. */
  status: 'optimal' | 'feasible';
  /** The sum of the sets' weights. */
  value: number;
  /** The certificate's total weight divided by its `maxWeight`. */
  lowerBound: number;
  /** Crossing-free sets that cover each interval with weight 1 or more. */
  sets: WeightedSet[];
  certificate: Certificate;
}

/** The positions of two paired bases, counted from 0. */
export type BasePair = readonly [number, number];

export interface RnaLevels {
  /** `'optimal'` when both the number of levels and their sizes are proved the best. */
  status: 'optimal' | 'feasible';
  /** At least this many levels are needed. */
  lowerBound: number;
  levelCount: number;
  /** The number of pairs on each level. */
  levelSizes: number[];
  /** The level of each pair, from 0. Pairs on one level do not cross. */
  levels: number[];
}

/** The results of `color`, `stow` and `fractionalColor`. */
export type Result = Coloring | Stowage | FractionalColoring;

/** A plan from anywhere, with no claim about a bound. */
export type BarePlan =
  /** The stack of each item, by number or name. `null` leaves it out of the stacks that are given. */
  | { colors: readonly (number | string | null)[] }
  /** For each stack, item indexes in any order, one entry for each unit. */
  | { stacks: readonly (readonly number[])[]; leftOut?: readonly number[] | undefined };

export interface Verdict {
  valid: boolean;
  problems: string[];
  /** False when the result is invalid, claims no bound, or has one that rests on search with no refutation. */
  boundChecked: boolean;
  /** The result's fields that `verify` does not know, if it has any. */
  unchecked?: string[];
}

export interface PoolOptions {
  /** The most solver processes, and so the most calls that run at once. Default: the number of cores. */
  size?: number | undefined;
  /** Calls that may wait for a process. One more gets `QUEUE_FULL`. Default: no limit. */
  maxQueue?: number | undefined;
  /** The resident memory of each process, native memory included, in MiB. Default: no limit. */
  memoryLimitMb?: number | undefined;
}
