// Ends are comparable only if all count from one origin, in one unit.

import { quote } from '../reading';
import { fold } from '../values/fold';
import { isWeekday } from '../vocabulary/calendar';
import { DAY_FILLERS, FILLERS, JOINERS, PERIODS, UNITS, YEAR_WORDS, ZONES } from '../vocabulary/ends';
import { NUMBERED_DAY } from '../vocabulary/times';
import type { Column } from './columns';
import type { SpareColumns } from './spare-columns';

const BEGINS_WITH_DAY = new RegExp(`^${NUMBERED_DAY}\\b`, 'i');
const HAS_YEAR = /\d{4}|\d[-/. ]\w+[-/. ]\d\d(?![:h])/;
const HAS_OFFSET = /(z|[+-]\d\d:?\d\d)$/i;

/** As "Week no." and "Arrival month" do, but not "Month built". */
function namesOnly({ words }: Column, period: ReadonlySet<string>, ends: Column[]): boolean {
  const isIdle = (word: string): boolean =>
    [DAY_FILLERS, FILLERS, JOINERS].some((set) => set.has(word)) ||
    ends.some((end) => end.words.includes(word));
  return words.some((word) => period.has(word)) && words.every((word) => period.has(word) || isIdle(word));
}

/** "Mon 08:00", day 3 and "13 March" come round again, so leaving out their period would fold all periods onto one. */
export function refuseUnusedPeriods(spare: SpareColumns): void {
  const { ends, left } = spare;
  const cells = ends.flatMap(({ sample }) => sample);
  const areUndated =
    ends.every(({ kind }) => kind !== 'number' && kind !== 'clock') &&
    !cells.some((text) => HAS_YEAR.test(text));
  const areWeekdays = areUndated && cells.every((text) => text.split(/[\s,]+/).some(isWeekday));
  const repeat = areWeekdays || (areUndated && cells.every((text) => BEGINS_WITH_DAY.test(text)));
  const areUpTo = (highest: number): boolean =>
    ends.every(
      (end) => end.kind === 'number' && spare.textsOf(end).every((text) => parseFloat(text) <= highest),
    );
  const bears = (column: Column): boolean =>
    (areWeekdays && (column.isPlain || !!column.side) && column.kind === 'date') ||
    (areUndated && namesOnly(column, YEAR_WORDS, ends)) ||
    PERIODS.some(({ words, highest }) => namesOnly(column, words, ends) && (repeat || areUpTo(highest)));
  const period = left.find((column) => bears(column) && spare.varies(column));
  if (!period) return;
  throw spare.error(
    period,
    `differs between rows, so ${quote(ends[0].name)} may count from a new start in each: write the ends as whole dates`,
  );
}

/** By the brackets in their headers, as in "Start (h)" and "End (min)". */
export function refuseMixedScales({ ends, reading }: SpareColumns, line: number): void {
  const brackets = ends.map(({ name }) => fold(/[([] *(\p{L}+)\.? *[)\]]$/u.exec(name)?.[1] ?? ''));
  const differIn = (scales: ReadonlySet<string>[]): boolean => {
    const [first, second] = brackets.map((word) => scales.find((words) => words.has(word)));
    return !!first && !!second && first !== second;
  };
  const problem =
    (differIn(UNITS) && ends.every(({ kind }) => kind === 'number') && 'units') ||
    (differIn(ZONES) && !ends.some(({ sample }) => HAS_OFFSET.test(sample[0])) && 'time zones');
  if (!problem) return;
  const [start, end] = ends.map(({ name }) => quote(name));
  throw reading.error(`${start} and ${end} are in different ${problem}: write both in one`, {
    line,
    column: ends[1].name,
  });
}
