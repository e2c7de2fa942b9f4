// A descent crawls along a direction in which a function is nearly flat. Where that is known, it gets
// a variable of its own, which moves all the others at once.
import { Descent, type Objective } from '../../../search/descent';
import { TUNING } from '../../../search/tuning';

/**
 * Moves `point` in place, and yields the value there at first and after each step. The curvature along `direction`
 * should be near 1.
 */
export function* descendAlong(
  objective: Objective,
  point: Float64Array,
  direction: Float64Array,
  stepsOf: (descent: Descent) => Iterable<void>,
): Generator<number, void> {
  const size = point.length;
  const settle = (widened: Float64Array): void => {
    for (let i = 0; i < size; i++) point[i] = widened[i] + widened[size] * direction[i];
  };
  const widenedObjective: Objective = (widened, gradient) => {
    settle(widened);
    const value = objective(point, gradient);
    gradient[size] = direction.reduce((slope, length, i) => slope + length * gradient[i], 0);
    return value;
  };
  const start = new Float64Array(size + 1);
  start.set(point);
  const descent = new Descent(widenedObjective, start, 1 / 4, TUNING.entropy.memory);
  yield descent.value;
  for (const _ of stepsOf(descent)) yield descent.value;
  // A step that failed has left the point elsewhere.
  settle(descent.point);
}
