import type { Command } from 'commander';
import { invalidInput } from '../../core/errors';
import { Calls } from '../../core/restow/calls';
import { movesOf } from '../../core/restow/moves';
import type { Restowage } from '../../core/restow/types';
import { movesSheet } from '../../formats/plan/moves-sheet';
import type { Sheet } from '../../formats/plan/sheet';
import type { Table } from '../../formats/types';
import { momentNamer } from '../../pictures/moment-namer';
import { attempt } from '../attempt';
import { restowPicture } from '../deferred';
import { heightFor } from '../input';
import { addSolvingOptions, heightOption, wholeNumber } from '../options';
import { outFormat } from '../out-format';
import { checkOutputs, writeOutput } from '../output';
import { addReadingOptions, FILE_HELP } from '../reading-options';
import { shipFor } from '../ship';
import { addOutputOptions, pictureOption, runJob, type SolveFlags, writeSheet } from '../solve';
import { describeBound } from '../summary';
import { plural } from '../terminal';

interface RestowFlags extends SolveFlags {
  stacks?: number;
  height?: number;
  moves?: string;
}

const MOST_LISTED = 10;

export function addRestowCommand(program: Command): void {
  const command = program
    .command('restow')
    .description("the fewest restows in the stacks that a ship has, as a crane's moves")
    .argument('<file>', FILE_HELP)
    .option('--stacks <count>', 'how many there are; by default what the file states', wholeNumber(1))
    .addOption(heightOption())
    .action(run);
  addSolvingOptions(command, []);
  addOutputOptions(command)
    .option('--moves <file>', 'also write the moves here, as is useful beside --json')
    .addOption(pictureOption(['legs', 'timeline'], 'legs for a voyage, else a timeline'));
  addReadingOptions(command);
}

async function run(file: string, flags: RestowFlags): Promise<void> {
  if (flags.moves === '-') throw invalidInput('--moves needs a file; without --json, the rows are the moves');
  checkOutputs([flags.out, flags.svg, flags.moves], [file]);
  const format = outFormat(flags.moves, false);
  const callsOf = (table: Table): Calls => new Calls(table.intervals, flags.touching);
  const sheet = (table: Table, { stacks }: Restowage): Sheet =>
    movesSheet(table, movesOf(callsOf(table), stacks), momentNamer(table), flags.numberFrom);
  let solved: [Table, Restowage] | undefined;

  await runJob<Restowage>(file, flags, {
    keepZeroCounts: true,
    solve: async (table, options, stop) =>
      attempt('restow', table.intervals, { ...options, ...shipFor(table, file, flags) }, stop),
    sheet,
    summarize(table, result) {
      solved = [table, result];
      return summarize(table, result, callsOf(table), heightFor(table, file, flags.height));
    },
    draw: (table, result, options) =>
      restowPicture().drawRestowage(table.intervals, result, {
        ...options,
        view: flags.picture as 'legs' | 'timeline',
      }),
  });
  if (flags.moves === undefined) return;
  const [table, result] = solved!;
  if (format !== 'json') return writeSheet(sheet(table, result), table, format, flags.moves);
  return writeOutput([`${JSON.stringify({ moves: movesOf(callsOf(table), result.stacks) })}\n`], flags.moves);
}

function summarize(table: Table, result: Restowage, calls: Calls, height: number): string {
  const { restowCount, stacks } = result;
  const pieces = stacks.flat();
  const ship = `${plural(stacks.length, 'stack')} of height ${height}`;
  const found = `${plural(restowCount, 'restow')} for ${plural(pieces.length - restowCount, 'unit')} in ${ship}`;
  if (restowCount === 0) return `${found}: optimal.`;
  const restows = new Map<number, number>();
  for (const piece of pieces) {
    if (calls.endOf(piece) < calls.ends[piece.item])
      restows.set(piece.end, (restows.get(piece.end) ?? 0) + 1);
  }
  const name = momentNamer(table);
  const listed = [...restows]
    .sort(([a], [b]) => a - b)
    .slice(0, MOST_LISTED)
    .map(([at, count]) => `${count} at ${name(at)}`);
  if (restows.size > MOST_LISTED)
    listed.push(`and some at ${plural(restows.size - MOST_LISTED, 'more call')}`);
  return `${found}: ${describeBound(result)}.\nRestows: ${listed.join(', ')}.`;
}
