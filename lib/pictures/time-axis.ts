import { invalidInput } from '../core/errors';
import { luxon } from '../formats/libraries';
import { multiples, roundStep, type Tick } from './ticks';

/** A zone's name, or a function that gives the minutes by which the clocks are ahead of UTC at a position. */
export type TimeZone = string | ((position: number) => number);

export interface TimeAxis {
  /** A date and time, a time of day, or hours that count on past 24. */
  kind: 'time' | 'clock' | 'duration';
  /** In minutes ahead of UTC. Without it, times are shown as UTC and no zone is named. */
  offsetAt?: (position: number) => number;
  /** For times of day, the name of each day from the first. */
  dayNames?: readonly (string | undefined)[];
}

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const STEPS = [
  ...[1, 5, 15, 30].map((seconds) => seconds * 1000),
  ...[1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * MINUTE),
];

export function timeAxis(
  kind: TimeAxis['kind'],
  timeZone?: TimeZone,
  dayNames?: TimeAxis['dayNames'],
): TimeAxis {
  if (typeof timeZone !== 'string') return { kind, dayNames, offsetAt: timeZone };
  const zone = luxon().Info.normalizeZone(timeZone);
  if (!zone.isValid)
    throw invalidInput(`timeZone ${JSON.stringify(timeZone)} is not a zone such as Europe/Berlin`);
  return { kind, dayNames, offsetAt: (position) => zone.offset(position) || 0 };
}

export function formatTime(axis: TimeAxis, position: number): string {
  const { date, clock } = shown(axis, position);
  return `${date} ${clock}`.trim();
}

/** The time of day alone, or the day alone where all of `positions` are midnights. */
export function briefTimes(axis: TimeAxis, positions: readonly number[]): (position: number) => string {
  if (axis.kind === 'time' && positions.every((position) => shown(axis, position).clock === '00:00')) {
    return (position) => new Date(local(axis, position)).toUTCString().slice(5, 11).replace(/^0/, '');
  }
  return (position) => shown(axis, position).clock;
}

/** The midnights between two times of day, or 0 if the second is the next time that the clock shows it. */
export function calendarDays(axis: TimeAxis, from: number, to: number): number {
  const [first, second] = [local(axis, from), local(axis, to)];
  const areDays = first % DAY === 0 && second % DAY === 0 && axis.kind === 'time';
  return second - first < DAY || areDays ? 0 : Math.floor(second / DAY) - Math.floor(first / DAY);
}

/** About `count` round times of the local clock. */
export function timeTicks(axis: TimeAxis, positions: readonly number[], count: number): Tick[] {
  const [first, last] = [positions[0], positions[positions.length - 1]];
  const roughStep = last / count - first / count;
  const step = STEPS.find((step) => step >= roughStep) ?? roundStep(Math.max(roughStep / DAY, 1)) * DAY;
  const offsets = new Set(positions.map((position) => offsetOf(axis, position)));
  const moments = [...offsets]
    .flatMap((offset) =>
      multiples(step, first + offset, last + offset, count)
        .map((moment) => moment - offset)
        .filter((position) => offsetOf(axis, position) === offset),
    )
    .sort((a, b) => a - b);
  return moments.map((position) => {
    const { date, clock } = shown(axis, position);
    if (step >= DAY && date) return { position, label: date };
    return { position, label: clock, detail: dayOf(axis, position) };
  });
}

/** Such as "Fri 2026-03-13 UTC+01:00". */
function dayOf(axis: TimeAxis, position: number): string {
  const moment = local(axis, position);
  const { date } = shown(axis, position);
  const days = axis.kind === 'clock' && !axis.dayNames ? Math.floor(moment / DAY) : 0;
  const weekday = axis.kind === 'time' && date ? new Date(moment).toUTCString().slice(0, 3) : '';
  const day = days > 0 ? `day +${days}` : `${weekday} ${date}`;
  return `${day} ${axis.offsetAt ? `UTC${formatOffset(offsetOf(axis, position))}` : ''}`.trim();
}

function formatOffset(offset: number): string {
  return offset ? (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16) : '';
}

function offsetOf({ offsetAt }: TimeAxis, position: number): number {
  return ((offsetAt?.(position) ?? 0) * MINUTE) % DAY || 0;
}

function local(axis: TimeAxis, position: number): number {
  return position + offsetOf(axis, position);
}

function shown(axis: TimeAxis, position: number): { date: string; clock: string } {
  const moment = new Date(local(axis, position));
  if (Number.isNaN(moment.getTime())) return { date: '', clock: String(position) };
  const [date, time] = moment.toISOString().split('T');
  const clock = time.replace(/(:00)?\.000Z$|Z$/, '');
  if (axis.kind === 'time') return { date, clock };
  if (axis.kind === 'clock') return { date: axis.dayNames?.[Math.floor(+moment / DAY)] ?? '', clock };
  if (+moment < DAY) return { date: '', clock };
  return { date: '', clock: Math.floor(+moment / HOUR) + clock.slice(2) };
}
