// Verifies the result of a command, a bare plan in JSON, or the moves that `restow` writes.
import { isDeepStrictEqual } from 'node:util';
import { invalidInput } from '../../core/errors';
import type { Coloring, VerifyOptions } from '../../core/types';
import { chordsOf } from '../../formats/graphs/vertex-table';
import { readMoves } from '../../formats/plan/moves-sheet';
import { exportRefutation } from '../../formats/refutation';
import type { Fields } from '../../verify/bare-plan';
import { claimsBound, examine, kindOf } from '../../verify/examine';
import { heightFor, stacksFor } from '../input';
import { writeOutput } from '../output';
import { toReadOptions } from '../reading-options';
import { withRowNames } from '../row-errors';
import type { RowsClaim } from './claim';
import { loadSetting, type Setting } from './setting';
import { describePlan, describeResult } from './summary';
import type { Finding, VerifyFlags } from './types';

/** As the command that made the result does, this falls back on what the file states. */
function optionsFor(kind: string | undefined, result: Fields, setting: Setting, file: string): VerifyOptions {
  const { table, options } = setting;
  if (kind === 'leftOut' || (!kind && 'leftOut' in result && options.stacks !== undefined))
    return setting.fitOptions();
  if (kind === 'restowCount') {
    const stacks = options.stacks ?? stacksFor(table, file, undefined);
    return { ...options, stacks, height: heightFor(table, file, options.height) };
  }
  if (options.capacity !== undefined) return options;
  if (kind === 'stackCount') return { ...options, height: heightFor(table, file, options.height) };
  return !kind && 'stacks' in result ? { ...options, height: options.height ?? table.height } : options;
}

/** Nothing for a plan that is malformed. */
function usedStacks({ stacks, moves, colors, levels }: Fields): number | undefined {
  if (Array.isArray(stacks)) return stacks.filter((units) => units?.length > 0).length;
  const labels = colors ?? levels ?? (Array.isArray(moves) && moves.map((move) => move?.stack));
  return Array.isArray(labels) ? new Set(labels.filter((label) => label !== null)).size : undefined;
}

/** For a valid plan, which has them only as moves or as pieces. */
function restowsOf({ moves, stacks }: Fields, { table }: Setting): number {
  if (Array.isArray(moves)) return moves.filter(({ action }) => action === 'restow-off').length;
  const { starts, counts = Array.from(starts, () => 1) } = table.intervals;
  return Array.from(counts).reduce((pieces, count) => pieces - count, (stacks as unknown[][]).flat().length);
}

function leftOutOf({ leftOut, colors }: Fields): number[] {
  if (Array.isArray(leftOut)) return leftOut;
  return Array.isArray(colors) ? [...colors.keys()].filter((item) => colors[item] === null) : [];
}

/** Where the file is a graph, a result repeats its vertices and their chords. Any that differ stay unchecked. */
function withoutChords(result: Fields, { table }: Setting): Fields {
  const chords: Fields = chordsOf(table) ?? {};
  return Object.fromEntries(
    Object.entries(result).filter(([field, value]) => !isDeepStrictEqual(value, chords[field])),
  );
}

async function writeRefutation({ items }: Setting, result: Fields, flags: VerifyFlags): Promise<void> {
  const files = exportRefutation(items, result as unknown as Coloring, { touching: flags.touching });
  for (const format of ['dimacs', 'lrat'] as const)
    if (flags[format]) await writeOutput([files[format]], flags[format]);
}

async function judge(result: Fields, setting: Setting, file: string, flags: VerifyFlags): Promise<Finding> {
  const kind = kindOf(result)?.fields[0];
  const options = optionsFor(kind, result, setting, file);
  try {
    const verdict = examine(setting.items, withoutChords(result, setting), options, setting.wording);
    if (verdict.valid && (flags.dimacs ?? flags.lrat)) await writeRefutation(setting, result, flags);
    const stackCount = claimsBound(result) ? undefined : usedStacks(result);
    if (stackCount === undefined)
      return { verdict, summary: verdict.valid ? describeResult(kind!, result, verdict) : '' };
    const counted = { ...verdict, stackCount };
    const restows = verdict.valid && kind === 'restowCount' ? restowsOf(result, setting) : undefined;
    return { verdict: counted, summary: describePlan(setting, options, counted, leftOutOf(result), restows) };
  } catch (error) {
    throw withRowNames(error, setting.table);
  }
}

export async function verifyObject(file: string, result: Fields, flags: VerifyFlags): Promise<Finding> {
  const listsUnits = ('stacks' in result || 'moves' in result) && kindOf(result)?.fields[0] !== 'colorCount';
  return judge(result, await loadSetting(file, flags, listsUnits), file, flags);
}

export async function verifyMoves(
  file: string,
  { name, content }: RowsClaim,
  flags: VerifyFlags,
): Promise<Finding> {
  const setting = await loadSetting(file, flags, true);
  const moves = readMoves(content, setting.table, { ...toReadOptions(flags), name, sheet: undefined });
  if (!moves)
    throw invalidInput(`${name} looks like the moves of restow, but not for this input: its columns differ`);
  return judge({ moves }, setting, file, flags);
}
