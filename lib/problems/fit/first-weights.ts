import { largest } from '../../core/arrays';
import { TUNING } from '../../search/tuning';
import { loadsOf, type Yard } from './yard';

/**
 * Weights to steer by until an LP knows better: a type's size, over the peaks that it spans, the fuller ones
 * counting for much more. Each is from `least` to 1 times its penalty.
 */
export function firstWeights(yard: Yard, least: number = 0): Float64Array {
  const { diagram, sizes, penalties, counts } = yard;
  const loads = loadsOf(yard);
  const fullest = largest(loads);
  const upTo = new Float64Array(loads.length + 1);
  loads.forEach((load, at) => {
    const isPeak = load > (loads[at - 1] ?? 0) && load > loads[at + 1];
    upTo[at + 1] = upTo[at] + (isPeak ? (load / fullest) ** TUNING.patterns.legPower : 0);
  });
  const room = sizes.map((size, type) =>
    counts[type] > 0 ? size * (upTo[diagram.end[type]] - upTo[diagram.start[type]]) : 0,
  );
  const dearest = largest(room.map((taken, type) => taken / penalties[type])) || 1;
  return room.map((taken, type) => Math.min(penalties[type], taken / dearest + least * penalties[type]));
}
