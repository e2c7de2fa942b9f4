import type { Axis } from '../formats/types';

export interface Tick {
  position: number;
  label: string;
  /** A second line: the date, where it changes. */
  detail?: string;
}

const TICKS = 10;
const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const TIME_STEPS = [
  ...[1, 5, 15, 30].map((seconds) => seconds * 1000),
  ...[1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * MINUTE),
];

export function formatPosition(axis: Axis, position: number): string {
  if (typeof axis === 'function') return axis(position);
  if (axis === 'number') return String(position);
  return dateAndClock(position).join(' ').trim();
}

/** Candidates for an axis over `positions`, which are sorted and distinct. */
export function ticks(axis: Axis, positions: readonly number[]): Tick[] {
  if (typeof axis === 'function') return positions.map((position) => ({ position, label: axis(position) }));
  if (positions.length === 0) return [];
  const first = positions[0];
  const last = positions[positions.length - 1];
  const roughStep = last / TICKS - first / TICKS;
  if (axis === 'time') return timeTicks(first, last, roughStep);
  const step = roundStep(positions.every(Number.isInteger) ? Math.max(roughStep, 1) : roughStep);
  return multiples(step, first, last).map((position) => ({
    position,
    label: String(Number(position.toPrecision(15))),
  }));
}

function timeTicks(first: number, last: number, roughStep: number): Tick[] {
  const step = TIME_STEPS.find((step) => step >= roughStep) ?? roundStep(Math.max(roughStep / DAY, 1)) * DAY;
  return multiples(step, first, last).map((position, index) => {
    const [date, clock] = dateAndClock(position);
    if (step >= DAY) return { position, label: date };
    return { position, label: clock, detail: index === 0 || position % DAY === 0 ? date : undefined };
  });
}

function dateAndClock(milliseconds: number): [string, string] {
  const moment = new Date(milliseconds);
  if (Number.isNaN(moment.getTime())) return [String(milliseconds), ''];
  const [date, clock] = moment.toISOString().split('T');
  return [date, clock.replace(/(:00)?\.000Z$|Z$/, '')];
}

/** The next of 1, 2, 5, 10, 20 and so on. */
function roundStep(atLeast: number): number {
  const power = 10 ** Math.floor(Math.log10(atLeast));
  return power * ([1, 2, 5].find((factor) => factor * power >= atLeast) ?? 10);
}

function multiples(step: number, first: number, last: number): number[] {
  const lowest = Math.ceil(first / step);
  return Array.from({ length: TICKS + 1 }, (_, i) => (lowest + i) * step).filter((value) => value <= last);
}
