// A new process that makes one call, and prints how long it took to load the package and to answer.
/* eslint-disable @typescript-eslint/no-require-imports */
import { readFileSync } from 'node:fs';

async function main(call: 'color' | 'colorSync'): Promise<void> {
  const intervals = JSON.parse(readFileSync(0, 'utf8'));
  const began = performance.now();
  const library = require('circle-coloring') as typeof import('circle-coloring');
  const loaded = performance.now();
  const { status } = await library[call](intervals, { timeLimitMs: 60_000 });
  const callMs = performance.now() - loaded;
  if (status !== 'optimal') throw new Error('the first call proved nothing');
  console.log(JSON.stringify({ loadMs: loaded - began, callMs }));
}

void main(process.argv[2] as 'color' | 'colorSync');
