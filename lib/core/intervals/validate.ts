import { invalidInput, limitExceeded } from '../errors';
import { LIMITS } from '../limits';

/** The caller's intervals, checked and copied, in the caller's order. Each end is after its start. */
export interface Spans {
  starts: Float64Array;
  ends: Float64Array;
}

export interface CountedSpans extends Spans {
  counts: Int32Array;
}

type Fields = Record<string, unknown>;

/** Also knows a Date from another context. Not imported, for the reason that home.ts gives. */
const { isDate } = process.getBuiltinModule('node:util').types;

/** A short description of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'an invalid Date' : value.toISOString();
  return Array.isArray(value) ? `an array of length ${value.length}` : 'an object';
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  const length = typeof value === 'object' && (value as Fields | null)?.length;
  return Number.isInteger(length) && (length as number) >= 0;
}

function readEnd(value: unknown, index: number, name: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw invalidInput(`interval at index ${index}: ${name} must be a finite number, got ${describe(value)}`, {
    index,
  });
}

function readMoment(value: unknown, index: number, name: string): number {
  const time = typeof value === 'object' && isDate(value) ? value.getTime() : NaN;
  return Number.isNaN(time) ? readEnd(value, index, name) : time;
}

function store(spans: Spans, index: number, start: number, end: number): void {
  if (end <= start) {
    const fault = end === start ? `start and end are both ${end}` : `end ${end} is before start ${start}`;
    throw invalidInput(`interval at index ${index}: ${fault}`, { index });
  }
  spans.starts[index] = start;
  spans.ends[index] = end;
}

function allocate(length: number): Spans {
  if (length > LIMITS.intervals)
    throw limitExceeded(`${length} intervals are over the limit of ${LIMITS.intervals}`);
  return { starts: new Float64Array(length), ends: new Float64Array(length) };
}

function readList(list: unknown[]): Spans {
  const spans = allocate(list.length);
  for (let i = 0; i < spans.starts.length; i++) {
    const item = list[i];
    if (Array.isArray(item) && item.length === 2) {
      const first = readEnd(item[0], i, 'the first end');
      const second = readEnd(item[1], i, 'the second end');
      store(spans, i, Math.min(first, second), Math.max(first, second));
    } else if (typeof item === 'object' && item !== null && !Array.isArray(item)) {
      store(
        spans,
        i,
        readMoment((item as Fields).start, i, 'start'),
        readMoment((item as Fields).end, i, 'end'),
      );
    } else {
      throw invalidInput(`interval at index ${i} must be [a, b] or { start, end }, got ${describe(item)}`, {
        index: i,
      });
    }
  }
  return spans;
}

export function readIntervals(input: unknown): Spans {
  if (Array.isArray(input)) return readList(input);
  const { starts, ends } = (input ?? {}) as Fields;
  if (!isArrayLike(starts) || !isArrayLike(ends)) {
    throw invalidInput(
      `intervals must be an array, or { starts, ends } with two arrays, got ${describe(input)}`,
    );
  }
  if (starts.length !== ends.length) {
    throw invalidInput(`starts has ${starts.length} entries, but ends has ${ends.length}`);
  }
  const spans = allocate(starts.length);
  for (let i = 0; i < spans.starts.length; i++) {
    store(spans, i, readEnd(starts[i], i, 'start'), readEnd(ends[i], i, 'end'));
  }
  return spans;
}

export function readItems(input: unknown): CountedSpans {
  const spans = readIntervals(input);
  const counts = new Int32Array(spans.starts.length);
  const column = Array.isArray(input) ? undefined : (input as Fields).counts;
  if (column !== undefined && !(isArrayLike(column) && column.length === counts.length)) {
    throw invalidInput(`counts must be an array of length ${counts.length}, got ${describe(column)}`);
  }
  let units = 0;
  for (let i = 0; i < counts.length; i++) {
    const given = Array.isArray(input) ? input[i].count : column?.[i];
    const count = given === undefined && column === undefined ? 1 : given;
    if (!Number.isInteger(count) || count < 0) {
      throw invalidInput(`item at index ${i}: count must be a non-negative integer, got ${describe(count)}`, {
        index: i,
      });
    }
    counts[i] = count;
    units += count;
  }
  if (units > LIMITS.intervals)
    throw limitExceeded(`${units} units are over the limit of ${LIMITS.intervals}`);
  return { ...spans, counts };
}

/** One finite weight for each interval. The default is all ones. */
export function readWeights(input: unknown, length: number): Float64Array {
  const weights = new Float64Array(length).fill(1);
  if (input === undefined) return weights;
  if (!isArrayLike(input) || input.length !== length) {
    throw invalidInput(`weights must be an array of length ${length}, got ${describe(input)}`);
  }
  for (let i = 0; i < length; i++) weights[i] = readEnd(input[i], i, 'its weight');
  if (weights.reduce((total, weight) => total + Math.max(weight, 0), 0) === Infinity) {
    throw invalidInput('the weights add up to more than a number can hold');
  }
  return weights;
}
