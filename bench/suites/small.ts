// Small inputs should never wait for a large step's budget. This looks for the ones that do.
import { SMALL_PROBLEMS, type SmallProblem } from '../harness/small-inputs';
import { seeds } from '../harness/instances';
import { duration, mean, median, type Settings, table, whole } from '../harness/report';

const TARGET_MS = 100;
const LIMIT_MS = 1000;
const WARM_UP = 200;
/** For all the problems. Each may use an equal share of what is left. */
const BUDGET_MS = 110_000;

function measure(problem: SmallProblem, seed: number): number {
  const solve = problem(seed);
  const began = performance.now();
  const { status } = solve({ timeLimitMs: LIMIT_MS });
  return status === 'optimal' ? performance.now() - began : LIMIT_MS;
}

function row(name: string, problem: SmallProblem, all: number[], budgetMs: number): string[] {
  const deadline = performance.now() + budgetMs;
  for (const seed of all.slice(0, WARM_UP)) problem(-seed)({ timeLimitMs: TARGET_MS });
  const times: number[] = [];
  for (const seed of all) {
    if (performance.now() > deadline) break;
    const ms = measure(problem, seed);
    // A second run tells a slow input from a pause of the machine.
    times.push(ms > TARGET_MS / 2 && ms < LIMIT_MS ? Math.min(ms, measure(problem, seed)) : ms);
  }
  const worst = Math.max(...times);
  return [
    name,
    whole(times.length),
    whole(times.filter((ms) => ms > TARGET_MS).length),
    duration(median(times)),
    duration(mean(times)),
    `${worst >= LIMIT_MS ? '> ' : ''}${duration(worst)}`,
    String(all[times.indexOf(worst)]),
  ];
}

export async function run({ full, firstSeed }: Settings): Promise<string> {
  const all = seeds(firstSeed, full ? 10_000 : 300);
  const deadline = performance.now() + BUDGET_MS;
  return table(
    ['Problem', 'Inputs', `Over ${TARGET_MS} ms`, 'Median', 'Mean', 'Worst', 'Its seed'],
    Object.entries(SMALL_PROBLEMS).map(([name, problem], i, { length }) =>
      row(name, problem, all, (deadline - performance.now()) / (length - i)),
    ),
  );
}
