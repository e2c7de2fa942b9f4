// A bound for the exhaustive search: what the stacks cannot hold at the fullest moment must be left out.
import { greatestCommonDivisor } from '../../core/fit/amounts';
import type { Places } from './places';
import { fullestTypes, type Yard } from './yard';

/** Returns the least penalty of the units in `left` that still have a stack. */
export function overflowOf(yard: Yard, places: Places, left: Int32Array): () => number {
  const { sizes, penalties, capacities } = yard;
  const there = fullestTypes(yard);
  const total = there.reduce((sum, type) => sum + left[type] * sizes[type], 0);
  if (!Number.isSafeInteger(total)) return () => 0;
  const lastArrival = there[there.length - 1];
  there.sort((a, b) => penalties[a] / sizes[a] - penalties[b] / sizes[b]);
  const unit = there.reduce((divisor, type) => greatestCommonDivisor(divisor, sizes[type]), 0);
  const waiting = there.slice();
  return () => {
    let [count, excess] = [0, 0];
    for (let i = 0; i < there.length; i++) {
      const type = there[i];
      if (left[type] === 0 || places.choices[type] === 0) continue;
      waiting[count++] = type;
      excess += left[type] * sizes[type];
    }
    for (let stack = 0; stack < capacities.length && excess > 0; stack++) {
      const room = Math.floor((capacities[stack] - places.loadAt(lastArrival, stack)) / unit) * unit;
      let wanted = 0;
      for (let i = 0; i < count && wanted < room; i++)
        if (places.isOpen(waiting[i], stack)) wanted += left[waiting[i]] * sizes[waiting[i]];
      excess -= Math.min(room, wanted);
      places.work += count >> 1;
    }
    // The cheapest for their size go first. Penalties are whole, so a part of one is rounded up, clear of any error.
    let penalty = 0;
    for (let i = 0; excess > 0; i++) {
      const type = waiting[i];
      penalty += Math.ceil(Math.min(left[type], excess / sizes[type]) * penalties[type] * (1 - 1e-12));
      excess -= left[type] * sizes[type];
    }
    return penalty;
  };
}
