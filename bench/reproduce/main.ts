// npm run reproduce -- [--quick] [--fresh] [--docs]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { plot, type Series } from '../harness/plot';
import { hardware, ROOT, save, updateDocs } from '../harness/report';
import { Journal } from './journal';
import { TABLE_1 } from './paper';
import { hardTable, MODELS, modelTable, type Plan, randomTable, solveCount } from './tables';

const FULL: Plan = { seeds: 100, modelSeeds: 5, modelLimitMs: 15_000, largestM: 15 };
const QUICK: Plan = { seeds: 5, modelSeeds: 1, modelLimitMs: 1000, largestM: 10 };
const BAR_WIDTH = 30;

/** One line that is redrawn on a terminal, and elsewhere a line for each tenth. */
function progressBar(total: number): (count: number) => void {
  let done = 0;
  return (count) => {
    const tenth = Math.floor((10 * done) / total);
    done += count;
    const line = `[${'#'.repeat((BAR_WIDTH * done) / total).padEnd(BAR_WIDTH)}] ${done} of ${total}`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total && count > 0 ? '\n' : ''}`);
    else if (Math.floor((10 * done) / total) > tenth) process.stderr.write(`${line}\n`);
  };
}

async function main(): Promise<void> {
  const flag = { type: 'boolean', default: false } as const;
  const { quick, fresh, docs } = parseArgs({ options: { quick: flag, fresh: flag, docs: flag } }).values;
  if (quick && docs) throw new Error('--docs needs the full run');
  const plan = quick ? QUICK : FULL;
  const journal = new Journal(
    path.join(ROOT, 'results', 'reproduce.jsonl'),
    fresh,
    progressBar(solveCount(plan)),
  );

  const ours: Series = { name: 'circle-coloring', points: [] };
  const models = MODELS.map((name): Series => ({ name: `${name} on HiGHS`, points: [] }));
  const sections = {
    hardware: hardware(),
    'table-1': await randomTable(journal, plan, ours),
    'table-2': await hardTable(journal, plan),
    models: await modelTable(journal, plan, models),
  };
  const points = TABLE_1.map(({ n, seconds }) => ({ size: n, ms: 1000 * seconds.CG }));
  const paper = { name: 'CG on CPLEX, other hardware', points, dashed: true };
  const picture = path.join(docs ? 'docs/images' : 'results', 'reproduction.svg');
  save(
    path.join(ROOT, picture),
    plot('Mean time to a proof on random circle graphs', [ours, ...models, paper]),
  );

  console.log("The paper's figures are in brackets. Its times are from CPLEX on other hardware.");
  for (const [name, markdown] of Object.entries(sections)) {
    console.log(`\n## ${name}\n\n${markdown}`);
    if (docs) updateDocs('reproduction.md', name, markdown);
  }
  console.log(`\nThe plot is ${picture}.`);
}

main().catch((error: Error) => {
  console.error(`reproduce: ${error.message}`);
  process.exitCode = 1;
});
