import { invalidInput } from '../errors';
import type { Calls } from './calls';

/** No restow helps a ship that is too small. `name` writes a moment. */
export function requireRoom(
  calls: Calls,
  counts: Int32Array,
  { stacks, height }: { stacks: number; height: number },
  name: (moment: number) => string,
): void {
  const loads = calls.loads(counts);
  const call = loads.findIndex((units) => units > stacks * height);
  if (call < 0) return;
  const ship =
    stacks === 1 ? `1 stack of height ${height} holds` : `${stacks} stacks of height ${height} hold`;
  throw invalidInput(
    `at ${name(calls.moments[call])}, ${loads[call]} units are aboard, but ${ship} ${stacks * height}; ` +
      'use fit to choose which to leave out',
  );
}
