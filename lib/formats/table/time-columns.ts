// A start or an end may be spread over columns: a day, a clock time, minutes, and days to add.

import type { Reading } from '../reading';
import { areBareClocks, bareForm } from '../values/bare-clocks';
import { dayOffset } from '../values/days';
import { NIGHT_DATES } from '../vocabulary/ends';
import {
  holdsDayMarks,
  mayHoldClocks,
  holdsDayNumbers,
  holdsDays,
  isTimeNamed,
  namedAsTimes,
} from './column-roles';
import type { Column } from './columns';
import type { EndParts, Layout } from './layout';
import { refuseMixedScales, refuseUnusedPeriods } from './scales';
import { both, type Both, SpareColumns } from './spare-columns';
import {
  refuseDaysBesideNumbers,
  refuseUnusedClocks,
  refuseUnusedDays,
  refuseUnusedShifts,
} from './unused-times';

type Parts = Both<{ [Part in keyof EndParts]?: Column }>;

/** Finds the columns that belong to the ends. Where an end names a day, its clock time takes its place in the layout. */
export function withTimeColumns(layout: Layout, reading: Reading): Layout {
  if (layout.body.length === 0 || layout.isMatrix || reading.options.route) return layout;
  const spare = new SpareColumns(layout, reading);
  refuseMixedScales(spare, (layout.headers[0] ?? layout.body[0]).line);
  if (layout.columns.length === 2) return layout;
  const { ends } = spare;
  const parts: Parts = [{}, {}];

  const isPlainNumber = (end: Column): boolean => end.kind === 'number' && !isTimeNamed(end);
  const clocks = spare.takeForEnds((column, side) =>
    holdsDays(ends[side])
      ? mayHoldClocks(column)
      : isPlainNumber(ends[side]) && column.kind === 'clock' && column.isPlain,
  );
  clocks.forEach((clock, side) => clock && ([parts[side].day, ends[side]] = [ends[side], clock]));
  if (ends.some(holdsDays)) refuseUnusedClocks(spare);
  refuseUnusedShifts(spare);
  const minutes = spare.takeForEnds(({ part }, side) => part === 'minute' && ends[side].part === 'hour');
  minutes.forEach((minute, side) => (parts[side].minute = minute));

  if (clocks.some(Boolean) || areClocks(spare)) addDays(parts, spare);
  else if (ends.every(({ kind }) => kind === 'number') && !layout.chords) refuseDaysBesideNumbers(spare);
  if (!layout.chords && parts.every(({ day }) => !day)) refuseUnusedPeriods(spare);
  const indexes = both((side) => ({
    day: parts[side].day?.index,
    offset: parts[side].offset?.index,
    minute: parts[side].minute?.index,
  }));
  return { ...layout, start: ends[0].index, end: ends[1].index, parts: indexes };
}

function areClocks(spare: SpareColumns): boolean {
  const { ends, left, reading } = spare;
  if (ends.some(({ kind }) => kind === 'clock')) return true;
  if (ends.some(holdsDays) || !bareForm(ends.flatMap(({ sample }) => sample))) return false;
  const texts = ends.flatMap((end) => spare.textsOf(end));
  const areHours = ends.every(({ part }) => part === 'hour') || reading.options.dayStarts !== undefined;
  const haveDays = ends.every(isTimeNamed) && left.some((column) => column.side && holdsDays(column));
  return (
    areBareClocks(texts, namedAsTimes(ends)) || ((areHours || haveDays) && bareForm(texts) !== undefined)
  );
}

function addDays(parts: Parts, spare: SpareColumns): void {
  const lacksDay = (side: 0 | 1): boolean =>
    !parts[side].day && !['moment', 'date'].includes(spare.ends[side].kind);
  // Days to add count from 0, or are left empty for 0. Without that, a column numbers the days of the plan.
  const isOffset = (column: Column): boolean =>
    column.part === 'offset' ||
    (holdsDayNumbers(column) &&
      (spare.textsOf(column)[0] === '' ||
        column.sample.some((text) => dayOffset(text) === 0 || text.includes('+'))));

  if (spare.left.some((column) => column.side && isOffset(column))) {
    const offsets = spare.takeForEnds(
      (column) => !!column.side && (isOffset(column) || holdsDayNumbers(column)),
    );
    offsets.forEach((offset, side) => (parts[side].offset = offset));
  }
  const isDate = ({ kind, part }: Column): boolean =>
    kind === 'date' || (kind === 'moment' && part === 'date');
  for (const test of [isDate, holdsDayNumbers, holdsDays]) {
    spare
      .takeForEnds((column, side) => lacksDay(side) && test(column))
      .forEach((day, side) => (parts[side].day ??= day));
  }
  // Marks belong to the time that they follow, and else to the end, unless the header gives them to the whole row.
  const marks = spare.left.filter(
    (column) => holdsDayMarks(column) && !column.side && !(column.isPlain && column.part),
  );
  if (lacksDay(0))
    parts[0].offset ??= spare.take(
      marks.length > 1 ? marks.find(({ index }) => index === spare.ends[0].index + 1) : undefined,
    );
  if (lacksDay(1))
    parts[1].offset ??= spare.take(
      marks.find((mark) => mark !== parts[0].offset && mark.index !== spare.ends[0].index + 1),
    );

  const lacking = ([0, 1] as const).filter(lacksDay);
  if (lacking.length === 0 && parts.every(({ day }) => !day || day.kind === 'date')) return;
  const day = lacking.length > 0 ? takeDayOfRow(spare, lacking.length === 2) : undefined;
  for (const side of lacking) parts[side].day = day;
  const used = parts.flatMap(({ day, offset }) => [day, offset]).filter((column) => column !== undefined);
  refuseUnusedDays(spare, used);
}

/** A column of days that names no end. If both ends would share it, it matters only where it varies. */
function takeDayOfRow(spare: SpareColumns, isShared: boolean): Column | undefined {
  const isNamed = ({ isPlain, words }: Column): boolean =>
    isPlain || (words.length <= 2 && NIGHT_DATES.has(words[0]) && words[0] !== 'service');
  const days = spare.left.filter(
    (column) =>
      (column.kind === 'weekday' ||
        ((holdsDays(column) || column.kind === 'day') && isNamed(column) && column.part !== 'offset')) &&
      (!isShared || spare.varies(column)),
  );
  return spare.take(days.find(({ kind }) => kind === 'date') ?? days.find(holdsDayNumbers) ?? days[0]);
}
