import { quote, quoteAll, type Reading } from '../reading';
import { type Grid, type Row, RowCollector } from './grid';
import { type JsonBranch, type JsonNode, parseJson } from './json-tree';

const LIST_NAMES = /^(intervals|items|pairs|edges|chords|rows|data)$/i;

const isArray = (node: JsonNode): node is JsonBranch => typeof node !== 'string' && !node.keys;
const isObject = (node: JsonNode): node is JsonBranch => typeof node !== 'string' && !!node.keys;
const isScalar = (node: JsonNode): node is string => typeof node === 'string';
const cellOf = (node: JsonNode): string => (isScalar(node) ? node : node.source);

/** Reads a list of pairs or records, an object that holds one, or an object of columns. */
export function readJson(text: string, reading: Reading): Grid {
  const root = parseJson(text, reading) as JsonBranch;
  if (!root.keys) {
    const isLonePair = root.values.length === 2 && root.values.every(isScalar);
    return { reading, rows: listRows(isLonePair ? { ...root, values: [root] } : root, reading) };
  }
  const fields = root.keys.map((key, i) => ({ key, node: root.values[i] }));
  const arrays = fields.flatMap(({ key, node }) => (isArray(node) ? [{ key, node }] : []));
  const columns = arrays.filter(({ key, node }) => key === 'allowed' || node.values.every(isScalar));
  const named = arrays.filter(({ key }) => LIST_NAMES.test(key));
  const lists = named.length > 0 ? named : arrays.filter((array) => !columns.includes(array));
  if (lists.length > 1) {
    throw reading.error(`there are several lists, ${quoteAll(lists.map(({ key }) => key))}: keep one`);
  }
  if (lists.length === 0 && columns.length < 2) {
    return { reading, rows: listRows({ ...root, values: [root] }, reading) };
  }
  if (fields.some(({ key }) => key === 'touching')) {
    reading.note('The field "touching" is not read: give --touching instead.');
  }
  const height = fields.find(({ key }) => key === 'height')?.node;
  return {
    reading,
    rows: lists.length > 0 ? listRows(lists[0].node, reading) : columnRows(columns, reading),
    height: typeof height === 'string' && /^\d+$/.test(height) ? Number(height) : undefined,
  };
}

function listRows(list: JsonBranch, reading: Reading): Row[] {
  const collector = new RowCollector(reading);
  const keys = new Map<string, number>();
  for (const record of list.values.filter(isObject)) {
    for (const key of record.keys!) if (!keys.has(key)) keys.set(key, keys.size);
  }
  const header = [...keys.keys()];
  collector.add({ line: list.line, cells: header });
  list.values.forEach((node, item) => {
    if (isScalar(node) || node.values.every((value) => value === '')) {
      const place = { line: isScalar(node) ? list.line : node.line, item };
      throw reading.error(`${quote(cellOf(node) || 'null')} is not an interval`, place);
    }
    const cells = header.length > 0 ? recordCells(node, keys) : node.values.map(cellOf);
    if (!cells)
      throw reading.error(`${quote(node.source)} is a list among records`, { line: node.line, item });
    collector.add({
      line: node.line,
      item,
      cells,
      ...(node.typed && { typed: typedColumns(node, cells, keys) }),
    });
  });
  return collector.rows;
}

function typedColumns(
  { typed, keys, values }: JsonBranch,
  cells: string[],
  columnOf: Map<string, number>,
): number[] {
  return typed!.map((i) => (keys ? columnOf.get(keys[i])! : cells.indexOf(cellOf(values[i]))));
}

/** As in the library, a missing count is 1, and a pair may stand among `{ start, end }` records. */
function recordCells(node: JsonBranch, columnOf: Map<string, number>): string[] | undefined {
  let { keys } = node;
  if (!keys) {
    const [a, b] = node.values.map((value) => Number(cellOf(value)));
    if (node.values.length !== 2 || !columnOf.has('start') || !columnOf.has('end')) return undefined;
    keys = a > b ? ['end', 'start'] : ['start', 'end'];
  }
  const cells = new Array<string>(columnOf.size).fill('');
  if (columnOf.has('count')) cells[columnOf.get('count')!] = '1';
  keys.forEach((key, i) => (cells[columnOf.get(key)!] = cellOf(node.values[i])));
  return cells;
}

function columnRows(columns: { key: string; node: JsonBranch }[], reading: Reading): Row[] {
  const [first] = columns;
  const { line, values } = first.node;
  for (const { key, node } of columns) {
    if (node.values.length === values.length) continue;
    const lengths = `${quote(key)} has ${node.values.length} values, but ${quote(first.key)} has ${values.length}`;
    throw reading.error(lengths, node);
  }
  const collector = new RowCollector(reading);
  collector.add({ line, cells: columns.map(({ key }) => key) });
  const typedItems = columns.map(({ node }) => new Set(node.typed));
  values.forEach((_, item) => {
    const cells = columns.map(({ node }) => cellOf(node.values[item]));
    if (!cells.some(Boolean)) throw reading.error('every column is null', { line, item });
    const typed = typedItems.flatMap((items, column) => (items.has(item) ? [column] : []));
    collector.add({ line, item, cells, ...(typed.length > 0 && { typed }) });
  });
  return collector.rows;
}
