import { invalidInput } from '../../core/errors';
import type { Table } from '../types';
import { byLoadingOrder, pileUp, type Stay } from './pile';
import type { WriteOptions } from './sheet';

/** Units of one item that lie together in one stack. */
export interface Placement {
  item: number;
  stack: number;
  /** The number of units below the lowest of them. */
  tier: number;
  units: number;
}

interface ItemStay extends Stay {
  item: number;
}

/** For stacks that list their units in loading order. */
export function placeUnits(table: Table, stacks: readonly number[][]): Placement[] {
  const stays = staysOf(table);
  const stayOf = (item: number): ItemStay => {
    if (stays[item]) return stays[item];
    throw invalidInput(`the result names item ${item}, but the table has ${stays.length}`);
  };
  return place(stacks.map((stack) => stack.map(stayOf)));
}

/** For a coloring, in which all the units of a row share its color. */
export function placeRows(table: Table, colors: readonly number[]): Placement[] {
  const classes: ItemStay[][] = [];
  for (const stay of staysOf(table)) (classes[colors[stay.item]] ??= []).push(stay);
  return place(
    classes.map((members) => members.sort(byLoadingOrder)),
    ({ item }) => table.intervals.counts?.[item] ?? 1,
  );
}

export function oneForEachUnit(placements: readonly Placement[]): Placement[] {
  return placements.flatMap((placement) =>
    Array.from({ length: placement.units }, (_, i) => ({ ...placement, tier: placement.tier + i, units: 1 })),
  );
}

/** Takes placements that come stack by stack. The sort is stable, so an item's own stay in that order. */
export function inOrder<T extends { item: number }>(placements: T[], { sort }: WriteOptions): T[] {
  return sort === 'stack' ? placements : placements.sort((a, b) => a.item - b.item);
}

function staysOf({ intervals: { starts, ends } }: Table): ItemStay[] {
  return Array.from(starts, (start, item) => ({ item, start, end: ends[item] }));
}

function place(stacks: readonly ItemStay[][], unitsOf?: (stay: ItemStay) => number): Placement[] {
  return stacks.flatMap((stays, stack) =>
    pileUp(stays, unitsOf).blocks.map(({ span, tier, units }) => ({ item: span.item, stack, tier, units })),
  );
}
