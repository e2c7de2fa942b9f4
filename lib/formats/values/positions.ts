import { quoteAll } from '../reading';
import type { DecimalMark } from '../types';
import { areBareClocks, bareForm, passMidnight } from './bare-clocks';
import type { Cells } from './cells';
import { exactRanks } from './exact-ranks';
import { exactNumber, isNumber, mayLoseDigits, parseNumber } from './numbers';
import { parsePorts, type Route } from './ports';
import { isValue } from './text';
import { looksLikeTime, splitTime } from './time-syntax';
import { type Companions, finerDigits, parseTimes, type Times } from './times';

export interface Positions extends Pick<Times, 'days' | 'order' | 'ahead'> {
  kind: 'number' | 'time' | 'clock' | 'port';
  values: Float64Array;
  /** Whether the values were too fine for doubles, and were replaced by their ranks. */
  ranked: boolean;
}

/** What the table says about its ends. */
export interface Context extends Companions {
  mark: DecimalMark;
  route?: Route;
  /** False for chords. */
  inOrder: boolean;
  namedAsTimes: boolean;
}

/** Puts the ends of the intervals on one line. They must be all numbers, all times or all ports. */
export function parsePositions(cells: Cells, context: Context): Positions {
  const { texts } = cells;
  const { mark, route, inOrder } = context;
  if (texts.includes('')) throw cells.error(texts.indexOf(''), 'is empty');
  if (route) return { kind: 'port', values: parsePorts(cells, route, inOrder), ranked: false };

  const sample = texts.length === 0 ? '0' : (texts.find(isValue) ?? texts.find(splitTime));
  if (sample === undefined) {
    const names = quoteAll([...new Set(texts.slice(0, 1000))]);
    const advice = /^\d/.test(texts[0])
      ? 'Write it as in 2026-03-13 19:10'
      : `If ${names} are ports, give their order with --route A,B,C`;
    throw cells.error(0, `is not a number, date or time. ${advice}`);
  }
  if (isNumber(sample) && !areClocks(cells, context)) {
    const values = parseNumbers(cells, mark);
    const ranks = texts.some(mayLoseDigits)
      ? exactRanks(values, texts, (text) => exactNumber(text, mark))
      : undefined;
    return { kind: 'number', values: ranks ?? values, ranked: ranks !== undefined };
  }
  const { values, hasFinerDigits, ...times } = parseTimes(cells, context, inOrder);
  const ranks = hasFinerDigits ? exactRanks(values, texts, finerDigits) : undefined;
  return {
    ...times,
    kind: times.days === 'dates' ? 'time' : 'clock',
    values: ranks ?? values,
    ranked: ranks !== undefined,
  };
}

function areClocks({ texts, reading }: Cells, { days, offsets, inOrder, namedAsTimes }: Context): boolean {
  if (days || offsets) return true;
  if (!inOrder || texts.length === 0) return false;
  // As 2215 is beside 0540+1.
  if (/^\d\d?[.,]?\d\d$/.test(texts[0]) && texts.some((text) => /[^\d.,]/.test(text) && looksLikeTime(text)))
    return true;
  if (reading.options.dayStarts) return bareForm(texts) !== undefined;
  return areBareClocks(texts, namedAsTimes) && passMidnight(texts);
}

function parseNumbers(cells: Cells, mark: DecimalMark): Float64Array {
  return new Float64Array(cells.texts.length).map((_, index) => {
    const text = cells.texts[index];
    const value = parseNumber(text, mark);
    if (Number.isFinite(value)) return value;
    if (!Number.isNaN(value)) throw cells.error(index, 'is too large');
    const why = isNumber(text) ? ` with a decimal ${mark}, which this file is read with (see --decimal)` : '';
    throw cells.error(index, `is not a number${why}`);
  });
}
