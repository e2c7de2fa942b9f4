import type { Bounded } from '../core/types';
import type { ReadOptions, Table } from '../formats/types';
import { rounded } from './terminal';

/** Says how good an answer is known to be, and on what grounds. */
export function describeBound(
  result: Pick<Bounded, 'status' | 'lowerBound'> & Partial<Pick<Bounded, 'proof'>>,
): string {
  if (result.status !== 'optimal')
    return `not proved optimal: the lower bound is ${rounded(result.lowerBound)}`;
  return `optimal, proved by ${result.proof === 'search' ? 'exhaustive search' : 'a certificate'}`;
}

/** A capacity in metres over units of size 1 would hold everything, so the user should know. */
export function sizeHint(table: Table, { sizeColumn }: Pick<ReadOptions, 'sizeColumn'>): string[] {
  if (table.sizeColumn !== undefined || sizeColumn === false || table.columns.length <= 2) return [];
  return ['Each unit has the size 1, as no column is a length or a size. --size-column names one.'];
}
