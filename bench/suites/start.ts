import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { build, randomSpecs, seeds, type Spec } from '../harness/instances';
import { duration, mean, median, ROOT, rounded, type Settings, table } from '../harness/report';

const FIGURES = ['Median', 'Mean', 'Worst'];
const DEPOT = path.join(ROOT, 'test/fixtures/depot.csv');
const MAIN = 'dist/cli/main.js';

const figures = (times: number[]): string[] => [median(times), mean(times), Math.max(...times)].map(duration);

function node(args: string[], input?: string): string {
  // Either would slow Node's own start, and so flatter the ratio.
  const env = { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
  return execFileSync(process.execPath, args, { cwd: ROOT, env, input, encoding: 'utf8', stdio: 'pipe' });
}

function commandTable(runs: number): string {
  const programs: Record<string, string[]> = {
    'Node, with an empty script': ['-e', '0'],
    '`color`': [MAIN, 'color', DEPOT],
    '`stow --height 2`': [MAIN, 'stow', DEPOT, '--height=2'],
    '`fit --stacks 2`': [MAIN, 'fit', DEPOT, '--stacks=2'],
    '`color`, without its cache': ['-e', `require('./dist/cli/run').run(['color', process.argv[1]])`, DEPOT],
  };
  node(['dist/cli/start/compile.js']);
  const times = Object.values(programs).map((): number[] => []);
  // In turns, so that a slow spell of the machine meets them all.
  for (let run = 0; run < runs; run++) {
    Object.values(programs).forEach((args, row) => {
      const began = performance.now();
      node(args);
      times[row].push(performance.now() - began);
    });
  }
  const rows = Object.keys(programs).map((name, row) => [
    name,
    ...figures(times[row]),
    rounded(median(times[row]) / median(times[0])),
  ]);
  return table([`A depot of 7 rows, ${runs} runs`, ...FIGURES, "Times Node's median"], rows);
}

function firstCallRow(name: string, call: string, specs: Spec[]): string[] {
  const program = path.join(__dirname, '../harness/first-call.js');
  const runs: { loadMs: number; callMs: number }[] = specs.map((spec) =>
    JSON.parse(node([program, call], JSON.stringify(build(spec).items))),
  );
  const loading = duration(median(runs.map(({ loadMs }) => loadMs)));
  return [`${name}, \`${call}\``, ...figures(runs.map(({ callMs }) => callMs)), loading];
}

/** What a new process pays: the command from start to exit, and a program's first call. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const count = full ? 30 : 5;
  const random = randomSpecs(700, firstSeed, count);
  const kostochka = seeds(firstSeed, count).map((seed): Spec => ({ family: 'kostochka', m: 15, seed }));
  const firstCalls = [
    firstCallRow('Random n=700', 'colorSync', random),
    firstCallRow('G(15)', 'colorSync', kostochka),
    firstCallRow('Random n=700', 'color', random),
  ];
  return `${commandTable(count)}\n\n${table([`First call, ${count} seeds`, ...FIGURES, '`require` before it'], firstCalls)}`;
}
