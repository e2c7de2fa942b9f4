import { quote, type Reading } from '../reading';
import { COUNTS, DOUBTFUL_COUNTS, OTHER_MEASURES, VAGUE_COUNTS } from '../vocabulary/counts';
import { headerWords } from './header-words';
import { isZero, type Matrix, picked } from './matrix-cells';
import { amountIn, isTotalLabel } from './sums';

const MEASURES = [COUNTS, DOUBTFUL_COUNTS, OTHER_MEASURES, VAGUE_COUNTS];

/** Drops the rows and columns that hold sums or remarks. `isPort` says whether anything else shows a label to be a port. */
export function withoutSums(matrix: Matrix, isPort: (label: string) => boolean, reading: Reading): Matrix {
  const { origins, destinations, rows } = matrix;
  const amount = (i: number, j: number): number =>
    isZero(rows[i].cells[j]) ? 0 : amountIn(rows[i].cells[j]);
  const unlabelled = (labels: string[]): number[] =>
    [...labels.keys()].filter((k) => !isTotalLabel(labels[k]) || reading.options.route?.includes(labels[k]));
  let [keptRows, keptColumns] = [unlabelled(origins), unlabelled(destinations)];

  const holdsRemarks = (j: number): boolean =>
    !isPort(destinations[j]) &&
    keptRows.some((i) => Number.isNaN(amount(i, j))) &&
    !keptRows.some((i) => /^\W*\d/.test(rows[i].cells[j] ?? ''));
  keptColumns = keptColumns.filter((j) => !holdsRemarks(j));

  /** Sums stand first or last. `at` gives a line's amount at one of the places `across`. */
  const withoutSumLines = (
    lines: number[],
    labels: string[],
    across: number[],
    at: (line: number, place: number) => number,
    what: string,
  ): number[] => {
    for (const line of [lines.at(-1)!, lines[0]]) {
      if (lines.length < 3 || isPort(labels[line])) continue;
      const others = lines.filter((other) => other !== line);
      const pairs = across
        .map((place) => ({
          own: at(line, place),
          sum: others.reduce((sum, other) => sum + at(other, place), 0),
        }))
        .filter(({ own, sum }) => own !== 0 || sum !== 0);
      const equal = pairs.filter(({ own, sum }) => own === sum).length;
      if (pairs.length > 1 && equal === pairs.length)
        return withoutSumLines(others, labels, across, at, what);
      // Sums that are out of date, or that count TEU or tonnes.
      const isMultiple = pairs.every(
        ({ own, sum }) => own * pairs[0].sum === sum * pairs[0].own && own > sum,
      );
      const words = headerWords(labels[line]);
      const isMeasure =
        words.length > 0 && words.every((word) => word.length > 1 && MEASURES.some((set) => set.has(word)));
      const resembles =
        isMeasure ||
        (pairs.length === 1 && equal === 1) ||
        (pairs.length > 2 && pairs.every(({ sum }) => sum > 0) && (2 * equal > pairs.length || isMultiple));
      if (resembles && !reading.options.route) {
        throw reading.error(
          `the ${what} ${quote(labels[line])} looks like a sum, but not for certain: name it "Total", or if it is a port, list the ports with --route`,
          rows[what === 'row' ? line : 0],
        );
      }
    }
    return lines;
  };
  keptColumns = withoutSumLines(keptColumns, destinations, keptRows, (j, i) => amount(i, j), 'column');
  keptRows = withoutSumLines(keptRows, origins, keptColumns, amount, 'row');

  const dropped = [
    ...origins.filter((_, i) => !keptRows.includes(i)),
    ...destinations.filter((_, j) => !keptColumns.includes(j)),
  ];
  if (dropped.length > 0)
    reading.note(`skipped as sums or remarks: ${[...new Set(dropped)].map(quote).join(' and ')}`);
  return {
    origins: keptRows.map((i) => origins[i]),
    destinations: keptColumns.map((j) => destinations[j]),
    rows: keptRows.map((i) => picked(rows[i], keptColumns)),
  };
}
