import { labelsOf } from '../formats/labels';
import type { Table } from '../formats/types';
import { DAY_MS } from '../formats/values/time-syntax';
import type { PictureOptions } from './scene';

const MINUTE = 60_000;
const HOURS_PAST_24 = /^\s*(2[5-9]|[3-9]\d|\d{3}):|^\s*24:(?!00)/;
const DAY_NAME = /^(.*?[^\s,]),? +\d\d?[:.h]?\d\d\b/;
/** A zone changes its offset twice a year. A file that changes it more often mixes zones. */
const SHORTEST_SEASON = 28 * DAY_MS;

/** The options that draw a table with its own names, and its times as they were written. */
export function pictureOptionsOf(table: Table): PictureOptions {
  return {
    labels: labelsOf(table),
    axis: axisOf(table),
    timeZone: zoneOf(table),
    dayNames: dayNamesOf(table),
  };
}

function axisOf({ kind, axis, rows, endColumn }: Table): PictureOptions['axis'] {
  if (kind !== 'clock') return axis;
  return rows.some((cells) => HOURS_PAST_24.test(cells[endColumn])) ? 'duration' : 'clock';
}

/** The weekdays or the like that stand before the times. A row's one day may be its start's, so starts go first. */
function dayNamesOf({ kind, axis, intervals }: Table): PictureOptions['dayNames'] {
  if (kind !== 'clock' || typeof axis !== 'function') return undefined;
  const names: string[] = [];
  for (const position of [...intervals.starts, ...intervals.ends]) {
    const day = Math.floor(position / DAY_MS);
    const name = DAY_NAME.exec(axis(position))?.[1];
    if (name && day >= 0 && name !== names[day - 1] && name !== names[day + 1]) names[day] ??= name;
  }
  return names.length > 0 ? names : undefined;
}

/** Each end keeps the offset that it was written with. A tick between two takes that of the one before it. */
function zoneOf({ intervals, offsets }: Table): PictureOptions['timeZone'] {
  if (!offsets || intervals.starts.length === 0) return undefined;
  const written = new Map<number, number>();
  for (const side of ['starts', 'ends'] as const) {
    intervals[side].forEach((position, item) => written.set(position, offsets[side][item] / MINUTE));
  }
  const changes = [...written]
    .sort(([a], [b]) => a - b)
    .filter(([, offset], i, all) => offset !== all[i - 1]?.[1]);
  const isMixed = changes.some(([at], i) => i > 1 && at - changes[i - 1][0] < SHORTEST_SEASON);
  const seasons = isMixed ? [] : changes;
  return (position) => written.get(position) ?? (seasons.findLast(([at]) => at <= position) ?? changes[0])[1];
}
