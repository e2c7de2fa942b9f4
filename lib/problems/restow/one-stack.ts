// The fewest restows in one stack, by a dynamic program. Its pieces do not cross, so with the calls as the corners of
// a polygon they are chords of one triangulation. Each triangle has a call under its long side, and restows
// there every unit that passes that call but does not span the side.
import { integers, reals } from '../../core/arrays';
import type { Stopper } from '../../solvers/stopper';
import { byLoadingOrder, type Piece, type Plan, type Trip, type Voyage } from './voyage';

/** At `first * calls + last`, the units that start by the one call and end no sooner than the other. */
function unitsSpanning({ calls, loads }: Voyage): Float64Array {
  const spanning = reals(calls * calls);
  for (let first = 0, row = 0; first < calls; first++, row += calls) {
    for (const { end, count } of loads[first]) spanning[row + end] = count;
    for (let last = calls - 2; last >= 0; last--) spanning[row + last] += spanning[row + last + 1];
    for (let last = 0; first > 0 && last < calls; last++)
      spanning[row + last] += spanning[row - calls + last];
  }
  return spanning;
}

/** At `first * calls + last`, the third call of the best triangle under that chord. */
function bestTriangles(voyage: Voyage, stopper: Stopper): Int32Array | undefined {
  const { calls } = voyage;
  const spanning = unitsSpanning(voyage);
  const passing = reals(calls);
  for (let call = 1; call < calls - 1; call++) passing[call] = spanning[(call - 1) * calls + call + 1];
  // The restows under each chord, kept both ways round so that the inner loop reads two rows.
  const restows = reals(calls * calls);
  const apexes = integers(calls * calls);
  for (let first = calls - 3; first >= 0; first--) {
    if (stopper.shouldStop()) return undefined;
    for (let last = first + 2; last < calls; last++) {
      const [left, right] = [first * calls, last * calls];
      let least = Infinity;
      for (let call = first + 1; call < last; call++) {
        const total = restows[left + call] + passing[call] + restows[right + call];
        if (total >= least) continue;
        least = total;
        apexes[left + last] = call;
      }
      restows[left + last] = restows[right + first] = least - spanning[left + last];
    }
  }
  return apexes;
}

/** Undefined if it is stopped. */
export function oneStackPlan(voyage: Voyage, stopper: Stopper): Plan | undefined {
  const { calls, loads } = voyage;
  const apexes = bestTriangles(voyage, stopper);
  if (!apexes) return undefined;
  const pieces: Piece[] = [];
  const carry = (trip: Trip, start: number, end: number): void => {
    if (end <= trip.start || start >= trip.end) return;
    if (start >= trip.start && end <= trip.end) {
      for (let unit = 0; unit < trip.count; unit++) pieces.push({ start, end, goal: trip.end });
      return;
    }
    const apex = apexes[start * calls + end];
    carry(trip, start, apex);
    carry(trip, apex, end);
  };
  for (const trip of loads.flat()) carry(trip, 0, calls - 1);
  return [pieces.sort(byLoadingOrder)];
}
