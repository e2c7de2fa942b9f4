// What a file's name promises about its content.
import { statSync } from 'node:fs';
import { invalidInput } from '../core/errors';

export type OutFormat = 'csv' | 'tsv' | 'xlsx' | 'json';

const FORMATS = new Map<string, OutFormat>([
  ['csv', 'csv'],
  ['tsv', 'tsv'],
  ['tab', 'tsv'],
  ['xlsx', 'xlsx'],
  ['json', 'json'],
  ['jsonl', 'json'],
  ['ndjson', 'json'],
]);
/** These promise nothing, so any text may go there. */
const NEUTRAL = /^(|txt|text|out|output|dat|data|log|tmp|temp|new|bak|part|plan|res|result|sol)$/;
const NOT_TEXT = /^(xls[xmb]?|od[st]|numbers|docx?|pdf|png|jpe?g|gif|webp|tiff?|zip|gz|xz|parquet)$/;

export function outFormat(path: string | undefined, json: boolean | undefined): OutFormat {
  const extension = extensionOf(path);
  const format = FORMATS.get(extension);
  if (json) checkTextName(path, 'JSON');
  else if (!format && !NEUTRAL.test(extension)) throw refusal(path, 'use .csv, .tsv, .xlsx or .json');
  return json ? 'json' : (format ?? 'csv');
}

/** Refuses a name under which a program would expect something other than text. */
export function checkTextName(path: string | undefined, content: string): void {
  if (NOT_TEXT.test(extensionOf(path))) throw refusal(path, `this output is ${content}`);
}

/** Letters alone count, so that `plan.2` and `plan.v2` have none. Nor has a pipe or a device. */
function extensionOf(path = ''): string {
  const extension = /[^/\\]\.([a-z]+)$/i.exec(path)?.[1].toLowerCase() ?? '';
  return extension && statSync(path, { throwIfNoEntry: false })?.isFile() !== false ? extension : '';
}

function refusal(path: string | undefined, advice: string): Error {
  return invalidInput(`cannot write ${path} as .${extensionOf(path)}: ${advice}`);
}
