// The exact model for low stacks: CG_H over types, where whole-number flows count stacks.
// Its size ignores the counts.
//
// A network is a line of nodes, one for each end. A unit of flow walks it from the left, by idle steps or
// by an arc that places a unit of some type, and is the chain of children of one parent. The floor has one
// network. Each level has one for every start, shared by the parents with that start: each takes its flow
// out at its own end.
import { groupBy, indexesWhere } from '../../core/arrays';
import { inOrderOfEnd } from '../../core/intervals/diagram';
import { ModelBuilder } from '../../models/builder';
import type { Model } from '../../solvers/addon';
import type { Cargo, Lot, Plan, PlanModel } from './cargo';

interface Arc {
  column: number;
  /** -1 for an idle step. */
  type: number;
  from?: Node;
}

interface Node {
  row: number;
  arcsIn: Arc[];
}

class LevelFlow {
  private readonly entries: { rows: number[]; columns: number[]; values: number[] } = {
    rows: [],
    columns: [],
    values: [],
  };
  /** Column 0 is the number of stacks. */
  private readonly integer: number[] = [1];
  /** The first rows are the types' demands. */
  private rowCount: number;
  /** At `[level][type]`, the node where a unit at that level takes the chain that stands on it. */
  private readonly exits: Node[][] = [];
  private readonly floorExit: Node;

  constructor(private readonly cargo: Cargo) {
    const { diagram, firstAtStart, height } = cargo;
    this.rowCount = diagram.size;
    const byEnd = inOrderOfEnd(diagram);
    for (let level = height - 1; level >= 1; level--) {
      const exits: Node[] = (this.exits[level] = []);
      for (const first of indexesWhere(diagram.size, (type) => firstAtStart[type] === type)) {
        const inside = byEnd.filter((type) => type >= first && diagram.end[type] <= diagram.end[first]);
        const nodes = this.addNetwork(inside, level + 1);
        inside.forEach((type, i) => firstAtStart[type] === first && (exits[type] = nodes[i]));
      }
    }
    this.floorExit = this.addNetwork(byEnd, 1).at(-1)!;
    this.put(this.floorExit.row, 0, -1);
  }

  private put(row: number, column: number, value: number): void {
    this.entries.rows.push(row);
    this.entries.columns.push(column);
    this.entries.values.push(value);
  }

  private addArc(from: Node | undefined, to: Node, type: number): number {
    const column = this.integer.push(Number(type >= 0)) - 1;
    if (from) this.put(from.row, column, -1);
    this.put(to.row, column, 1);
    to.arcsIn.push({ column, type, from });
    return column;
  }

  /** `types` are in order of end, and will stand at `level`. Returns the node at the end of each. */
  private addNetwork(types: Int32Array, level: number): Node[] {
    const { diagram, firstAtEnd } = this.cargo;
    const nodes: Node[] = [];
    types.forEach((type, i) => {
      const previous: Node | undefined = nodes[i - 1];
      const sharesEnd = i > 0 && firstAtEnd[types[i - 1]] === firstAtEnd[type];
      const node = (nodes[i] = sharesEnd ? previous : { row: this.rowCount++, arcsIn: [] });
      if (!sharesEnd) this.addArc(previous, node, -1);
      const from = nodes[types.findLastIndex((other) => diagram.end[other] < diagram.start[type])];
      const column = this.addArc(from, node, type);
      this.put(type, column, 1);
      if (level < this.cargo.height) this.put(this.exits[level][type].row, column, -1);
    });
    return nodes;
  }

  build(least: number, most: number): Model {
    const { rows, columns, values } = this.entries;
    const builder = new ModelBuilder('CG_H', {
      columns: this.integer.length,
      rows: this.rowCount,
      nonzeros: rows.length,
    });
    const { items, offsets } = groupBy(new Int32Array(rows), this.rowCount);
    for (let row = 0; row < this.rowCount; row++) {
      for (const at of items.subarray(offsets[row], offsets[row + 1])) builder.add(columns[at], values[at]);
      builder.endRow(this.cargo.counts[row] ?? 0, this.cargo.counts[row] ?? 0);
    }
    const model = builder.finish();
    model.integer.set(this.integer);
    [model.costs[0], model.columnLower[0], model.columnUpper[0]] = [1, least, most];
    return model;
  }

  decode(values: Float64Array): Plan {
    const flow = values.map(Math.round);
    // Walks one unit of flow back from a node, and loads what it meets in order.
    const load = (lot: Lot, exit: Node | undefined, level: number): Lot => {
      const chain: number[] = [];
      for (let node = exit; node;) {
        const arc: Arc = node.arcsIn.find(({ column }) => flow[column] > 0)!;
        flow[arc.column]--;
        if (arc.type >= 0) chain.unshift(arc.type);
        node = arc.from;
      }
      for (const type of chain) {
        if (lot.types.at(-1) === type) {
          lot.copies[lot.copies.length - 1]++;
        } else {
          lot.types.push(type);
          lot.copies.push(1);
        }
        load(lot, this.exits[level]?.[type], level + 1);
      }
      return lot;
    };
    const plan = Array.from({ length: flow[0] }, () =>
      load({ types: [], copies: [], times: 1 }, this.floorExit, 1),
    );
    return plan.filter(({ types }) => types.length > 0);
  }
}

export function levelFlowSize({ diagram, firstAtStart, height }: Cargo): number {
  return indexesWhere(diagram.size, (type) => firstAtStart[type] === type).length * diagram.size * height;
}

export function levelFlowModel(cargo: Cargo, least: number, most: number): PlanModel {
  const flow = new LevelFlow(cargo);
  return { model: flow.build(least, most), decode: (values) => flow.decode(values) };
}
