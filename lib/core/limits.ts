/** Everything that is refused with `LIMIT_EXCEEDED`. Each is found by counting, before allocating. */
export const LIMITS = {
  /** Intervals in one instance, and units in one stowage. */
  intervals: 1_000_000,
  /** The penalties of all units in one `fit`, added up. */
  penalty: 1e15,
  /** Pieces in the first plan of `restow`: the units and their restows. */
  pieces: 3_000_000,
  fileBytes: 256 * 2 ** 20,
  /** In one RNA file, over all its structures. */
  rnaLines: 2_000_000,
  rnaBases: 20_000_000,
  /** In one graph that is to be recognized, or written as a graph. */
  graphVertices: 200_000,
  graphEdges: 20_000_000,
  /** Steps in shrinking an obstruction. Only one of thousands of vertices needs so many. */
  obstructionWork: 4e8,
  /** Bars, chords or arcs in one picture. Past this a browser is slow to open it, and it shows nothing more. */
  pictureShapes: 50_000,
  /** Cells in one table. Each is kept as a string, to be written back. */
  cells: 30_000_000,
  /** Rows, columns and nonzeros of one model, added up. HiGHS needs about 100 bytes for each. */
  modelEntries: 50_000_000,
  /** A refutation: its text, its formula's clauses, its pairs of overlapping intervals, and the literals read. */
  proofBytes: 128 * 2 ** 20,
  proofFormula: 4_000_000,
  proofPairs: 5e7,
  proofWork: 5e8,
  /** Inner-loop steps in one call of `verify`, `maxClique` or `maxWeightIndependentSet`. */
  work: 4e9,
} as const;
