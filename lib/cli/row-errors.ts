import { CircleColoringError } from '../core/errors';
import { labelsOf, lineOf } from '../formats/labels';
import { quote } from '../formats/reading';
import type { Table } from '../formats/types';
import { atRow } from './input';

const ITEM = /"(?:[^"\\]|\\.)*"|\b(?:items|intervals)\[(\d+)\]/g;

/** The library counts items from 0. The user knows them by their names and lines. Other errors pass through. */
export function withRowNames(error: unknown, table: Table): unknown {
  if (!(error instanceof CircleColoringError) || error.index === undefined || error.line !== undefined)
    return error;
  const labels = labelsOf(table);
  const message = error.message.replace(ITEM, (match, digits: string | undefined) => {
    // What stands in quotes is the user's own text.
    if (digits === undefined) return match;
    const [label, line] = [labels?.[+digits], lineOf(table, +digits)];
    if (+digits === error.index) return label ? quote(label) : 'this row';
    return label ? `${quote(label)} (${line})` : line;
  });
  return atRow(new CircleColoringError(error.code, message.replace(/^this row: /, ''), { ...error }), table);
}
