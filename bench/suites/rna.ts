import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { rnaLevelsSync } from 'circle-coloring';
import { readRna, writeDotBracket } from 'circle-coloring/formats';
import { dataFiles, NO_DATA } from '../harness/data';

const FILES = ['6EK0-L5-L8.bpseq', '4UG0.dbn', 'CRW_00528.ct', '3G78.dbn'];
const RUNS = 5;

/** Reading, solving and writing real structures, among them a human ribosome. */
export async function run(): Promise<string> {
  const paths = dataFiles('rna').filter((path) => FILES.includes(basename(path)));
  if (paths.length === 0) return NO_DATA;
  return [
    `| File | Pairs | Levels | Pairs on each level | Status | Median of ${RUNS} (ms) | Slowest (ms) |`,
    '| --- | ---: | ---: | --- | --- | ---: | ---: |',
    ...paths.map((path) => `| ${[basename(path), ...measure(path)].join(' | ')} |`),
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
