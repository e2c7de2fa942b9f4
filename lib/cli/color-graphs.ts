// `color --graph`. A graph6 file may hold many graphs, and each then gets one line of output.
import { invalidInput } from '../core/errors';
import type { Coloring } from '../core/types';
import { graph6Lines, readGraph6 } from '../formats/graphs/graph6';
import type { TextLine } from '../formats/graphs/lines';
import { isGraph6 } from '../formats/graphs/signatures';
import { openContent } from '../formats/grid/content';
import { readTable } from '../formats/read-table';
import { Reading } from '../formats/reading';
import { fromEdges } from '../recognition/adjacency';
import { recognize } from '../recognition/recognize';
import { attempt } from './attempt';
import { EXIT } from './exit';
import { inputName, readBytes, tell } from './input';
import { onInterrupt } from './interrupt';
import { toSolveOptions } from './options';
import { checkTextName } from './out-format';
import { checkOutputs, writeOutput } from './output';
import { toReadOptions } from './reading-options';
import { type Job, runJob, type SolveFlags } from './solve';
import { plural, report } from './terminal';

type Flags = SolveFlags & { refutation?: boolean };
type Answer = { obstruction: number[] } | (Coloring & { intervals: [number, number][] });

export async function colorGraphs(file: string, flags: Flags, job: Job<Coloring>): Promise<void> {
  const bytes = await readBytes(file);
  const reading = new Reading({ ...toReadOptions(flags), name: inputName(file) });
  const text = openContent(bytes, reading);
  if (typeof text === 'string' && !flags.spine && isGraph6(text)) {
    const [, second] = graph6Lines(text);
    if (second) return colorEach(text, reading, file, flags);
  }
  return runJob(file, flags, {
    ...job,
    async load() {
      const table = readTable(bytes, reading.options);
      tell(table);
      return table;
    },
  });
}

async function colorEach(text: string, reading: Reading, file: string, flags: Flags): Promise<void> {
  if (flags.svg) throw invalidInput(`--svg draws one graph, but ${reading.name} holds several`);
  checkOutputs([flags.out], [file]);
  checkTextName(flags.out, 'one line for each graph');
  // A damaged line is refused before any work is done.
  for (const line of graph6Lines(text)) readGraph6(line, reading);

  const json = flags.json || /\.(?:nd)?jsonl?$/i.test(flags.out ?? '');
  const stop = onInterrupt();
  const held: string[] = [];
  let [graphCount, otherCount] = [0, 0];
  for (const line of graph6Lines(text)) {
    const answer = await solve(line, reading, flags, stop);
    graphCount++;
    if ('obstruction' in answer) otherCount++;
    const output = `${json ? JSON.stringify({ line: line.line, ...answer }) : describe(line, answer, flags)}\n`;
    if (flags.out === undefined) await writeOutput([output]);
    else held.push(output);
    if (stop.aborted) break;
  }
  await writeOutput(held, flags.out);
  const counts = `${plural(graphCount - otherCount, 'circle graph')} colored, ${otherCount} not a circle graph`;
  report(
    `${stop.aborted ? 'Interrupted. ' : ''}Read ${reading.name}: ${plural(graphCount, 'graph')} in graph6; ${counts}.`,
  );
  process.exitCode = stop.aborted ? EXIT.interrupted : otherCount > 0 ? EXIT.badInput : EXIT.answer;
}

async function solve(line: TextLine, reading: Reading, flags: Flags, stop: AbortSignal): Promise<Answer> {
  const { names, ends } = readGraph6(line, reading);
  const { intervals, obstruction } = recognize(fromEdges(names.length, ends));
  if (obstruction) return { obstruction };
  const options = { ...toSolveOptions(flags), refutation: flags.refutation };
  return { ...(await attempt('color', intervals, options, stop)), intervals };
}

function describe({ text }: TextLine, answer: Answer, { numberFrom = 0 }: Flags): string {
  if ('obstruction' in answer)
    return [text, '-', 'not a circle graph', answer.obstruction.join(' ')].join('\t');
  return [
    text,
    answer.colorCount,
    answer.status,
    answer.colors.map((color) => color + numberFrom).join(' '),
  ].join('\t');
}
