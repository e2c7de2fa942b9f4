import type { Command } from 'commander';
import { invalidInput } from '../../errors';
import { dotBracket, readRna, type RnaStructure, writeDotBracket } from '../../formats/rna';
import { checkBracketsSuffice } from '../../formats/rna/write';
import { checkArcDiagramSize, drawArcDiagram, type LeveledStructure } from '../../formats/svg/arc-diagram';
import { assignLevelsInChild } from '../../rna/parent';
import { EXIT } from '../exit';
import { inputName, readBytes } from '../input';
import { onInterrupt } from '../interrupt';
import { outOption, parseSeconds } from '../options';
import { checkOutputs, writeOutput } from '../output';
import { withProgressLine } from '../progress';
import { plural, report } from '../terminal';

interface RnaFlags {
  json?: boolean;
  svg?: string;
  out?: string;
  timeLimit?: number;
  encoding?: string;
}

export function addRnaCommand(program: Command): void {
  program
    .command('rna')
    .description('write RNA structures in dot-bracket notation with the fewest bracket levels')
    .argument('<file>', 'BPSEQ, CT or dot-bracket; - for standard input')
    .option('--json', 'print an array with one object for each structure')
    .option('--svg <file>', 'draw an arc diagram')
    .addOption(outOption())
    .option('--time-limit <seconds>', 'stop then, with the best answer so far', parseSeconds)
    .option('--encoding <name>', 'for text that is not Unicode or Windows-1252')
    .action(run);
}

async function run(file: string, flags: RnaFlags): Promise<void> {
  if (flags.svg === '-' && (flags.out ?? '-') === '-') {
    throw invalidInput('--svg - needs --out, so that the notation does not go to standard output too');
  }
  checkOutputs([flags.out, flags.svg], [file]);
  const structures = readRna(await readBytes(file), { name: inputName(file), encoding: flags.encoding });
  if (flags.svg !== undefined) checkArcDiagramSize(structures);

  const solved = await solve(structures, flags.timeLimit);
  // All the text is made first, so that a structure with too many levels leaves no partial output.
  const output = flags.json
    ? [`${JSON.stringify(solved.map(toJson))}\n`]
    : solved.map(({ structure, result }) => writeDotBracket(structure, result));
  if (flags.svg !== undefined) await writeOutput([drawArcDiagram(solved)], flags.svg);
  await writeOutput(output, flags.out);
  for (const each of solved) report(summary(each));
}

/** Ctrl-C ends the search, and the answers so far are still printed. A second one ends the process. */
async function solve(structures: RnaStructure[], seconds: number = Infinity): Promise<LeveledStructure[]> {
  const stop = onInterrupt();
  stop.addEventListener('abort', () => (process.exitCode = EXIT.interrupted));
  const results = await withProgressLine((onProgress) =>
    assignLevelsInChild(
      structures.map(({ pairs }) => pairs),
      {
        timeLimitMs: seconds * 1000,
        stop,
        onResult({ lowerBound, levelCount }, index) {
          checkBracketsSuffice(structures[index], lowerBound);
          onProgress?.({ phase: structures[index].name, lowerBound, upperBound: levelCount, elapsedMs: 0 });
        },
      },
    ),
  );
  return structures.map((structure, i) => ({ structure, result: results[i] }));
}

function toJson({ structure, result }: LeveledStructure): object {
  const { levelCount, levelSizes, status, lowerBound } = result;
  const { name, pairs } = structure;
  return {
    name,
    pairCount: pairs.length,
    levelCount,
    levelSizes,
    dotBracket: dotBracket(structure, result),
    status,
    lowerBound,
  };
}

function summary({ structure, result }: LeveledStructure): string {
  const { levelCount, levelSizes, status, lowerBound } = result;
  const sizes = levelCount > 1 ? ` (${levelSizes.join(', ')})` : '';
  const found = `${structure.name}: ${plural(structure.pairs.length, 'pair')} on ${plural(levelCount, 'level')}${sizes}`;
  if (status === 'optimal') return `${found}, optimal`;
  if (lowerBound < levelCount) return `${found}, not proved: as few as ${lowerBound} may do`;
  return `${found}, the fewest levels, but their sizes are not proved the best`;
}
