import type { Command } from 'commander';
import { now } from '../../core/clock';
import { invalidInput } from '../../core/errors';
import type { Progress } from '../../core/types';
import { readRnaFile } from '../../formats/rna/read';
import type { RnaStructure } from '../../formats/rna/structure';
import { checkBracketsSuffice, writeDotBracket } from '../../formats/rna/write';
import { checkArcDiagramSize, drawArcDiagram, type LeveledStructure } from '../../pictures/arc-diagram';
import { attempt } from '../attempt';
import { EXIT } from '../exit';
import { inputName, readBytes, tell } from '../input';
import { onInterrupt } from '../interrupt';
import { outOption, parseSeconds, wholeNumber } from '../options';
import { checkTextName } from '../out-format';
import { checkOutputs, writeOutput } from '../output';
import { withProgressLine } from '../progress';
import { toRnaJson } from '../rna-json';
import { plural, report } from '../terminal';

interface RnaFlags {
  json?: boolean;
  svg?: string;
  out?: string;
  timeLimit?: number;
  seed?: number;
  threads?: number;
  encoding?: string;
  layers?: boolean;
}

export function addRnaCommand(program: Command): void {
  program
    .command('rna')
    .description('write RNA structures in dot-bracket notation with the fewest bracket levels')
    .argument('<file>', 'dot-bracket, BPSEQ, CT or Stockholm; - for standard input')
    .option('--json', 'print an array with one object for each structure')
    .option('--svg <file>', 'draw an arc diagram')
    .addOption(outOption())
    .option('--time-limit <seconds>', 'stop then, with the best answer so far', parseSeconds)
    .option('--seed <integer>', 'for the random choices', wholeNumber(0))
    .option('--threads <count>', 'searches to run side by side', wholeNumber(1))
    .option('--encoding <name>', 'for text that is not Unicode or Windows-1252')
    .option('--layers', 'consecutive lines of brackets are layers of one structure')
    .option('--no-layers', 'they are separate structures')
    .action(run);
}

async function run(file: string, flags: RnaFlags): Promise<void> {
  if (flags.svg === '-' && (flags.out ?? '-') === '-') {
    throw invalidInput('--svg - needs --out, so that the notation does not go to standard output too');
  }
  checkOutputs([flags.out, flags.svg], [file]);
  checkTextName(flags.out, 'text');
  checkTextName(flags.svg, 'SVG');
  const { encoding, layers } = flags;
  const { structures, ...reading } = readRnaFile(await readBytes(file), {
    name: inputName(file),
    encoding,
    layers,
  });
  tell(reading);
  if (flags.svg !== undefined) checkArcDiagramSize(structures);

  const solved = await solve(structures, flags);
  // All the text is made first, so that a structure with too many levels leaves no partial output.
  const output = flags.json
    ? [`${JSON.stringify(solved.map(toRnaJson))}\n`]
    : solved.map(({ structure, result }) => writeDotBracket(structure, result));
  if (flags.svg !== undefined) await writeOutput([drawArcDiagram(solved)], flags.svg);
  await writeOutput(output, flags.out);
  for (const each of solved) report(summary(each));
}

/** The time limit is for the whole file. After it or Ctrl-C, each structure that is left gets a quick answer. */
async function solve(
  structures: RnaStructure[],
  { timeLimit = Infinity, seed, threads }: RnaFlags,
): Promise<LeveledStructure[]> {
  const stop = onInterrupt();
  stop.addEventListener('abort', () => (process.exitCode = EXIT.interrupted));
  const deadline = now() + timeLimit * 1000;
  return withProgressLine(async (show) => {
    const solved: LeveledStructure[] = [];
    for (const structure of structures) {
      const onProgress = (progress: Progress): void => {
        checkBracketsSuffice(structure, progress.lowerBound);
        show?.({ ...progress, phase: structure.name });
      };
      const timeLimitMs = Math.max(deadline - now(), 0);
      const result = await attempt(
        'rnaLevels',
        structure.pairs,
        { timeLimitMs, seed, threads, onProgress },
        stop,
      );
      solved.push({ structure, result });
    }
    return solved;
  });
}

function summary({ structure, result }: LeveledStructure): string {
  const { levelCount, levelSizes, status, lowerBound } = result;
  const sizes = levelCount > 1 ? ` (${levelSizes.join(', ')})` : '';
  const found = `${structure.name}: ${plural(structure.pairs.length, 'pair')} on ${plural(levelCount, 'level')}${sizes}`;
  if (status === 'optimal') return `${found}, optimal`;
  if (lowerBound < levelCount) return `${found}, not proved: as few as ${lowerBound} may do`;
  return `${found}, the fewest levels, but their sizes are not proved the best`;
}
