export { readTable } from '../formats/read-table';
export type { Axis, DateOrder, DecimalMark, ReadOptions, Table } from '../formats/types';
export { writeTable } from '../formats/write-table';
export * from '../formats/rna';
export * from '../pictures';
