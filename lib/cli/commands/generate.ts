import type { Command } from 'commander';
import { ageev, kostochka, random } from '../../subpaths/instances';
import { outOption, wholeNumber } from '../options';
import { checkTextName } from '../out-format';
import { writeOutput } from '../output';

interface GenerateFlags {
  seed?: number;
  out?: string;
}

export function addGenerateCommand(program: Command): void {
  const generate = program.command('generate').description("write one of the paper's instances as CSV");
  generate
    .command('random')
    .description('N chords with random ends')
    .argument('<N>', 'the number of chords', wholeNumber(0))
    .option('--seed <integer>', 'the same seed gives the same chords', wholeNumber(0))
    .addOption(outOption())
    .action((n: number, { seed, out }: GenerateFlags) => write(random(n, seed), out));
  generate
    .command('kostochka')
    .description("Kostochka's graph G(M), which needs many more colors than its largest clique")
    .argument('<M>', 'the paper has 2 to 15', wholeNumber(1))
    .addOption(outOption())
    .action((m: number, { out }: GenerateFlags) => write(kostochka(m), out));
  generate
    .command('ageev')
    .description("Ageev's graph, which has no triangle and needs 5 colors")
    .addOption(outOption())
    .action(({ out }: GenerateFlags) => write(ageev(), out));
}

function write(intervals: readonly (readonly [number, number])[], out: string | undefined): Promise<void> {
  checkTextName(out, 'CSV');
  return writeOutput(csvLines(intervals), out);
}

function* csvLines(intervals: readonly (readonly [number, number])[]): Generator<string> {
  yield 'start,end\n';
  for (const [start, end] of intervals) yield `${start},${end}\n`;
}
