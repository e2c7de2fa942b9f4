import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ReadOptions, readTable } from 'circle-coloring/formats';

export const fixture = (name: string): Buffer => readFileSync(join(__dirname, '../fixtures', name));

/** Each interval as `[start, end]`, or with a count column as `[start, end, count]`. */
export function read(content: string | Uint8Array, options?: ReadOptions): number[][] {
  const { starts, ends, counts } = readTable(content, options).intervals;
  return Array.from(starts, (start, i) => (counts ? [start, ends[i], counts[i]] : [start, ends[i]]));
}

export function readTimes(content: string | Uint8Array, options?: ReadOptions): string[] {
  return read(content, options).flatMap((ends) => ends.map((end) => new Date(end).toISOString()));
}

/** The code and message of the error that reading gives. */
export function refusal(content: string | Uint8Array, options?: ReadOptions): string {
  try {
    return `accepted as ${JSON.stringify(read(content, { name: 'f', ...options }))}`;
  } catch (error) {
    const { code, message } = error as { code?: string; message: string };
    if (!code) throw error;
    return `${code} ${message}`;
  }
}
