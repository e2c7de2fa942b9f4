// What ISD and FCP share (section 4): their columns, and the rows (5d).
//
//   l[j]     column j, free: the weight of j and of the heaviest set inside it
//   y[i,p]   a block of 2n columns for the root and for each interval with children: the price of point p
import { ROOT } from '../core/graph/heaviest-set';
import { type Arcs, forEachArc, hasChildren } from './arcs';
import { ModelBuilder, type Size } from './builder';

export class PriceColumns {
  readonly pointCount: number;
  /** Blocks other than the root's. */
  readonly parentCount: number;
  private readonly block: Int32Array;

  constructor(private readonly arcs: Arcs) {
    const n = arcs.diagram.size;
    this.pointCount = 2 * n;
    this.block = new Int32Array(n + 1);
    let count = 0;
    for (let i = 0; i < n; i++) if (hasChildren(arcs, i)) this.block[i + 1] = ++count;
    this.parentCount = count;
  }

  /** The columns y[parent, *], which are none for an interval without children. */
  of(parent: number): [from: number, to: number] {
    const from = this.arcs.diagram.size + this.block[parent + 1] * this.pointCount;
    return [from, parent === ROOT || hasChildren(this.arcs, parent) ? from + this.pointCount : from];
  }

  names(numberOf: (i: number) => number): string[] {
    const n = this.arcs.diagram.size;
    const names = Array.from({ length: n }, (_, j) => `l_${numberOf(j)}`);
    for (let i = ROOT; i < n; i++) {
      const [from, to] = this.of(i);
      for (let point = 1; point <= to - from; point++) names.push(`y_${numberOf(i)}_${point}`);
    }
    return names;
  }

  /** Begins a model with `extra` room, and writes: sum over p in j of y[i,p] >= l[j], for each arc (i, j). */
  begin(name: string, extra: Omit<Size, 'columns'>): ModelBuilder {
    const { child, diagram } = this.arcs;
    const { size, start, end } = diagram;
    const builder = new ModelBuilder(name, {
      columns: size + (this.parentCount + 1) * this.pointCount,
      rows: child.length + extra.rows,
      nonzeros: child.reduce((total, j) => total + end[j] - start[j] + 2, extra.nonzeros),
    });
    builder.model.columnLower.fill(-Infinity, 0, size);
    forEachArc(this.arcs, (_, parent, j) => {
      const [first] = this.of(parent);
      builder.add(j, -1);
      for (let point = start[j]; point <= end[j]; point++) builder.add(first + point, 1);
      builder.endRow(0, Infinity);
    });
    return builder;
  }
}
