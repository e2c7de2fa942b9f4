export { exportRefutation } from '../formats/refutation';
export { readStacks } from '../formats/read-stacks';
export { readTable } from '../formats/read-table';
export type {
  Axis,
  DateOrder,
  DecimalMark,
  NamedStack,
  ReadOptions,
  Table,
  TableItem,
} from '../formats/types';
export type { WriteOptions } from '../formats/plan/sheet';
export { writeTable, writeWorkbook } from '../formats/write-table';
export * from '../formats/rna';
export * from '../pictures';
