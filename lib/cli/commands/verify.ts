import type { Command } from 'commander';
import { invalidInput } from '../../core/errors';
import { EXIT } from '../exit';
import { capacityOption, heightOption, numberFromOption, touchingOption } from '../options';
import { checkOutputs, writeOutput } from '../output';
import { addItemOptions, addReadingOptions, FILE_HELP } from '../reading-options';
import { stacksOption } from '../stacks';
import { printable, report } from '../terminal';
import { readClaim } from '../verify/claim';
import { verifyMoves, verifyObject } from '../verify/object';
import { verifyRna } from '../verify/rna';
import { verifyRows } from '../verify/rows';
import type { Finding, VerifyFlags } from '../verify/types';

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('check an answer and its proof, or a plan made by hand')
    .argument('<file>', FILE_HELP)
    .argument(
      '[result]',
      'what a command printed, or a plan as JSON or rows; by default a column of the file',
    )
    .addOption(heightOption())
    .addOption(capacityOption('what the sizes in a stack may add up to'))
    .addOption(stacksOption('how many there are, or a table of their names and capacities'))
    .addOption(numberFromOption())
    .addOption(touchingOption())
    .option('--stack-column <name>', "the plan's column of stacks, tracks or colors")
    .option('--strict', 'exit with 1 unless the bound was checked too')
    .option('--json', 'print the verdict as JSON')
    .option('--dimacs <file>', "write the refutation's formula, for another checker")
    .option('--lrat <file>', 'write its proof')
    .action(run);
  addItemOptions(addReadingOptions(command), 'all')
    .option('--layers', 'in an RNA file, consecutive lines of brackets are one structure')
    .option('--no-layers', 'they are separate structures');
}

async function examineFiles(
  file: string,
  claimFile: string | undefined,
  flags: VerifyFlags,
): Promise<Finding> {
  const claim = claimFile === undefined ? undefined : await readClaim(claimFile);
  if (claim?.form === 'object') return verifyObject(file, claim.fields, flags);
  if (flags.dimacs ?? flags.lrat)
    throw invalidInput('--dimacs and --lrat need the result of color --refutation --json');
  if (claim?.form === 'moves') return verifyMoves(file, claim, flags);
  return claim?.form === 'rna' ? verifyRna(file, claim.results, flags) : verifyRows(file, claim, flags);
}

async function run(file: string, claimFile: string | undefined, flags: VerifyFlags): Promise<void> {
  const inputs = [file, claimFile, flags.stacks].filter((name) => typeof name === 'string');
  if (inputs.filter((name) => name === '-').length > 1)
    throw invalidInput('only one of the files can be standard input');
  if ([flags.dimacs, flags.lrat].includes('-'))
    throw invalidInput('--dimacs and --lrat need the names of files');
  checkOutputs([flags.dimacs, flags.lrat], inputs);

  const { verdict, summary } = await examineFiles(file, claimFile, flags);
  const { valid, problems, boundChecked, unchecked } = verdict;
  const lines = valid ? [`Valid: ${summary}`] : [['Invalid:', ...problems].join('\n  '), summary];
  if (unchecked) lines.push(`Not checked: ${unchecked.map((name) => JSON.stringify(name)).join(', ')}.`);
  await writeOutput([
    `${flags.json ? JSON.stringify(verdict) : printable(lines.filter(Boolean).join('\n'))}\n`,
  ]);
  if (valid && flags.strict && !boundChecked) report('--strict fails, as no bound was checked.');
  if (!(flags.strict ? boundChecked : valid)) process.exitCode = EXIT.failure;
}
