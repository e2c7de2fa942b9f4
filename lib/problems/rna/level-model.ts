// Column (stem, level) is 1 when the stem lies on that level. Each stem takes one level, each clique has at
// most one stem on a level, and the levels already settled keep their number of pairs, though not their stems.
import { largest, sum } from '../../core/arrays';
import { countCrossings } from '../../core/intervals/crossings';
import { ModelBuilder, requireFits } from '../../models/builder';
import type { Model } from '../../solvers/addon';
import { coveringCliques } from './cliques';
import type { Knot } from './knots';

const NAME = 'of RNA levels';

export class LevelModel {
  private readonly cliques: number[][];
  private readonly levelCount: number;

  constructor(
    private readonly knot: Knot,
    levelsAllowed: number,
  ) {
    const crossings = countCrossings(knot.stems);
    // A stem that crosses d others always has room on one of the first d + 1 levels.
    this.levelCount = Math.min(levelsAllowed, largest(crossings) + 1);
    requireFits(NAME, sum(crossings) * this.levelCount);
    this.cliques = coveringCliques(knot.stems);
  }

  /** Maximizes the pairs on the level that follows those whose sizes are `settled`. */
  build(settled: readonly number[]): Model {
    const { knot, cliques, levelCount } = this;
    const stemCount = knot.pairs.length;
    const columns = stemCount * levelCount;
    const builder = new ModelBuilder(NAME, {
      columns,
      rows: stemCount + cliques.length * levelCount + settled.length,
      nonzeros:
        columns + sum(cliques.map((clique) => clique.length)) * levelCount + stemCount * settled.length,
    });
    builder.makeBinary(0, columns);
    builder.model.maximize = true;

    knot.pairs.forEach((pairs, stem) => {
      builder.model.costs[this.column(stem, settled.length)] = pairs.length;
      for (let level = 0; level < levelCount; level++) builder.add(this.column(stem, level), 1);
      builder.endRow(1, 1);
    });
    for (const clique of cliques) {
      for (let level = 0; level < levelCount; level++) {
        for (const stem of clique) builder.add(this.column(stem, level), 1);
        builder.endRow(-Infinity, 1);
      }
    }
    settled.forEach((size, level) => {
      knot.pairs.forEach((pairs, stem) => builder.add(this.column(stem, level), pairs.length));
      builder.endRow(size, Infinity);
    });
    return builder.finish();
  }

  encode(levels: readonly number[]): Float64Array {
    const values = new Float64Array(levels.length * this.levelCount);
    levels.forEach((level, stem) => (values[this.column(stem, level)] = 1));
    return values;
  }

  decode(values: Float64Array): number[] {
    return this.knot.pairs.map((_, stem) =>
      values.subarray(this.column(stem, 0), this.column(stem + 1, 0)).findIndex((value) => value > 0.5),
    );
  }

  private column(stem: number, level: number): number {
    return stem * this.levelCount + level;
  }
}
