import type { CircleColoringError } from '../../core/errors';
import { quote, type Reading } from '../reading';
import { clean } from '../values/text';
import { type Column, describeColumns, flagValue, spareColumns } from './columns';
import type { Layout } from './layout';

/** One for the start, and one for the end. */
export type Both<T> = [T, T];
export const both = <T>(make: (side: 0 | 1) => T): Both<T> => [make(0), make(1)];

const SIDES = ['start', 'end'] as const;
/** Where a pair of columns may stand, from the start and from the end: after both, before both, outside or inside. */
const NEIGHBORS = [
  [1, 1],
  [-1, -1],
  [-1, 1],
  [1, -1],
];

/** The columns that have no role yet, from which the parts of the two ends are taken. */
export class SpareColumns {
  left: Column[];
  readonly ends: Both<Column>;

  constructor(
    private readonly layout: Layout,
    readonly reading: Reading,
  ) {
    const columns = describeColumns(layout.columns, layout.body);
    this.ends = [columns[layout.start], columns[layout.end]];
    this.left = spareColumns(layout, reading);
  }

  /** A column for each end that passes the test: by a header that names the end, or else by standing next to it. */
  takeForEnds(test: (column: Column, side: 0 | 1) => boolean): Both<Column | undefined> {
    let found = both((side) =>
      this.namedFor(
        side,
        this.left.filter((column) => column.side === SIDES[side] && test(column, side)),
      ),
    );
    for (const steps of NEIGHBORS) {
      if (found.some(Boolean)) break;
      const [a, b] = both((side) =>
        this.left.find(
          (column) =>
            column.index === this.ends[side].index + steps[side] && !column.side && test(column, side),
        ),
      );
      if (a && b && a !== b && a.kind === b.kind && ((a.isPlain && b.isPlain) || a.name === b.name))
        found = [a, b];
    }
    return both((side) => this.take(found[side]));
  }

  take(column: Column | undefined): Column | undefined {
    this.left = this.left.filter((other) => other !== column);
    return column;
  }

  textsOf({ index }: Column): string[] {
    return this.layout.body.map(({ cells }) => clean(cells[index]));
  }

  /** Whether the column differs between rows that are the same in all of `others`. */
  varies(column: Column, others: Column[] = []): boolean {
    const seen = new Map<string, string>();
    return this.layout.body.some(({ cells }) => {
      const [text, key] = [
        clean(cells[column.index]),
        others.map(({ index }) => clean(cells[index])).join('\n'),
      ];
      if (text !== '' && !seen.has(key)) seen.set(key, text);
      return text !== '' && text !== seen.get(key);
    });
  }

  error(column: Column, problem: string): CircleColoringError {
    const { columns, headers, body } = this.layout;
    const advice = `If it plays no part, give --ignore-column ${flagValue(column, columns)}`;
    return this.reading.error(`${quote(column.name)} ${problem}. ${advice}`, {
      line: (headers[0] ?? body[0]).line,
      column: column.name,
    });
  }

  /** "Planned arrival date" is nearer to "Planned arrival" than "Actual arrival date" is. */
  private namedFor(side: 0 | 1, columns: Column[]): Column | undefined {
    const distance = ({ words }: Column): number =>
      words.filter((word) => !this.ends[side].words.includes(word)).length;
    const [best, next] = columns.sort((a, b) => distance(a) - distance(b));
    if (next && distance(next) === distance(best) && next.kind === best.kind && this.varies(next, [best])) {
      throw this.error(next, `or ${quote(best.name)} may belong to ${quote(this.ends[side].name)}`);
    }
    return best;
  }
}
