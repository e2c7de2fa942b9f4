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

/** A step may be this much longer than the point is far from 0, by the root mean square. */
const REACH = 1;

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

function norm(vector: Float64Array): number {
  return Math.sqrt(dot(vector, vector) / vector.length);
}

function addTo(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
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
    const longest = Math.min(1, (REACH + norm(point)) / norm(direction));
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
    const direction = reals(this.gradient.length);
    direction.set(this.gradient);
    for (const lesson of this.lessons.toReversed()) {
      lesson.share = dot(lesson.move, direction) / lesson.curvature;
      addTo(direction, -lesson.share, lesson.change);
    }
    for (let i = 0; i < direction.length; i++) direction[i] *= this.scale;
    for (const { move, change, curvature, share } of this.lessons) {
      addTo(direction, share - dot(change, direction) / curvature, move);
    }
    return direction;
  }
}
