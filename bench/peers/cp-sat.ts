// The strongest general tool that a user would try: OR-Tools CP-SAT, through Python. It gets what a careful
// user would give it: DSATUR's coloring as a start, a largest clique fixed, and the edges gathered into cliques.
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import type { Intervals } from 'circle-coloring';
import { largestClique } from '../../dist/core/graph/clique';
import { crosses, type Diagram } from '../../dist/core/intervals/diagram';
import { toDiagram } from '../../dist/core/intervals/rank';
import { readIntervals } from '../../dist/core/intervals/validate';
import { ROOT } from '../harness/report';
import { dsatur } from './dsatur';

const PYTHON = process.env.CIRCLE_COLORING_PYTHON || 'python3';

export interface CpSatAnswer {
  colors: number[];
  proved: boolean;
  /** From building the model to the answer. Python's start and the work here are not counted. */
  ms: number;
  version: string;
}

export function hasCpSat(): boolean {
  return spawnSync(PYTHON, ['-c', 'import ortools.sat.python.cp_model']).status === 0;
}

/** Maximal cliques, grown greedily, that hold every edge. */
function coverByCliques(diagram: Diagram): number[][] {
  const n = diagram.size;
  const covered = new Uint8Array(n * n);
  const cliques: number[][] = [];
  for (let a = 0; a < n; a++) {
    for (let b = a + 1; b < n; b++) {
      if (covered[a * n + b] || !crosses(diagram, a, b)) continue;
      const clique = [a, b];
      for (let step = 1; step < n; step++) {
        const next = (b + step) % n;
        if (clique.every((member) => crosses(diagram, member, next))) clique.push(next);
      }
      for (const u of clique) for (const v of clique) covered[u * n + v] = 1;
      cliques.push(clique);
    }
  }
  return cliques;
}

export function cpSat(intervals: Intervals, limitMs: number): CpSatAnswer {
  const diagram = toDiagram(readIntervals(intervals));
  const ids = (members: ArrayLike<number>): number[] => Array.from(members, (i) => diagram.ids[i]);
  const clique = ids(largestClique(diagram));
  const colors = dsatur(intervals).colors!;
  // The start is renumbered to agree with the fixed clique.
  const order = [...new Set([...clique.map((id) => colors[id]), ...colors])];
  const start = colors.map((color) => order.indexOf(color));
  const input = JSON.stringify({ start, clique, cover: coverByCliques(diagram).map(ids), limitMs });
  const script = path.join(ROOT, 'bench', 'peers', 'cp_sat.py');
  return JSON.parse(execFileSync(PYTHON, [script], { input, encoding: 'utf8' }));
}
