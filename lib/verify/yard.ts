// The items and the limits that a plan is held against. Each field of an item is read only under an option
// that needs it, as in the solving calls.
import { THOUSAND } from '../core/fit/amounts';
import { type Depot, readDepot, readSizedItems, type SizedSpans } from '../core/fit/read';
import { readCapacity } from '../core/fit/stacks';
import { readIntervals, readItems } from '../core/intervals/validate';
import type { VerifyOptions } from '../core/types';
import { Instance } from './instance';
import type { Room } from './replay';

export interface Yard {
  instance: Instance;
  items: SizedSpans;
  /** Of any stack. */
  room: Room;
  /** With the option `stacks`. */
  depot?: Depot;
  /** Whether a stack's name or number says nothing, so that a plan may call them what it likes. */
  areAlike: boolean;
}

function readUnits(input: unknown, isCounted: boolean): SizedSpans {
  const spans = isCounted ? readItems(input) : readIntervals(input);
  const { length } = spans.starts;
  return { counts: new Int32Array(length).fill(1), ...spans, sizes: new Float64Array(length).fill(THOUSAND) };
}

/** `listsUnits` is for a plan that has an entry for each unit, and not one for each item. */
export function readYard(input: unknown, options: VerifyOptions, listsUnits: boolean): Yard {
  const { stacks, height, capacity, touching } = options;
  const depot = stacks === undefined ? undefined : readDepot(input, options);
  const items =
    depot ??
    (capacity === undefined ? readUnits(input, listsUnits || height !== undefined) : readSizedItems(input));
  return {
    instance: new Instance(items, touching),
    items,
    room: { height: height ?? Infinity, capacity: readCapacity('option capacity', capacity) },
    depot,
    areAlike: !Array.isArray(stacks) && !depot?.allowed.some(Boolean) && !depot?.pinned.some((at) => at >= 0),
  };
}
