/** Every tuning value. Budgets count work and not time, so that runs repeat. */
export const TUNING = {
  clique: {
    /** Steps before settling for the largest clique so far. */
    work: 2e9,
  },
  certificate: {
    /** The most intervals with a weight, unless they form a clique. It keeps `verify` within its limit. */
    support: 60_000,
    /** Steps to weigh a stowage certificate. */
    work: 1e9,
    /** Real weights are rounded at each scale, and the coarsest that loses nothing is kept. */
    scales: [12, 720, 2 ** 30],
  },
  lifting: {
    /** Steps of the dynamic program, over all lifts. */
    work: 1e9,
    /** Lift only when equal weights come this close to the bound. */
    promise: 0.95,
  },
  tabu: {
    /** Uncolored intervals that compete for a move. The rest wait their turn. */
    active: 8,
    tenure: 2,
    tenureSpread: 10,
    /** Moves without progress before the first stall, for each color. */
    patience: 30,
    /** Cells in the table of stack tops, at 4 bytes each. */
    cells: 2e8,
  },
  schedule: {
    /** How the budgets grow from one turn to the next. */
    growth: 2,
  },
  core: {
    /** Intervals in the first core, for each color. */
    size: 2,
    growth: 1.5,
    /** Arcs up to which the LP is solved whole, and not by pricing. */
    directArcs: 20_000,
    /** Intervals up to which an LP is tried at all. */
    largest: 10_000,
  },
  fractional: { fold: 12, cells: 1e7 },
  dive: { tries: 4 },
  patterns: {
    legPower: 4,
    pivotWork: 30,
    work: 2e7,
    pricingWork: 2e7,
    rows: 3000,
    smoothing: 0.7,
    perRound: 10,
    discount: 0.8,
    keptPerType: 3,
  },
  repack: { work: 1e7, cells: 5e7, spare: 1, leastWeight: 0.01, step: 0.01, noise: 0.001 },
  exact: {
    /** Exact search begins when the core is the whole graph, or this large. */
    coreSize: 400,
    /** Clause learning up to this many colors, and CG above it. */
    satColors: 12,
    conflicts: 20_000,
    nodes: 20,
    flowSize: 1e6,
    flowHeight: 1000,
    flowSizePerEffort: 500,
    mipArcs: 300_000,
  },
} as const;
