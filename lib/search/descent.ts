// L-BFGS (Nocedal, 1980), for a smooth convex function.
import { reals } from '../core/arrays';

/** Returns the value at `point`, and writes the gradient there. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

interface Lesson {
  move: Float64Array;
  change: Float64Array;
  curvature: number;
  share: number;
}

/** The longest step, by the root mean square: so much, and this share of the point's distance from 0. */
const REACH = 1;
const REACH_SHARE = 0.1;

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

function norm(vector: Float64Array): number {
  return Math.sqrt(dot(vector, vector) / vector.length);
}

/** Adds a multiple of `source`, and returns the new dot product with `other`. Two sums, as each waits for its last term. */
function addAndDot(target: Float64Array, factor: number, source: Float64Array, other: Float64Array): number {
  const { length } = target;
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; (i | 1) < length; i = (i + 2) | 0) {
    even += (target[i] += factor * source[i]) * other[i];
    odd += (target[i | 1] += factor * source[i | 1]) * other[i | 1];
  }
  return even + odd + (i < length ? (target[i] += factor * source[i]) * other[i] : 0);
}

export class Descent {
  value: number;
  private readonly gradient: Float64Array;
  private readonly lessons: Lesson[] = [];

  /** `point` is moved in place. `scale` is a first guess of the inverse curvature. It keeps up to `memory` lessons. */
  constructor(
    private readonly objective: Objective,
    readonly point: Float64Array,
    private scale: number,
    private readonly memory: number = 8,
  ) {
    this.gradient = reals(point.length);
    this.value = objective(point, this.gradient);
  }

  /** It keeps its lessons. The objective may have changed a little. */
  moveTo(point: Float64Array): void {
    this.point.set(point);
    this.value = this.objective(this.point, this.gradient);
  }

  /** Returns whether the value fell. */
  step(): boolean {
    const { point, gradient, lessons } = this;
    const direction = this.uphill();
    const slope = dot(direction, gradient);
    const lesson =
      lessons.length === this.memory
        ? lessons.shift()!
        : { move: reals(point.length), change: reals(point.length), curvature: 0, share: 0 };
    const { move, change } = lesson;
    // Where the function is nearly linear, the model's step would be out of all proportion.
    const longest = Math.min(1, (REACH + REACH_SHARE * norm(point)) / norm(direction));
    for (let length = longest; length > 1e-4 * longest; length *= 0.3) {
      for (let i = 0; i < point.length; i++) move[i] = point[i] - length * direction[i];
      const value = this.objective(move, change);
      if (!(Number.isFinite(value + dot(change, change)) && value < this.value - 1e-4 * length * slope))
        continue;
      this.value = value;
      for (let i = 0; i < point.length; i++) {
        point[i] = move[i];
        move[i] = -length * direction[i];
        change[i] -= gradient[i];
        gradient[i] += change[i];
      }
      lesson.curvature = dot(move, change);
      if (lesson.curvature > 0) {
        this.scale = lesson.curvature / dot(change, change);
        lessons.push(lesson);
      }
      return true;
    }
    return false;
  }

  private uphill(): Float64Array {
    const { gradient, lessons } = this;
    const direction = reals(gradient.length);
    direction.set(gradient);
    let product = dot(direction, lessons.at(-1)?.move ?? gradient);
    for (let i = lessons.length - 1; i >= 0; i--) {
      const lesson = lessons[i];
      lesson.share = product / lesson.curvature;
      product = addAndDot(
        direction,
        -lesson.share,
        lesson.change,
        i > 0 ? lessons[i - 1].move : lesson.change,
      );
    }
    for (let i = 0; i < direction.length; i++) direction[i] *= this.scale;
    product *= this.scale;
    for (let i = 0; i < lessons.length; i++) {
      const { move, curvature, share } = lessons[i];
      product = addAndDot(
        direction,
        share - product / curvature,
        move,
        i + 1 < lessons.length ? lessons[i + 1].change : move,
      );
    }
    return direction;
  }
}
