import type { Arcs } from './arcs';
import type { ModelBuilder, Size } from './builder';

/** One parent's rows M x <= capacity, which let its children overlap only as often as its capacity. */
export interface Chain {
  arcs: Arcs;
  /** The parent's part of `arcs.sweep`. */
  from: number;
  to: number;
  /** A constant plus the sum of some columns. */
  capacity: { constant: number; columns: ArrayLike<number> };
  /** Arc a is column `a + shift`. */
  shift: number;
}

/** One way to write a chain that has children. */
export interface RowForm {
  /** Adds to `size` what `write` will need. */
  count(size: Size, chain: Chain): void;
  write(builder: ModelBuilder, chain: Chain): void;
}

export function chainOf(arcs: Arcs, parent: number, capacity: Chain['capacity'], shift: number = 0): Chain {
  return { arcs, from: 2 * arcs.offsets[parent + 1], to: 2 * arcs.offsets[parent + 2], capacity, shift };
}

/** The children's maximal cliques, where a start is followed by an end, and the sum of their sizes. */
export function countCliques({ arcs: { sweep }, from, to }: Chain): { cliques: number; members: number } {
  let cliques = 0;
  let members = 0;
  let open = 0;
  for (let at = from; at + 1 < to; at++) {
    const isClique = (~sweep[at] & sweep[at + 1]) >>> 31;
    open += (sweep[at] >> 31) | 1;
    cliques += isClique;
    members += isClique * open;
  }
  return { cliques, members };
}

/** Moves the capacity's columns to the left side of the row that is being written. */
export function subtractCapacity(builder: ModelBuilder, { capacity: { columns } }: Chain): void {
  for (let i = 0; i < columns.length; i++) builder.add(columns[i], -1);
}
