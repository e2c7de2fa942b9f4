import { type Intervals, verify } from 'circle-coloring';
import { build, randomSpecs, seeds, type Spec } from '../harness/instances';
import { measure, type Outcome } from '../harness/measure';
import { mean, median, rounded, type Settings, SUMMARY, summary, table, timesOf } from '../harness/report';
import { cpSat, hasCpSat } from '../peers/cp-sat';

const LIMIT_MS = 10_000;

function byCpSat(spec: Spec, ours: Outcome): Outcome & { version: string } {
  const intervals = build(spec).items as Intervals;
  const { colors, ...answer } = cpSat(intervals, LIMIT_MS);
  const [problem] = verify(intervals, { colors }).problems;
  if (problem) throw new Error(`a wrong answer: ${problem}`);
  const value = new Set(colors).size;
  if (value < ours.lowerBound! || (answer.proved && value > ours.value!))
    throw new Error('two solvers disagree');
  return { ...answer, value, peakMb: 0 };
}

/** Beside OR-Tools CP-SAT, where it is installed. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  if (!hasCpSat()) return 'Skipped: no Python with OR-Tools. Name one in `CIRCLE_COLORING_PYTHON`.';
  const count = full ? 3 : 1;
  const families: [string, Spec[]][] = [
    ...(full ? [50, 100, 200, 700] : [50, 100]).map((n): [string, Spec[]] => [
      `Random n=${n}`,
      randomSpecs(n, firstSeed, count),
    ]),
    ['G(5)', seeds(firstSeed, count).map((seed) => ({ family: 'kostochka', m: 5, seed }))],
  ];
  const times = (outcomes: Outcome[]): string[] => summary(outcomes, LIMIT_MS).slice(0, -1);
  const rows: string[][] = [];
  for (const [name, specs] of families) {
    const ours = await measure({
      solver: 'color',
      specs,
      warmUp: randomSpecs(200, 1e6, 50),
      limitMs: LIMIT_MS,
    });
    const theirs = specs.map((spec, i) => byCpSat(spec, ours[i]));
    const ratio = rounded(median(timesOf(theirs)) / median(timesOf(ours)));
    const mark = times(theirs)[1].startsWith('>') ? '> ' : '';
    const extra = mean(theirs.map(({ value }, i) => value! - ours[i].value!)).toFixed(1);
    rows.push([`${name}: circle-coloring`, ...times(ours), '', '']);
    rows.push([`${name}: CP-SAT ${theirs[0].version}`, ...times(theirs), mark + ratio, extra]);
  }
  return table(['Solver', ...SUMMARY.slice(0, -1), 'Median ÷ ours', 'Extra colors'], rows);
}
