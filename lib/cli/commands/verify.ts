import type { Command } from 'commander';
import { invalidInput } from '../../core/errors';
import type { Result, Touching, Verdict } from '../../core/types';
import { verify } from '../../verify';
import { EXIT } from '../exit';
import { heightFor, inputName, loadTable, readText } from '../input';
import { heightOption, touchingOption } from '../options';
import { addReadingOptions, FILE_HELP, type ReadingFlags, toReadOptions } from '../reading-options';
import { writeOutput } from '../output';
import { plural, printable, rounded } from '../terminal';

interface VerifyFlags extends ReadingFlags {
  height?: number;
  touching?: Touching;
  json?: boolean;
}

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('check an answer and recompute its certificate')
    .argument('<file>', FILE_HELP)
    .argument('<result>', 'what color, stow or fractional printed with --json')
    .addOption(heightOption())
    .addOption(touchingOption())
    .option('--json', 'print the verdict as JSON')
    .action(run);
  addReadingOptions(command);
}

async function run(file: string, resultFile: string, flags: VerifyFlags): Promise<void> {
  if (file === '-' && resultFile === '-')
    throw invalidInput('only one of the two files can be standard input');
  const result = await readResult(resultFile);
  const isStowage = 'stacks' in result;
  const table = await loadTable(file, { ...toReadOptions(flags), keepZeroCounts: isStowage });
  const height = isStowage ? heightFor(table, file, flags.height) : undefined;
  const verdict = verify(table.intervals, result, { touching: flags.touching, height });
  await writeOutput([
    `${flags.json ? JSON.stringify(verdict) : printable(describeVerdict(verdict, result))}\n`,
  ]);
  if (!verdict.valid) process.exitCode = EXIT.failure;
}

async function readResult(file: string): Promise<Result> {
  const text = await readText(file);
  const advice = 'it should be what a solving command prints with --json';
  let result: unknown;
  try {
    result = JSON.parse(text);
  } catch (error) {
    throw invalidInput(`${inputName(file)} is not JSON (${(error as Error).message}): ${advice}`);
  }
  if (typeof result === 'object' && result !== null) return result as Result;
  throw invalidInput(`${inputName(file)} is not a JSON object: ${advice}`);
}

function describeVerdict({ valid, problems, boundChecked }: Verdict, result: Result): string {
  if (!valid) return ['Invalid:', ...problems].join('\n  ');
  const answer =
    'stacks' in result
      ? plural(result.stackCount, 'stack')
      : 'colors' in result
        ? plural(result.colorCount, 'color')
        : `${rounded(result.value)} colors`;
  const bound = `lower bound of ${rounded(result.lowerBound)}`;
  if (!boundChecked) {
    return `Valid: ${answer}. The certificate holds, but the ${bound} rests on exhaustive search, which verify cannot check.`;
  }
  return `Valid: ${answer}. The certificate proves a ${bound}${result.status === 'optimal' ? ', so this is optimal' : ''}.`;
}
