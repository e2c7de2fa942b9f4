// npm run bench -- [--full] [--docs] [SUITE...]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { hardware, ROOT, type Settings, updateDocs } from './harness/report';
import * as backends from './suites/backends';
import * as building from './suites/building';
import * as cg from './suites/cg';
import * as cgH from './suites/cg-h';
import * as cpSat from './suites/cp-sat';
import * as embedding from './suites/embedding';
import * as families from './suites/families';
import * as familiesLarge from './suites/families-large';
import * as fit from './suites/fit';
import * as fractional from './suites/fractional';
import * as graphs from './suites/graphs';
import * as hard from './suites/hard';
import * as limits from './suites/limits';
import * as paper from './suites/paper';
import * as peers from './suites/peers';
import * as proofs from './suites/proofs';
import * as reading from './suites/reading';
import * as restow from './suites/restow';
import * as rna from './suites/rna';
import * as scale from './suites/scale';
import * as slowest from './suites/slowest';
import * as small from './suites/small';
import * as start from './suites/start';
import * as stowLarge from './suites/stow-large';
import * as stowage from './suites/stowage';
import * as threads from './suites/threads';

const SUITES: Record<string, { run(settings: Settings): Promise<string> }> = {
  paper,
  cg,
  families,
  'families-large': familiesLarge,
  hard,
  slowest,
  peers,
  'cp-sat': cpSat,
  backends,
  scale,
  limits,
  threads,
  fractional,
  proofs,
  small,
  stowage,
  'stow-large': stowLarge,
  fit,
  restow,
  'cg-h': cgH,
  building,
  embedding,
  start,
  reading,
  rna,
  graphs,
};

/** Tuning uses seeds below this one, so the full run sees only instances that it was not tuned on. */
const FIRST_FRESH_SEED = 10_001;

async function main(): Promise<void> {
  const flag = { type: 'boolean', default: false } as const;
  const { values, positionals } = parseArgs({ options: { full: flag, docs: flag }, allowPositionals: true });
  const unknown = positionals.find((name) => !(name in SUITES));
  if (unknown)
    throw new Error(`there is no suite ${unknown}; the suites are ${Object.keys(SUITES).join(', ')}`);
  if (values.docs && !values.full) throw new Error('--docs needs --full');
  const settings = {
    full: values.full,
    firstSeed: values.full ? FIRST_FRESH_SEED : 1,
    imageFolder: path.join(ROOT, values.docs ? 'docs/images' : 'results'),
  };

  console.log(hardware());
  if (values.docs) updateDocs('benchmarks.md', 'hardware', hardware());
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
    console.log(`\n## ${name}\n`);
    const markdown = await SUITES[name].run(settings);
    console.log(markdown);
    if (values.docs) updateDocs('benchmarks.md', name, markdown);
  }
}

main().catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
