import { multiples, roundStep, type Tick } from './ticks';
import { briefTimes, calendarDays, formatTime, type TimeAxis, timeTicks } from './time-axis';

export type SceneAxis = 'number' | TimeAxis | ((position: number) => string);

export function isTimed(axis: SceneAxis): axis is TimeAxis {
  return typeof axis === 'object';
}

export function formatPosition(axis: SceneAxis, position: number): string {
  if (typeof axis === 'function') return axis(position);
  return isTimed(axis) ? formatTime(axis, position) : String(position);
}

/** For the ends of a bar, where the axis gives the rest. */
export function briefPositions(axis: SceneAxis, positions: readonly number[]): (position: number) => string {
  return isTimed(axis) ? briefTimes(axis, positions) : (position) => formatPosition(axis, position);
}

/** What a time of day needs after it, when it is a day or more away. */
export function daysLater(axis: SceneAxis, from: number, to: number): string {
  const days = isTimed(axis) && axis.kind !== 'duration' ? calendarDays(axis, from, to) : 0;
  return days > 0 ? ` +${days}d` : '';
}

/** Candidates for an axis over `positions`, which are sorted and distinct. */
export function ticks(axis: SceneAxis, positions: readonly number[], count = 10): Tick[] {
  if (typeof axis === 'function') return positions.map((position) => ({ position, label: axis(position) }));
  if (positions.length === 0) return [];
  if (isTimed(axis)) return timeTicks(axis, positions, count);
  const [first, last] = [positions[0], positions[positions.length - 1]];
  const roughStep = last / count - first / count;
  const step = roundStep(positions.every(Number.isInteger) ? Math.max(roughStep, 1) : roughStep);
  return multiples(step, first, last, count).map((position) => ({
    position,
    label: String(Number(position.toPrecision(15))),
  }));
}
