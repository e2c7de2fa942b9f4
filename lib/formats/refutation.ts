import { invalidInput } from '../core/errors';
import { readIntervals } from '../core/intervals/validate';
import type { Coloring, Intervals, TouchingOptions } from '../core/types';
import { Instance } from '../verify/instance';
import { readVerifyOptions } from '../verify/options';
import { openRefutation } from '../verify/refutation';

/** A refutation's formula, built from the intervals as `verify` builds it, and its proof: for another checker. */
export function exportRefutation(
  intervals: Intervals,
  result: Coloring,
  options?: TouchingOptions,
): { dimacs: string; lrat: string } {
  const instance = new Instance(readIntervals(intervals), readVerifyOptions(options).touching);
  if (result?.refutation === undefined) {
    throw invalidInput(
      'the result has no refutation: color adds one on request, where its proof is "search"',
    );
  }
  const opened = openRefutation(instance, result.refutation);
  if (typeof opened === 'string') throw invalidInput(opened);
  const { variableCount, count, literals, offsets } = opened.formula;
  const lines = [`p cnf ${variableCount} ${count}\n`];
  for (let c = 0; c < count; c++)
    lines.push(`${literals.subarray(offsets[c], offsets[c + 1]).join(' ')} 0\n`);
  return { dimacs: lines.join(''), lrat: opened.proof.toString('latin1') };
}
