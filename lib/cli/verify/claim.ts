// Tells what the second file of `verify` is.
import { invalidInput } from '../../core/errors';
import { openContent } from '../../formats/grid/content';
import { Reading } from '../../formats/reading';
import type { Fields } from '../../verify/bare-plan';
import { inputName, readBytes } from '../input';

export interface RowsClaim {
  form: 'rows' | 'moves';
  name: string;
  content: Buffer;
}

export type Claim = RowsClaim | { form: 'object'; fields: Fields } | { form: 'rna'; results: Fields[] };

const ADVICE = 'it should be what a solving command prints with --json, or a plan';

const MOVES_HEADER = /\bcall(_\d+)?\W+at(_\d+)?\W+action/;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isRna = (value: unknown): value is Fields => isObject(value) && 'dotBracket' in value;

export async function readClaim(file: string): Promise<Claim> {
  const [name, content] = [inputName(file), await readBytes(file)];
  const text = openContent(content, new Reading({ name }));
  const header = typeof text === 'string' ? /.*/.exec(text)![0] : (text.rows[0]?.cells.join() ?? '');
  const rows: Claim = { form: MOVES_HEADER.test(header) ? 'moves' : 'rows', name, content };
  // JSON Lines are rows, like a workbook and any other text.
  if (typeof text !== 'string' || !/^\s*[[{]/.test(text) || /^\s*\{.*\}\s*\n\s*\{/.test(text)) return rows;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw invalidInput(`${name} is not JSON (${(error as Error).message}): ${ADVICE}`);
  }
  if (isObject(value))
    return isRna(value) ? { form: 'rna', results: [value] } : { form: 'object', fields: value };
  const list = value as unknown[];
  if (list.length > 0 && list.every(isRna)) return { form: 'rna', results: list };
  if (list.some(isObject)) return rows;
  return { form: 'object', fields: list.some(Array.isArray) ? { stacks: list } : { colors: list } };
}
