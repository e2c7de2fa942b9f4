import { jsonc } from '../libraries';
import { quote, type Reading } from '../reading';
import { checkCellCount } from './grid';

/** A scalar is its text, so a long integer keeps every digit. `null` is the empty string. */
export type JsonNode = string | JsonBranch;

/** An array, or with `keys` an object. */
export interface JsonBranch {
  line: number;
  keys?: string[];
  values: JsonNode[];
  /** Which of the values are numbers with decimals, or the indexes of stacks. */
  typed?: number[];
  source: string;
}

const STACK_FIELDS = /^(pinned|allowed)$/;
const MAX_DEPTH = 64;

// In JSON proper, a comma lies between a closing bracket and the next opening one.
const RECORD_BREAK = /([\]}])([ \t\r]*\n\s*[[{])/g;
const OPENS_WITH_RECORD = /^\s*[[{].*[\]}][ \t\r]*\n\s*[[{]/;

/** Parses JSON, or JSON Lines as one array. Comments and trailing commas are allowed. */
export function parseJson(original: string, reading: Reading): JsonNode {
  const isJsonLines = OPENS_WITH_RECORD.test(original);
  const text = isJsonLines ? `[${original.trimEnd().replace(RECORD_BREAK, '$1,$2')}]` : original;
  const root: JsonBranch = { line: 1, values: [], source: '' };
  const { visit, printParseErrorCode } = jsonc();
  const open = [{ branch: root, offset: 0 }];
  const top = (): JsonBranch => open[open.length - 1].branch;
  let nodeCount = 0;
  let previousKeys: string[] = [];

  const add = (node: JsonNode): void => {
    checkCellCount((nodeCount += typeof node === 'string' ? 1 : 3), reading);
    top().values.push(node);
  };
  const isStackField = (): boolean =>
    STACK_FIELDS.test((top().keys ?? open.at(-2)?.branch.keys)?.at(-1) ?? '');
  const begin = (offset: number, line: number, keys?: string[]): void => {
    if (open.length > MAX_DEPTH) throw reading.error(`the JSON is nested over ${MAX_DEPTH} deep`, { line });
    const branch = { line, keys, values: [], source: '' };
    add(branch);
    open.push({ branch, offset });
  };
  const end = (closingOffset: number): void => {
    const { branch, offset } = open.pop()!;
    branch.source = text.slice(offset, closingOffset + 1);
    // A million records need neither spare room in their arrays nor a copy each of the same keys.
    branch.values = branch.values.slice();
    const { keys } = branch;
    if (!keys) return;
    const same = keys.length === previousKeys.length && keys.every((key, i) => key === previousKeys[i]);
    branch.keys = previousKeys = same ? previousKeys : keys;
  };

  visit(
    text,
    {
      onObjectBegin: (offset, _, line) => begin(offset, line + 1, []),
      onArrayBegin: (offset, _, line) => begin(offset, line + 1),
      onObjectEnd: (offset) => end(offset),
      onArrayEnd: (offset) => end(offset),
      onObjectProperty: (key) => void top().keys!.push(key),
      onLiteralValue(value: unknown, offset, length) {
        const literal = text.slice(offset, offset + length);
        if (typeof value === 'number' && (literal.includes('.') || isStackField()))
          (top().typed ??= []).push(top().values.length);
        add(typeof value === 'string' ? value : value === null ? '' : literal);
      },
      onError(code, offset, length, line) {
        const found = length > 0 ? quote(text.slice(offset, offset + length)) : 'the end';
        const problem = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw reading.error(`bad JSON at ${found}: ${problem}`, { line: line + 1 });
      },
    },
    { allowTrailingComma: true },
  );
  return root.values[0];
}
