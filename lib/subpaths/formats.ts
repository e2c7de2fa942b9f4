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
export { writeTable } from '../formats/write-table';
export * from '../formats/rna';
export * from '../pictures';
