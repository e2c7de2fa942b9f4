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
    active: 3,
    /** A displaced interval may not go back for this many moves, plus up to `tenureSpread` more. */
    tenure: 2,
    tenureSpread: 6,
    /** Weight added for each interval, without progress, before all weights are halved. */
    memory: 6,
    /** The first weight of each interval where equal weights nearly prove the bound. */
    equalWeight: 300,
    /** There the search is slow but steady, so it gets this many times the patience. */
    equalPatience: 4,
    /** Moves without progress before the first stall, for each color. */
    patience: 120,
    leastPatience: 2,
    /** Moves earned by each interval that gets a color for the first time. */
    reward: 6,
    /** From this many intervals times colors, a pass with this little effort goes first. */
    quickFrom: 2e7,
    quickEffort: 0.05,
    /** Cells in the table of stack tops, at 4 bytes each. */
    cells: 2e8,
    /** The same for one batch of colors, when the whole table would not fit. */
    batchCells: 5e7,
    batchEffort: 0.3,
  },
  schedule: {
    /** How the budgets grow from one turn to the next. */
    growth: 2,
  },
  core: {
    /** The share of a core's intervals that the next one keeps. */
    shrink: 0.65,
    /** Intervals in the first core, for each color. It grows as the effort to this power. */
    size: 4,
    least: 60,
    sizePower: 0.6,
    largest: 20_000,
    /** Moves without progress, for each interval of the core that is sought, before a candidate counts as stuck. */
    patience: 10,
    /** The same for the last candidate, which would go to the LP. */
    lastPatience: 30,
  },
  pricing: {
    /** Arcs up to which the LP is solved whole, and not by pricing. */
    directArcs: 3000,
    /** Colorings that give the first arcs, and the effort spent on each. */
    colorings: 6,
    effort: 1,
  },
  fractional: { fold: 4, cells: 2e8 },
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
    /** Up to this many intervals, exact search waits for the full LP. */
    lpFirst: 1000,
    /** Clause learning up to this many colors, and CG above it. */
    satColors: 12,
    satIntervals: 2000,
    conflicts: 5000,
    nodes: 20,
    flowSize: 1e6,
    flowHeight: 1000,
    flowSizePerEffort: 500,
    mipArcs: 20,
    mostMipArcs: 3e6,
  },
} as const;
