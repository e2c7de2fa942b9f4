// A dive misses intervals where the colors are short, and its first prices say which intervals make them so.
import { indexesOfLargest } from '../../../core/arrays';
import { type Diagram, fullestPosition, subdiagram, totalLength } from '../../../core/intervals/diagram';
import { Prices } from '../entropy/prices';

/** The interval that starts where those that are open have the highest prices in all. */
export function dearestPlace(diagram: Diagram, prices: Float64Array): number {
  return diagram.owner[fullestPosition(diagram, (i) => Math.max(prices[i], 0)).position];
}

/** So many intervals that are dear and near to `anchor`, with their prices. */
export function coreAround(diagram: Diagram, prices: Float64Array, anchor: number, size: number): Prices {
  const { start, end } = diagram;
  const meanLength = totalLength(diagram) / diagram.size;
  const middle = (start[anchor] + end[anchor]) / 2;
  const claims = prices.map((price, i) => {
    const distance = Math.max(start[i] - middle, middle - end[i], 0) / meanLength;
    return Math.max(price, 0.01) / (1 + distance ** 2);
  });
  const members = indexesOfLargest(claims, size);
  return new Prices(
    subdiagram(diagram, members),
    Float64Array.from(members, (i) => Math.max(prices[i], 0)),
  );
}
