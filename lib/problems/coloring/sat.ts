// Coloring as clauses, for CaDiCaL. Variable `i * colorCount + c + 1` says that interval i has color c.
import { largestClique } from '../../core/graph/clique';
import { crossingPairCount, forEachCrossing } from '../../core/intervals/crossings';
import type { Diagram } from '../../core/intervals/diagram';
import { requireFits } from '../../models/builder';
import { type Formula, type SatResult, solveFormula } from '../../solvers/cadical';
import type { Stopper } from '../../solvers/stopper';

export interface ColoringFormula extends Formula {
  /** Any coloring can be renamed to give a clique the first colors, which removes most of the symmetry. */
  clique: Int32Array;
}

/** A refutation names the clauses by their order, which docs/proofs.md fixes. */
export function coloringFormula(diagram: Diagram, colorCount: number): ColoringFormula {
  const variable = (interval: number, color: number): number => interval * colorCount + color + 1;
  const clique = largestClique(diagram).subarray(0, colorCount);
  const pairCount = crossingPairCount(diagram);
  const length = 2 * clique.length + diagram.size * (colorCount + 1) + 3 * colorCount * pairCount;
  requireFits('SAT', length);

  const literals = new Int32Array(length);
  clique.forEach((interval, color) => (literals[2 * color] = variable(interval, color)));
  let next = 2 * clique.length;
  for (let i = 0; i < diagram.size; i++, next++) {
    for (let color = 0; color < colorCount; color++) literals[next++] = variable(i, color);
  }
  const later = Array.from(diagram.ids, (): number[] => []);
  forEachCrossing(diagram, (a, b) => later[a].push(b));
  later.forEach((crossers, a) => {
    for (const b of crossers) {
      for (let color = 0; color < colorCount; color++, next += 3) {
        literals[next] = -variable(a, color);
        literals[next + 1] = -variable(b, color);
      }
    }
  });
  return { variableCount: diagram.size * colorCount, literals, clique };
}

export function colorBySat(
  diagram: Diagram,
  colorCount: number,
  conflicts: number,
  stopper: Stopper,
): { status: SatResult['status']; colors: Int32Array } {
  const { status, values } = solveFormula(coloringFormula(diagram, colorCount), conflicts, stopper);
  return {
    status,
    colors: diagram.ids.map((_, i) => values.subarray(i * colorCount, (i + 1) * colorCount).indexOf(1)),
  };
}
