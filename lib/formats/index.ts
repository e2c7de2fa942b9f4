export { readTable } from './read-table';
export type { DateOrder, DecimalMark, ReadOptions, Table } from './types';
export { writeTable } from './write-table';
export * from './rna';
export * from './svg';
