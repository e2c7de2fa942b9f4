// CG_H, the paper's formulation for stacks of at most H (section 6).
//
//   minimize c                              c        the column after the arcs: the number of stacks
//   sum over i, h of x[i.h,j] = 1           x[0.0,j] j stands on the floor
//   M x[0.0] <= c                           x[i.h,j] j lies directly on i, which is at level h
//   M x[i.h] <= sum over k of x[k.h-1,i]    only the level where i really is can carry anything
import { groupBy } from '../core/arrays';
import { ROOT } from '../core/graph/heaviest-set';
import { type Arcs, colorsOf, forEachArc } from './arcs';
import { type ColoringModel, entriesOf, ModelBuilder, requireFits, type Symbolic } from './builder';
import { type Chain, chainOf } from './chain';
import { countChain, type Form, writeChain } from './chain-rows';
import { slackNames } from './flow-rows';
import { writeOneParentRows } from './one-parent-rows';

/** The longest run of intervals inside one another. No stack is ever higher. */
function nestingDepth(arcs: Arcs): number {
  const depth = new Int32Array(arcs.diagram.size);
  let deepest = 1;
  forEachArc(arcs, (_, parent, child) => {
    depth[child] = Math.max(depth[child], parent === ROOT ? 1 : depth[parent] + 1);
    deepest = Math.max(deepest, depth[child]);
  });
  return deepest;
}

export function cgHModel(arcs: Arcs, height: number, form: Form, relax: boolean): ColoringModel & Symbolic {
  const { diagram } = arcs;
  const n = diagram.size;
  const levels = Math.min(height, nestingDepth(arcs));
  // The root's n arcs come first, then a copy of the other arcs for each level but the top.
  const perLevel = arcs.child.length - n;
  const shiftAt = (level: number): number => (level - 1) * perLevel;
  const stackCount = n + shiftAt(levels);
  requireFits('CG_H', 3 * stackCount);

  const incoming = groupBy(arcs.child, n);
  function* chains(): Generator<Chain> {
    yield chainOf(arcs, ROOT, { constant: 0, columns: [stackCount] });
    for (let level = 1; level < levels; level++) {
      for (let i = 0; i < n; i++) {
        // The first arc into an interval is the root's, which puts it at level 1.
        const into = incoming.items.subarray(incoming.offsets[i], incoming.offsets[i + 1]);
        const columns =
          level === 1 ? into.subarray(0, 1) : into.subarray(1).map((arc) => arc + shiftAt(level - 1));
        yield chainOf(arcs, i, { constant: 0, columns }, shiftAt(level));
      }
    }
  }

  const size = { columns: stackCount + 1, rows: n, nonzeros: stackCount };
  for (const chain of chains()) {
    countChain(size, chain, form);
    requireFits('CG_H', entriesOf(size));
  }

  const builder = new ModelBuilder('CG_H', size);
  builder.model.costs[stackCount] = 1;
  if (!relax) {
    builder.makeBinary(0, stackCount);
    builder.model.integer[stackCount] = 1;
  }
  const childOf = new Int32Array(stackCount);
  childOf.set(arcs.child.subarray(0, n));
  for (let level = 1; level < levels; level++) childOf.set(arcs.child.subarray(n), n + shiftAt(level));
  writeOneParentRows(builder, n, childOf);
  builder.slack = stackCount + 1;
  for (const chain of chains()) writeChain(builder, chain, form);
  const model = builder.finish();

  return {
    model,
    columnNames(numberOf) {
      const names = new Array<string>(stackCount);
      forEachArc(arcs, (arc, i, j) => {
        if (i === ROOT) names[arc] = `x_0_0_${numberOf(j)}`;
        for (let level = 1; i !== ROOT && level < levels; level++)
          names[arc + shiftAt(level)] = `x_${numberOf(i)}_${level}_${numberOf(j)}`;
      });
      return names.concat('c', slackNames(model, stackCount + 1));
    },
    decode(values) {
      const parents = new Int32Array(n).fill(ROOT);
      forEachArc(arcs, (arc, parent, child) => {
        if (parent === ROOT) return;
        for (let level = 1; level < levels; level++)
          if (values[arc + shiftAt(level)] > 0.5) parents[child] = parent;
      });
      return colorsOf(diagram, parents);
    },
  };
}
