// CG_H, the paper's formulation for stacks of at most H (section 6).
//
//   minimize c                              c        the column after the arcs: the number of stacks
//   sum over i, h of x[i.h,j] = 1           x[0.0,j] j stands on the floor
//   M x[0.0] <= c                           x[i.h,j] j lies directly on i, which is at level h
//   M x[i.h] <= sum over k of x[k.h-1,i]    only the level where i really is can carry anything
import { groupBy } from '../core/arrays';
import { ROOT } from '../core/graph/heaviest-set';
import { type Arcs, colorsOf, forEachArc } from './arcs';
import { type ColoringModel, entriesOf, ModelBuilder, requireFits } from './builder';
import { ChainRows, type Form, writeOneParentRows } from './chain-rows';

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

export function cgHModel(arcs: Arcs, height: number, form: Form, relax: boolean): ColoringModel {
  const { diagram } = arcs;
  const n = diagram.size;
  const levels = Math.min(height, nestingDepth(arcs));
  // The root's n arcs come first, then a copy of the other arcs for each level but the top.
  const perLevel = arcs.child.length - n;
  const shiftAt = (level: number): number => (level - 1) * perLevel;
  const stackCount = n + shiftAt(levels);
  requireFits('CG_H', 3 * stackCount);

  const incoming = groupBy(arcs.child, n);
  const arcsInto = (i: number, level: number): Int32Array => {
    const all = incoming.items.subarray(incoming.offsets[i], incoming.offsets[i + 1]);
    return level === 1 ? all.subarray(0, 1) : all.subarray(1);
  };

  const rows = new ChainRows(arcs, form);
  const size = { columns: stackCount + 1, rows: n, nonzeros: stackCount };
  rows.count(size, ROOT, 1);
  for (let level = 1; level < levels; level++) {
    for (let i = 0; i < n; i++) rows.count(size, i, arcsInto(i, level).length);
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
  rows.nextSlack = stackCount + 1;
  rows.write(builder, ROOT, { constant: 0, columns: [stackCount] }, 0);
  for (let level = 1; level < levels; level++) {
    for (let i = 0; i < n; i++) {
      const columns = arcsInto(i, level).map((arc) => (level === 1 ? arc : arc + shiftAt(level - 1)));
      rows.write(builder, i, { constant: 0, columns }, shiftAt(level));
    }
  }

  return {
    model: builder.finish(),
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
