// Times one solver on some instances, in a process of its own so that the peak memory is its own too.
import { CircleColoringError, type Result, verify } from 'circle-coloring';
import type { Claim } from '../peers/claim';
import { build, type Instance, type Spec } from './instances';
import type { Outcome, Trial } from './measure';
import { peakMb } from './memory';
import { SOLVERS } from './solvers';

/** Dresses a peer's answer as a result that claims no bound, so that `verify` can check it. */
function asResult({ colors, stacks }: Claim, size: number): Result | undefined {
  const certificate = { weights: new Array<number>(size).fill(0), maxWeight: 0 };
  const unproved = { status: 'feasible', lowerBound: 0, proof: 'certificate', certificate } as const;
  if (stacks) return { ...unproved, stacks, stackCount: stacks.length };
  return colors && { ...unproved, colors, colorCount: new Set(colors).size };
}

function judge({ items, height }: Instance, answer: Result | Claim): Omit<Outcome, 'ms' | 'peakMb'> {
  const isOurs = 'status' in answer;
  const result = isOurs ? answer : asResult(answer, 'starts' in items ? items.starts.length : items.length);
  if (!result) return { proved: false };
  const { problems } = verify(items, result, { height });
  if (problems.length > 0) throw new Error(`a wrong answer: ${problems[0]}`);
  const value = 'value' in result ? result.value : 'stacks' in result ? result.stackCount : result.colorCount;
  if (!isOurs) return { value, proved: answer.proved, nodes: answer.nodes };
  const bySearch = 'proof' in answer && answer.proof === 'search';
  return { value, lowerBound: answer.lowerBound, proved: answer.status === 'optimal', bySearch };
}

async function solve({ solver, limitMs }: Trial, spec: Spec): Promise<Outcome> {
  const instance = build(spec);
  const began = performance.now();
  const spent = (): Pick<Outcome, 'ms' | 'peakMb'> => ({
    ms: performance.now() - began,
    peakMb: peakMb(),
  });
  try {
    const answer = await SOLVERS[solver](instance, limitMs, spec.seed);
    return { ...spent(), ...judge(instance, answer) };
  } catch (error) {
    if (!(error instanceof CircleColoringError && error.code === 'LIMIT_EXCEEDED')) throw error;
    return { ...spent(), proved: false, refused: true };
  }
}

const send = (message: Outcome | 'warm'): Promise<unknown> =>
  new Promise((sent) => process.send!(message, sent));

process.once('message', async (trial: Trial) => {
  for (const spec of trial.warmUp ?? []) await solve(trial, spec);
  await send('warm');
  for (const spec of trial.specs) await send(await solve(trial, spec));
  process.disconnect();
});
