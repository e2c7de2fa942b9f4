// A yard in which only the times tell units apart: equal sizes, equal stacks, no pins, and all allowed anywhere.
import { range, sum } from '../../../core/arrays';
import { nestedPairCount } from '../../../core/intervals/crossings';
import type { Diagram } from '../../../core/intervals/diagram';
import { unitDiagram } from '../../../core/intervals/units';
import { TUNING } from '../../../search/tuning';
import { Loader } from '../loader';
import { append, type Pattern } from '../pattern';
import type { Plan, Yard } from '../yard';

/** For each stack, its units in loading order. */
export type Stacking = number[][];

export class Uniform {
  readonly units: Diagram;
  readonly typeOf: Int32Array;
  /** Each unit's penalty, over their geometric mean. */
  readonly worths: Float64Array;
  readonly meanPenalty: number;
  private readonly loader: Loader;
  private readonly ones: Int32Array;

  /** Undefined if the entropy prices would cost too much, or if other techniques suit better. */
  static of(yard: Pick<Yard, 'diagram' | 'counts' | 'penalties'>, height: number): Uniform | undefined {
    const { diagram, counts } = yard;
    const { leastTypes, unitsPerType, unitWork, entries } = TUNING.entropy;
    const copies = sum(counts) / diagram.size;
    if (diagram.size < leastTypes || copies > unitsPerType) return undefined;
    const size =
      nestedPairCount(diagram) * copies ** 2 * (height === Infinity ? 1 : height) + unitWork * diagram.size;
    return size <= entries ? new Uniform(yard, height, size) : undefined;
  }

  private constructor(
    private readonly yard: Pick<Yard, 'diagram' | 'counts' | 'penalties'>,
    readonly height: number,
    /** About the steps in one pass over all units. */
    readonly size: number,
  ) {
    const { diagram, counts, penalties } = yard;
    const units = unitDiagram({
      starts: new Float64Array(diagram.start),
      ends: new Float64Array(diagram.end),
      counts,
    });
    this.typeOf = units.ids;
    this.units = { ...units, ids: range(units.size) };
    const ofUnits = new Float64Array(units.ids).map((type) => penalties[type]);
    this.meanPenalty = Math.exp(sum(ofUnits.map(Math.log)) / units.size);
    this.worths = ofUnits.map((penalty) => penalty / this.meanPenalty);
    this.ones = new Int32Array(units.size).fill(1);
    this.loader = new Loader(this.units, new Float64Array(this.ones), Infinity);
  }

  /** The weight of the heaviest stack from these units. */
  weigh(among: Int32Array, weights: Float64Array): number {
    return this.loader.solve(among, weights, this.ones, this.height);
  }

  heaviest(among: Int32Array, weights: Float64Array): number[] {
    this.weigh(among, weights);
    return this.loader.pattern().types;
  }

  planOf(stacking: Stacking): Plan {
    return stacking.map((stack) => {
      const pattern: Pattern = { types: [], copies: [] };
      for (const unit of stack) append(pattern, this.typeOf[unit], 1);
      return pattern;
    });
  }

  /** The mean over each type's units. */
  byType(values: Float64Array): Float64Array {
    const { counts } = this.yard;
    const means = new Float64Array(counts.length);
    this.typeOf.forEach((type, unit) => (means[type] += values[unit] / counts[type]));
    return means;
  }
}

/** The height of every stack, if the yard is uniform. */
export function commonHeight({ sizes, capacities, pins, allowed }: Yard): number | undefined {
  const heights = capacities.map((capacity) => Math.floor(capacity / sizes[0]));
  const isUniform =
    sizes.every((size) => size === sizes[0]) &&
    heights.every((height) => height === heights[0]) &&
    pins.every(({ types }) => types.length === 0) &&
    allowed.every((stacks) => !stacks || stacks.size === pins.length);
  return isUniform && heights[0] > 0 ? heights[0] : undefined;
}
