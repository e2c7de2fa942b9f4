import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rnaLevelsSync } from 'circle-coloring';
import { readRna, writeDotBracket } from 'circle-coloring/formats';

const FILES = ['6EK0-L5-L8.bpseq', '4UG0.dbn', 'CRW_00528.ct', '3G78.dbn'];
const RUNS = 5;

/** Reading, solving and writing real structures, the first of them a human ribosome. */
export async function run(): Promise<string> {
  const data = process.env.CIRCLE_COLORING_DATA;
  if (!data || !existsSync(join(data, 'rna')))
    return 'Skipped: set CIRCLE_COLORING_DATA to the folder of outside data.';
  return [
    `| File | Pairs | Levels | Pairs on each level | Status | Median of ${RUNS} (ms) | Slowest (ms) |`,
    '| --- | ---: | ---: | --- | --- | ---: | ---: |',
    ...FILES.map((file) => `| ${[file, ...measure(join(data, 'rna', file))].join(' | ')} |`),
  ].join('\n');
}

function measure(path: string): (string | number)[] {
  const runs = Array.from({ length: RUNS }, () => {
    const began = performance.now();
    const [structure] = readRna(readFileSync(path));
    const result = rnaLevelsSync(structure.pairs);
    writeDotBracket(structure, result);
    return { ...result, milliseconds: Math.round(performance.now() - began) };
  }).sort((a, b) => a.milliseconds - b.milliseconds);
  const { levels, levelCount, levelSizes, status, milliseconds } = runs[RUNS >> 1];
  return [
    levels.length,
    levelCount,
    levelSizes.join(', '),
    status,
    milliseconds,
    runs[RUNS - 1].milliseconds,
  ];
}
