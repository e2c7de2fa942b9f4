// What a Node user would do without this package: the paper's CG on the `highs` package. It gets the
// model as typed arrays, so no time goes into writing or parsing text.
import type { Intervals } from 'circle-coloring';
import { buildCG } from 'circle-coloring/models';
import loadHighs from 'highs';
import type { Claim } from './claim';

const OPTIMAL = 7;
let loading: ReturnType<typeof loadHighs> | undefined;

export async function cgOnWebAssembly(intervals: Intervals, timeLimitMs: number): Promise<Claim> {
  const highs = await (loading ??= loadHighs());
  const cg = buildCG(intervals, { form: 'cliques' });
  const size = { numCols: cg.costs.length, numRows: cg.rowLower.length };
  const model = highs.createModel({
    ...size,
    colCost: cg.costs,
    colLower: cg.columnLower,
    colUpper: cg.columnUpper,
    rowLower: cg.rowLower,
    rowUpper: cg.rowUpper,
    matrix: { ...size, format: 'csr', starts: cg.offsets, indices: cg.indexes, values: cg.values },
    integrality: new Int32Array(cg.integer),
  });
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: timeLimitMs / 1000 });
    if (model.run().modelStatus !== OPTIMAL) return { proved: false };
    return { colors: cg.decode(model.getSolution().colValue), proved: true };
  } finally {
    model.dispose();
  }
}
