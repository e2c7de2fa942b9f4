// CL, the classical formulation (section 5).
//
//   minimize the sum of y[c]            y[c]   column nC + c: color c is used
//   x[i,c] <= y[c]                      x[i,c] column iC + c: interval i has color c
//   x[i,c] + x[j,c] <= 1                for each crossing pair
//   sum over c of x[i,c] >= 1           C      the number of colors that First Fit needs
import { groupBy, largest } from '../core/arrays';
import { crossingPairCount, listCrossings } from '../core/intervals/crossings';
import type { Diagram } from '../core/intervals/diagram';
import { type ColoringModel, ModelBuilder, requireFits, type Symbolic } from './builder';

/** Gives each interval, in the caller's order, the first color that no crossing one has. */
function firstFitCount({ size, ids }: Diagram, pairs: Int32Array): number {
  const { items, offsets } = groupBy(pairs, size);
  const colors = new Int32Array(size).fill(size);
  const blockedFor = new Int32Array(size + 1).fill(-1);
  for (const i of groupBy(ids, largest(ids) + 1).items) {
    for (let at = offsets[i]; at < offsets[i + 1]; at++) blockedFor[colors[pairs[items[at] ^ 1]]] = i;
    for (colors[i] = 0; blockedFor[colors[i]] === i;) colors[i]++;
  }
  return largest(colors, -1) + 1;
}

export function clModel(diagram: Diagram, relax: boolean): ColoringModel & Symbolic {
  const n = diagram.size;
  const pairCount = crossingPairCount(diagram);
  // One crossing makes two colors, and so two rows of two nonzeros for each pair.
  requireFits('CL', 6 * pairCount);
  const pairs = listCrossings(diagram, pairCount);
  const colors = firstFitCount(diagram, pairs);
  const used = n * colors;

  const builder = new ModelBuilder('CL', {
    columns: used + colors,
    rows: (n + pairCount) * colors + n,
    nonzeros: (3 * n + 2 * pairCount) * colors,
  });
  builder.makeBinary(0, used + colors, relax);
  builder.model.costs.fill(1, used);
  for (let column = 0; column < used; column++) {
    builder.add(column, 1);
    builder.add(used + (column % colors), -1);
    builder.endRow(-Infinity, 0);
  }
  for (let color = 0; color < colors; color++) {
    for (let at = 0; at < pairs.length; at += 2) {
      builder.add(pairs[at] * colors + color, 1);
      builder.add(pairs[at + 1] * colors + color, 1);
      builder.endRow(-Infinity, 1);
    }
  }
  for (let i = 0; i < n; i++) {
    for (let color = 0; color < colors; color++) builder.add(i * colors + color, 1);
    builder.endRow(1, Infinity);
  }

  return {
    model: builder.finish(),
    columnNames: (numberOf) =>
      Array.from({ length: used + colors }, (_, column) => {
        const color = (column % colors) + 1;
        return column < used ? `x_${numberOf(Math.floor(column / colors))}_${color}` : `y_${color}`;
      }),
    decode: (values) =>
      diagram.ids.map((_, i) => values.subarray(i * colors, (i + 1) * colors).findIndex((x) => x > 0.5)),
  };
}
