import { invalidInput } from '../../core/errors';
import { quote, quoteAll } from '../reading';
import type { DecimalMark } from '../types';
import { isValue, nameKey } from './text';
import type { Cells } from './cells';
import { exactRanks } from './exact-ranks';
import { exactNumber, isNumber, mayLoseDigits, parseNumber } from './numbers';
import { finerDigits, parseTimes } from './times';

export interface Positions {
  kind: 'number' | 'time' | 'clock' | 'port';
  values: Float64Array;
  /** Whether the values were too fine for doubles, and were replaced by their ranks. */
  ranked: boolean;
}

/** Puts the ends of the intervals on one line. They must be all numbers, all times or all ports. */
export function parsePositions(cells: Cells, mark: DecimalMark, route?: readonly string[]): Positions {
  const { texts } = cells;
  if (texts.includes('')) throw cells.error(texts.indexOf(''), 'is empty');
  if (route) return { kind: 'port', values: parsePorts(cells, route), ranked: false };

  const sample = texts.length === 0 ? '0' : texts.find(isValue);
  if (sample === undefined) {
    const names = quoteAll([...new Set(texts.slice(0, 1000))]);
    const advice = `If ${names} are ports, give their order with --route A,B,C`;
    throw cells.error(0, `is not a number, date or time. ${advice}`);
  }
  if (isNumber(sample)) {
    const values = parseNumbers(cells, mark);
    const ranks = texts.some(mayLoseDigits)
      ? exactRanks(values, texts, (text) => exactNumber(text, mark))
      : undefined;
    return { kind: 'number', values: ranks ?? values, ranked: ranks !== undefined };
  }
  const { values, hasDates, hasFinerDigits } = parseTimes(cells);
  const ranks = hasFinerDigits ? exactRanks(values, texts, finerDigits) : undefined;
  return { kind: hasDates ? 'time' : 'clock', values: ranks ?? values, ranked: ranks !== undefined };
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

function parsePorts(cells: Cells, route: readonly string[]): Float64Array {
  const calls = new Map<string, number>();
  route.forEach((port, call) => {
    if (calls.has(nameKey(port))) {
      throw invalidInput(
        `--route has ${quote(port)} twice: give each call its own name, there and in the file`,
      );
    }
    calls.set(nameKey(port), call);
  });
  const spellings = new Map<string, number>();
  return new Float64Array(cells.texts.length).map((_, index) => {
    const text = cells.texts[index];
    const call = spellings.get(text) ?? calls.get(nameKey(text));
    if (call === undefined) throw cells.error(index, `is not on the --route ${quoteAll(route)}`);
    spellings.set(text, call);
    return call;
  });
}
