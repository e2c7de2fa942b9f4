import { largest } from '../core/arrays';
import { type Depot, readDepot } from '../core/fit/read';
import type { Calls } from '../core/restow/calls';
import type { Wording } from './wording';

/** A ship and its cargo: what a plan with restows is checked against. */
export interface Vessel {
  calls: Calls;
  counts: Int32Array;
  stacks: number;
  height: number;
  wording: Wording;
}

/** No plan can use more stacks or more tiers than there are units aboard at once. */
export function usable({ calls, counts, stacks, height }: Vessel): Pick<Vessel, 'stacks' | 'height'> {
  const fullest = largest(calls.loads(counts), 1);
  return { stacks: Math.min(stacks, fullest), height: Math.min(height, fullest) };
}

/** The same as a problem for `fit`, with calls for moments. Its penalty is a lower bound on the restows. */
export function asDepot(vessel: Vessel): Depot {
  const { calls, counts } = vessel;
  const { stacks, height } = usable(vessel);
  return readDepot({ starts: calls.starts, ends: calls.ends, counts }, { stacks, capacity: height });
}
