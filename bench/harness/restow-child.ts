// Solves the voyages named on the command line, in a process of its own so that the peak memory is its own too.
import { readFileSync } from 'node:fs';
import { craneMoves, restowSync, verify } from 'circle-coloring';
import { readTable } from 'circle-coloring/formats';
import type { Outcome } from './measure';
import { peakMb } from './memory';

const [limit, ...files] = process.argv.slice(2);

const outcomes = files.map((file): Outcome => {
  const { intervals, availableStacks, height } = readTable(readFileSync(file), { name: file });
  const ship = { stacks: availableStacks!, height: height! };
  const began = performance.now();
  const result = restowSync(intervals, { ...ship, timeLimitMs: Number(limit) });
  const ms = performance.now() - began;
  const withMoves = { ...result, moves: craneMoves(intervals, result) };
  const [problem] = verify(intervals, withMoves, ship).problems;
  if (problem) throw new Error(`a wrong answer for ${file}: ${problem}`);
  const { restowCount: value, lowerBound, status, proof } = result;
  return {
    ms,
    peakMb: peakMb(),
    value,
    lowerBound,
    proved: status === 'optimal',
    bySearch: proof === 'search',
  };
});
console.log(JSON.stringify(outcomes));
