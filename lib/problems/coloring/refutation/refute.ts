// Proves by clause learning that a graph needs more than so many colors, in a form that `verify` can check.
import { gzipSync } from 'node:zlib';
import { pick, sum, toArray } from '../../../core/arrays';
import { crossingPairCount } from '../../../core/intervals/crossings';
import type { Diagram } from '../../../core/intervals/diagram';
import { LIMITS } from '../../../core/limits';
import type { Refutation } from '../../../core/types';
import { TUNING } from '../../../search/tuning';
import { Cadical, type Formula } from '../../../solvers/cadical';
import type { Stopper } from '../../../solvers/stopper';
import { coloringFormula } from '../sat';
import { Trace } from './trace';
import { trim } from './trim';

/** Nothing if the formula has a solution, if its proof grows too large, or if told to stop. */
function traceOf(formula: Formula, stopper: Stopper): Trace | undefined {
  const { conflicts, traceBytes } = TUNING.refutation;
  const solver = new Cadical(formula, true);
  try {
    while (!stopper.shouldStop() && sum(solver.proof.map(({ length }) => length)) < traceBytes) {
      const { status } = solver.solve(conflicts, stopper);
      if (status === 'satisfiable') break;
      if (status === 'unsatisfiable') return new Trace(Buffer.concat(solver.proof));
    }
    return undefined;
  } finally {
    solver.dispose();
  }
}

/** gzip files may be joined, so a long proof is packed in parts, with a look at the clock between them. */
function pack(lines: Iterable<string>, stopper: Stopper): string | undefined {
  const { partBytes, gzipLevel } = TUNING.refutation;
  const parts: Buffer[] = [];
  let [text, length] = ['', 0];
  for (const line of lines) {
    if (text.length >= partBytes) {
      if (stopper.shouldStop()) return undefined;
      parts.push(gzipSync(text, { level: gzipLevel }));
      text = '';
    }
    text += line;
    if ((length += line.length) > LIMITS.proofBytes) return undefined;
  }
  return Buffer.concat([...parts, gzipSync(text, { level: gzipLevel })]).toString('base64');
}

/** The diagram's ids must be the caller's indexes, and its order that of the caller's starts. */
export function refute(diagram: Diagram, colorCount: number, stopper: Stopper): Refutation | undefined {
  if (colorCount * (crossingPairCount(diagram) + diagram.size) > LIMITS.proofFormula) return undefined;
  const formula = coloringFormula(diagram, colorCount);
  const trace = traceOf(formula, stopper);
  if (!trace) return undefined;
  const { members, clique, lines } = trim(formula, colorCount, trace);
  const lrat = pack(lines, stopper);
  if (lrat === undefined) return undefined;
  const intervals = pick(diagram.ids, members);
  return { colorCount, intervals: toArray(intervals), clique: toArray(pick(intervals, clique)), lrat };
}
