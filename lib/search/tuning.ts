/** What the `kinds` below have in common. */
const USUAL = { turns: 0.5, coverWork: 2.5e5, peelWork: 0, search: 0.25, exchange: 0, leastPrice: 1.2 };
const LARGE = { ...USUAL, turns: 1.6, coverWork: 7e5, search: 0.5, exchange: 1 };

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
    /** The most steps of the dynamic program. */
    work: 1e9,
    /** With no more colors than this, equal weights come close by chance, and say nothing of the graph. */
    colors: 12,
    /** Lift only when equal weights come this close to the bound. */
    promise: 0.95,
    /** They go before the cliques if they come to this many times the first one. */
    lead: 1.5,
  },
  exchange: {
    /** Steps in a turn at an effort of 1, and for the first clique, each for one interval. */
    work: 700,
    cliqueWork: 500,
    /** In place of `work`, with so few colors that clause learning decides soon. */
    fewWork: 70,
    /** A factor on the steps, where tabu search is far short at the bound. */
    farFactor: 4,
    /** What an endpoint with a weight counts in a move, for each unit of the limit. */
    pointWork: 6,
    /** The heaviest set's weight in one attempt after another. Halves and thirds prove the most. */
    limits: [2, 3, 2, 3, 4, 2, 3, 4, 5],
    /** The share of attempts that go on from the last with that limit, and of cliques that are found anew. */
    again: 0.3,
    fresh: 0.5,
    /** For each unit of the limit: the first moves, which push, and moves without progress before an attempt ends. */
    pushes: 4,
    patience: 5,
  },
  tabu: {
    /** Uncolored intervals that compete for a move. The rest wait their turn. */
    active: 2,
    /** A displaced interval may not go back for this many moves, plus up to `tenureSpread` more. */
    tenure: 2,
    tenureSpread: 10,
    /** Weight added for each interval, without progress, before all weights are halved. */
    memory: 6,
    /** The first weight of each interval where equal weights nearly prove the bound. */
    equalWeight: 300,
    /** There the search is slow but steady. It gets this many times the patience, while under `near` of a color is left. */
    equalStamina: 10,
    near: 0.5,
    /** Moves without progress for each color before the first stall, and at least before a later one. */
    patience: 120,
    leastPatience: 2,
    /** The share of the first stall's moves after which the clique exchange or lifting has a try. */
    doubt: 0.33,
    /** More moves before the first stall, for each interval: a new start costs about as many. */
    perInterval: 0.3,
    /** The colors that a newcomer looks at where there are very many, in roots of the size. A random graph has 1.4. */
    window: 3,
    /** It is far short if, after so many moves for each interval, it has always left so many colors' worth, and this share of all. */
    farShort: { moves: 2, colors: 12, share: 0.03 },
    /** At a stall it takes this share of the colors that it is short, and at least one. */
    stride: 0.3,
    /** Moves earned by each interval that gets a color for the first time. */
    reward: 6,
    /** The first weight of an interval that a MIP has colored. */
    coreWeight: 30,
    /** What a move counts, in steps of a dynamic program. */
    moveWork: 400,
    /** The most signposts, at 4 bytes each. */
    signposts: 1e8,
  },
  longestFirst: {
    /** With no more colors than this, the sweep is about as good. */
    colors: 12,
  },
  shed: {
    /** From this many intervals, and until the gap is this small. */
    size: 15_000,
    gap: 1,
    /** Moves without progress, for each color, at an effort of 1. */
    patience: 1000,
    /** The most such moves for each interval, times the colors in roots of the size: a move's cost grows with them. */
    mostPatience: 16,
    /** Such moves for each interval, where it is to be brief. */
    briefPatience: 1,
    /** As for tabu search. Here the one best move matters more. */
    window: 8,
    /** The bound has a try after so many moves for each interval, and again whenever they have doubled. */
    firstPause: 5,
  },
  prices: {
    /** The most entries in their lists, at 41 bytes each: half of the nested pairs, or far fewer where chords share ends. */
    entries: 5e6,
    first: -0.5,
    /** Prices of a higher mean may be halved before a descent. */
    thawedMean: 8,
    /** Steps of descent between two looks at the bound. */
    stride: 5,
    /** From so many intervals, a pass costs enough to pay for remembering this many steps. */
    largeSize: 1200,
    largeMemory: 30,
    /** To raise the bound, aim this many colors under it. On a core, descend for this many steps. */
    margin: 0.005,
    steps: 60,
    /** They are settling if the entropy falls by less than this in so many strides. */
    settling: { fall: 0.1, strides: 5 },
    /** Then go on with this share of the dearest intervals and more steps, down to this many for each color. */
    shrink: 0.75,
    stepsGrowth: 1.25,
    leastSize: 2.5,
    /** The mean price of a color beyond which prices are braked, for up to this many intervals, and how hard. */
    scale: 1e5,
    scaleSize: 2000,
    brake: 0.3,
  },
  pruning: {
    /** It is for a full pass of at least so many steps, where the likely pairs take at most this share of them. */
    leastWork: 3e4,
    mostShare: 0.6,
    /** Pairs are likely down to a chance of e to the minus this: at first, at least and at most. */
    firstDepth: 14,
    leastDepth: 12,
    mostDepth: 300,
    /** Steps between two full passes, at first and at most. */
    firstSpan: 4,
    mostSpan: 30,
    /** Above this share of the promised gain the list gets shallower and lasts longer, and under this the reverse. */
    good: 0.95,
    poor: 0.8,
    longer: 1.5,
    shallower: 0.85,
    deeper: 1.4,
  },
  peel: {
    /** Prices to color by aim this many colors short, and are pulled to 0 this hard. */
    margin: 0.25,
    ridge: 1e-6,
    /** It needs finer prices than the cover search, and takes so many more steps for them. */
    moreSteps: 70,
    /** The most sets tried for each color, the steps of descent after each, and how far its prices steer the next. */
    candidates: 4,
    steps: 20,
    steering: 0.3,
    noise: 0.3,
    leastWeight: 0.01,
    /** Each stage leaves this share of its colors to the next, which gets this many tries. */
    stage: 0.7,
    tries: 2,
    /** Tabu search tries to finish from this many colors, with this patience, and must with `lastColors`. */
    searchFrom: 16,
    patience: 3000,
    lastColors: 4,
  },
  /**
   * The whole graph's prices begin when their first steps would take up to so many `turns` unpruned. Then a turn has
   * these steps for each color, on the cover search and on the peel, and tabu search and the clique exchange keep
   * these shares of their effort. The cover search leaves out what is cheaper than `leastPrice`.
   */
  kinds: {
    usual: { ...USUAL },
    /** Equal weights nearly prove the bound. */
    even: { ...USUAL, coverWork: 4e5, peelWork: 1.5e6, search: 0.1, leastPrice: 0 },
    /** Past `largeSize` intervals, unless it is a long line. */
    large: { ...LARGE },
    /** Prices on all of it would be slower than cores. */
    huge: { ...LARGE, leastPrice: 0 },
    long: { ...USUAL, search: 0.5 },
  },
  scope: {
    /** With more nested pairs a graph is huge. One of these shares of it gets prices, if that has no more. */
    pairs: 6e6,
    shares: [0.7, 0.6, 0.5, 0.4],
  },
  wholePrices: {
    largeSize: 1500,
    /** Steps on the bound in a turn at an effort of 1, for each color. */
    boundWork: 2.5e5,
    /** The share of the cover search and the peel that is left with so few colors that clause learning decides soon. */
    fewShare: 0.1,
    /** On a small graph the bound gets no more than so many steps of descent, lest it keep the cover search waiting. */
    mostSteps: 100,
    /** They alternate so many times in a turn. */
    slices: 8,
    /** On a long line they wait until a core is this share of it. */
    coreShare: 0.45,
    /** The first steps of descent. Where the part is far off they wait for no core, and may take `farTurns`. */
    firstSteps: 50,
    farTurns: 6,
    /** Further steps for the bound, and their share at each narrowing. Each failure multiplies them by `growth`. */
    steps: 250,
    narrowShare: 0.2,
    growth: 1.5,
    /** The bound's work is divided by 1 plus this for each failure. */
    discouragement: 2,
    /** Prices that are settling count as so many failures. */
    settledFailures: 4,
    /** Steps before an attempt to color: from no prices, and from earlier ones. */
    colorSteps: 60,
    refitSteps: 30,
    /** A safe attempt aims to leave this share of the gap. */
    gapShare: 0.3,
  },
  covering: {
    /** The effort of tabu search on the cheap intervals. */
    effort: 50,
    /** Each time that it fails, this share of a loose graph joins the dear ones, as long as their prices fit. */
    growth: 0.1,
    /** Steps of descent on the others before each attempt: at least, and for each of them. */
    steps: 30,
    stepsEach: 0.045,
    /** A graph is loose if under this share of it is dear. */
    looseShare: 0.7,
  },
  cover: {
    /** Prices change so many times in a round of moves, and at least once in so many moves. */
    parts: 4,
    mostTries: 25_000,
    /** What a move counts beside its loops. */
    moveWork: 60,
    /** A mean price in whole numbers, and the highest price in means. */
    unit: 2 ** 12,
    dearest: 100,
    /** The most candidates in a face, and how many positions its rim reaches from the anchor. */
    mostCandidates: 2500,
    points: 2000,
    /** Neither limit holds where the mean interval spans this share of the line. */
    denseShare: 1 / 6,
    /** More missed intervals than this count as this many. */
    crowd: 12,
    coloring: {
      /** Steps in the first search, for each interval and set. They grow as its number to this power. */
      length: 4000,
      lengthPower: 0.4,
      /** A repeat costs `penalty` mean prices over their mean to `meanPower`, give or take `spread`, and a share of its own price. */
      penalty: 1.25,
      meanPower: 0.57,
      spread: 2.5,
      penaltyShare: 0.08,
      /** In penalties: what every interval is worth beside its price, and the price under which a repeat is left alone. */
      bonus: 0.12,
      cheap: 0.1,
      /** In penalties: a missed interval's rise, over their number to the power `crowding`, and a repeated one's fall. */
      rise: 0.2,
      crowding: 0.25,
      fall: 0.18,
      /** In a round, the share of the way that a price moves to its usual value, and that one moves to it. */
      forgetting: 0.025,
      learning: 0.005,
      /** A factor on the rise, the fall and the learning. */
      pace: 1,
      /** Factors by the end of a search: on the penalties, and on the rise and the fall. */
      hardening: 1,
      cooling: 1,
      /** Moves in a round: for each missed interval and set, and for each repeated interval. */
      missedTries: 2,
      repeatedTries: 2,
      /** The reach of those moves, and the candidates up to which a face is always refilled. */
      missedChance: 0.25,
      repeatedChance: 0.28,
      crossings: 8,
      candidates: 60,
    },
    /** Two searches in three on a loose graph. */
    brisk: { length: 1300, pace: 2, missedTries: 0.7 },
    /** The third, and two in three on any other graph. */
    annealing: {
      length: 7000,
      penalty: 0.6,
      spread: 1.3,
      penaltyShare: 0.05,
      bonus: 0.1,
      fall: 0.13,
      forgetting: 0.045,
      hardening: 2.5,
      cooling: 0.5,
      missedTries: 1.2,
      repeatedTries: 1.7,
      repeatedChance: 0.21,
      crossings: 10,
    },
    stowage: {
      length: 1500,
      lengthPower: 0.4,
      penalty: 0.19,
      meanPower: 0,
      spread: 1.5,
      penaltyShare: 0.1,
      bonus: 0.19,
      cheap: 0.33,
      rise: 0.11,
      crowding: 0.45,
      fall: 0.08,
      forgetting: 0.05,
      learning: 0.007,
      pace: 1,
      hardening: 1,
      cooling: 1,
      missedTries: 1.1,
      repeatedTries: 7,
      missedChance: 0.24,
      repeatedChance: 0.6,
      crossings: 3,
      candidates: 75,
    },
  },
  diving: {
    /** It is for at least so many intervals, of which up to this share are open at once on average. */
    leastSize: 4000,
    openShare: 0.2,
    /** Nested pairs. About a third of them take 24 bytes each. */
    mostPairs: 2e7,
    /** What one dive is expected to cost, for each pair and each interval. */
    pairWork: 110,
    intervalWork: 12_000,
    /** Steps in a turn at an effort of 1, for each interval. */
    work: 6000,
    /** With more intervals than this, the first dive waits even where the part is far off, and gets no more steps. */
    largeSize: 100_000,
    /** An attempt's steps of descent grow as its number to this power, up to this factor. */
    carePower: 0.5,
    mostCare: 4,
    /** Missed intervals, over the root of all: beyond the first the bound is in doubt, and beyond the second the colors. */
    accidents: 0.07,
    hopeless: 0.3,
    /** Intervals in a core, for each color and at most, and the steps of descent without a rise of the bound. */
    coreSize: 55,
    largestCore: 3000,
    coreSteps: 150,
  },
  dive: {
    /** The share of what is left that is colored after each fit. At least `tail` of all counts as left. */
    batch: 0.035,
    tail: 0.6,
    /** The share of what is left that gets prices. */
    share: 0.55,
    /** Steps of descent in the first fit and in later ones, unless no chance falls short by more than `tolerance`. */
    firstSteps: 36,
    steps: 8,
    tolerance: 0.2,
    /** A first guess of the inverse curvature, and the share of its last move that a price is expected to repeat. */
    scale: 0.25,
    momentum: 0.8,
    /** How often an interval is to be drawn, and how much more for each time that it was missed. */
    demand: 1.025,
    demandRise: 0.1,
    /** Prices under 0 or over `dearest` are pulled back this hard. */
    dearest: 25,
    pull: 0.1,
    /** How many of its own lengths an interval looks to each side, and the noise on a gap's log odds. */
    reach: 4,
    noise: 0.1,
    /** A window's margins, in lengths of the missed interval. */
    narrowest: 2,
    widest: 6,
    /** What an interval or a gap counts in one pass, and the most steps between two looks at the clock. */
    holderWork: 40,
    stride: 1e6,
  },
  schedule: {
    /** How the budgets grow from one turn to the next. */
    growth: 2,
    /** A part of a coloring with a wider gap than this is far off. */
    nearGap: 2,
  },
  team: {
    /** Factors on the bound, in the thread that has the prices, and on the cover search in the other. */
    bound: 6,
    cover: 1.5,
  },
  core: {
    /** The share of a core's intervals that the next one keeps. */
    shrink: 0.65,
    /** Intervals in the first core: for each color, and at least. */
    size: 4,
    least: 60,
    /** It grows as the effort to this power, up to `largest`. */
    sizePower: 0.6,
    largest: 20_000,
    /** Moves without progress, for each interval of the core that is sought, before a candidate counts as stuck. */
    patience: 10,
    /** The same for the last candidate, which would go to the LP. */
    lastPatience: 20,
    /** While a large graph has a wide gap, a core of up to this share of it is still worth pricing. */
    wideShare: 0.2,
    /** Up to this share of the graph, a core gets its LP at once. */
    smallShare: 0.4,
    /** Cores that a MIP colors in one turn, for as long as their colorings fail to extend. */
    roundings: 3,
  },
  pricing: {
    /** Arcs up to which the LP is solved whole, and not by pricing. */
    directArcs: 3000,
    /** Colorings that give the first arcs, and the effort spent on each. */
    colorings: 6,
    effort: 1,
  },
  exact: {
    /** The solvers get this many times less effort than the rest, or this many where no weights can help. */
    lag: 4,
    allowedLag: 32,
    /** Up to this many intervals, exact search waits for the full LP. */
    lpFirst: 1000,
    /** A MIP colors a core that is at least this share of the graph. The coloring of a smaller one seldom extends. */
    extendShare: 0.4,
    /** Clause learning up to this many colors and clauses, and a MIP for more colors. */
    satColors: 12,
    satClauses: 3e6,
    /** With up to this many colors it decides soon, and is not kept waiting. With more, the cover search is the better hope. */
    fewColors: 7,
    /** Past this many clauses a conflict costs more, so there are fewer. */
    cheapClauses: 2e4,
    /** At an effort of 1: CaDiCaL's conflicts, and a MIP's nodes. */
    conflicts: 5000,
    nodes: 20,
  },
  decisions: {
    /** A graph counts as bundled if it has at most so many bundles for each interval. */
    bundledShare: 0.7,
    /** Decisions that an effort of 1 pays for: in its LP and its MIP, for each color, and in a core's MIP. */
    lpSize: 20,
    mipSize: 8,
    coreSize: 12,
    largest: 1e6,
    /** What a decision may cost on average: the intervals before it, and what follows from it. */
    sizeEach: 300,
    effectsEach: 12,
    /** With more nested pairs than this for each decision that is paid for, they are not even counted. */
    pairsEach: 6,
    /** Past so many decisions, interior point is quicker. */
    simplexSize: 4000,
  },
  smallKnot: {
    /** Steps of exhaustive search on a knot of RNA, before it is left to the MIPs. */
    work: 3e6,
  },
  refutation: {
    /** The size of the untrimmed proof at which to give up, and the conflicts between looks at it. */
    traceBytes: 128 * 2 ** 20,
    conflicts: 50_000,
    /** The text that is packed at once, and how hard. */
    partBytes: 2 ** 22,
    gzipLevel: 3,
  },
  cg: {
    /** Turns of the default method that may go into the start. */
    startTurns: 7,
  },
  fractional: {
    /** The most endpoints times colors in a search on copies. */
    foldedSize: 2e8,
    /** The largest denominator to search for, at an effort of 1. */
    fold: 4,
  },
  patterns: {
    /** The most types, and steps in one pricing, for which the LP is tried. */
    rows: 3000,
    pricingWork: 2e7,
    /** Steps in the first turn: for each unit, and at most. */
    workPerUnit: 5e4,
    mostWork: 2e7,
    /** What one call of the simplex counts, and what an iteration counts for each row. */
    callWork: 30_000,
    pivotWork: 30,
    /** The share of the best weights so far in those that price the next patterns. */
    smoothing: 0.7,
    /** Patterns sought in a round, and the factor on the weights of the types that each has used. */
    perRound: 10,
    discount: 0.8,
    /** Patterns that survive a clean-up of the LP, for each type. */
    keptPerType: 3,
    /** A leg's first weight is its share of the fullest load, to this power. */
    legPower: 4,
    /** Choices that a dive tries at one step before it gives up. */
    diveTries: 10,
  },
  unitTabu: {
    /** It is for up to so many units of each type, on average. */
    unitsPerType: 2,
    /** The first turn: its moves for the square of the units, and the most moves times units. */
    movesPerPair: 0.1,
    work: 1e8,
    /** A turn also ends after its moves without a gain: in higher stacks than this ever fewer, down to so many for each unit. */
    lowHeight: 3,
    heightPower: 3,
    leastPerUnit: 10,
    /** The stacks that one move looks at. */
    mostStacks: 400,
    /** As in `tabu`. */
    active: 2,
    tenure: 1,
    tenureSpread: 3,
  },
  repack: {
    /** Steps in the first turn: for each unit, and at most. */
    workPerUnit: 7500,
    work: 3e6,
    /** After each dive it gets the dive's steps, and this share of the LP's first turn. */
    afterDive: 0.05,
    /** The most types times height. Each cell takes 16 bytes. */
    cells: 5e7,
    /** Stacks of each pattern that may change, beyond the gap. */
    spare: 1,
    /** The longest type weighs 1, and every type this much more. */
    leastWeight: 0.01,
    /** The least weight gained in a round ashore, and the least noise. Either may be up to `spread` times more. */
    step: 0.002,
    noise: 0.001,
    spread: 30,
  },
  loader: {
    /** Steps to weigh every stack once. They set the most steps in a staircase, which is never under `leastSteps`. */
    work: 5e7,
    leastSteps: 128,
  },
  fit: {
    /** Stacks in use that the sweep tries for one arrival. */
    sweepTries: 50,
    /** A price in a certificate counts in these fractions of a penalty. */
    priceScale: 1_000_000,
  },
  fitRepack: {
    /** Steps in the first turn: for each type, and at most. A move counts `moveWork` beside its loading. */
    work: 5000,
    mostWork: 2e7,
    moveWork: 60,
    /** The most steps in a staircase, and about the most types left out that one move chooses from. */
    steps: 48,
    candidates: 24,
    /** With more than this share of the penalties left out, every second turn is greedy. */
    crowded: 0.15,
    /** The most moves between two changes of the weights. */
    round: 16,
    /** In penalties: what each first weight gains, and the least gain in a round outside and noise. */
    leastWeight: 0.01,
    step: 0.003,
    noise: 0.003,
    /** The last two may be up to this many times more. */
    spread: 20,
  },
  fitPrices: {
    /** The most types, and steps in one pricing, for which the LP is tried. */
    rows: 3000,
    pricingWork: 2e7,
    /** Steps in the first turn: for each unit, and at most. */
    workPerUnit: 1e5,
    mostWork: 1e7,
    /** What one call of the simplex counts, and what an iteration counts for each row. */
    callWork: 30_000,
    pivotWork: 30,
    /** The share of the best prices so far in those that price the next patterns. */
    smoothing: 0.8,
    /** Patterns that go together in a round, and the factor on the prices of the types that each has used. */
    perRound: 13,
    discount: 0.8,
    /** Patterns that survive a clean-up of the LP, for each row. */
    keptPerRow: 3,
    /** Choices that a dive tries at one step, and the work of branching for each step of diving. */
    diveTries: 4,
    branching: 3,
    /** It branches on a type of which this share of a unit is left out, and forbids that at this many times the penalty. */
    leastDoubt: 0.05,
    forbidding: 20,
  },
  entropy: {
    /** It is for at least so many types, of few units each, and up to so many nested pairs times height. */
    leastTypes: 120,
    unitsPerType: 2,
    entries: 3e7,
    /** Passes over all units in the first turn, and the steps that one unit counts in a pass. */
    work: 4000,
    unitWork: 100,
    firstPrice: -0.5,
    /** How hard a negative price is held back. */
    pull: 0.2,
    /** The length of the descent's shortcut along the fullest moment. */
    shortcut: 2,
    /** Steps that the descent remembers. A pass costs far more than they do, and they save a third of the passes. */
    memory: 80,
    /** The first cold, the factor to the next, and the coldest. */
    firstCold: 15,
    cooling: 3,
    coldest: 1215,
    /** Steps of descent at each. */
    steps: 30,
    /** Passes' worth of repacking after each peel. */
    polish: 80,
  },
  stowPrices: {
    /** Steps of descent before the cover search joins in, and where the fullest moment is tight. */
    firstSteps: 50,
    tightSteps: 110,
    /** The bound's share of the work from then on, by the thread's role, and once it is the better hope. */
    boundShare: { alone: 0.35, first: 0.35, second: 0.4 },
    promisingShare: { alone: 0.85, first: 0.1, second: 0.95 },
    /** A cold that few prices reach. */
    cold: 1e6,
    /** It has settled when so many steps gain less than this. */
    steps: 20,
    settled: 0.3,
    /** Steps between two looks at the bound. */
    stride: 3,
    /** The fullest moment is tight if it leaves less than so many stacks. */
    tight: 0.24,
    /** The cover search's prices then aim this far over it, for so many steps. */
    room: 0.1,
    roomySteps: 80,
    /** Mean prices: to which a new descent scales down, up to which they guide the cover search, and where they have run off. */
    restartMean: 12,
    warmMean: 40,
    farMean: 150,
  },
  stowCover: {
    /** With a stack to spare, the prices for the bound are far off and must move faster. */
    spare: { length: 8000, pace: 2.7 },
    /** A first attempt at the bound ends soon or not at all. Later ones are slower to settle, but end nearer. */
    again: {
      length: 1000,
      lengthPower: 2,
      penalty: 0.1,
      penaltyShare: 0.05,
      spread: 1.1,
      rise: 0.125,
      crowding: 0.33,
      fall: 0.06,
      hardening: 1.85,
      cooling: 0.41,
      learning: 0.011,
      missedTries: 0.72,
      repeatedTries: 5.3,
      candidates: 95,
    },
  },
  fitPeel: {
    /** Steps of descent after the first stack. They grow as the units shrink, to this power, up to `mostSteps`. */
    steps: 6,
    growth: 1.5,
    mostSteps: 30,
    noise: 0.3,
    leastWeight: 0.01,
    /** The most stacks tried at one step, the entropy that the first may lose, and how far its prices steer the next. */
    candidates: 3,
    tolerance: 30,
    steering: 0.6,
    /** It goes back when this much is left out for so many steps, so many times for each effort. */
    loss: 0.9,
    patience: 4,
    retreats: 2,
  },
  parts: {
    /** A valley parts two peaks if its load is at most this share of theirs. */
    valley: 0.6,
    /** A peak counts if it is this share of the highest. */
    peak: 0.6,
    /** Peaks stay together if this share of their load is there at both. */
    link: 0.03,
    /** The most times in one round that the parts' plans and bounds are put together. */
    reports: 8,
    /** Turns that loose parts get before the whole yard has any. */
    headStart: 4,
    /** Steps to check the certificates of all parts. */
    checkWork: 1e9,
  },
  windows: {
    /** A window has about as many types as are there at once, and at least so many. */
    least: 30,
    /** Windows differ in size by about this factor, and the yard must fill so many. */
    spread: 2,
    fewest: 2.5,
    /** In the first pass over a very long yard, a window has this many times the root of its types. */
    wide: 12,
    /** Windows in the first turn, for each that the yard would fill. */
    perTurn: 0.5,
    /** The sizes that are tried around a unit that had to make way. */
    mending: [20, 40, 80],
  },
  exhaustive: {
    /** Up to so many units, it goes first with this many steps. */
    units: 30,
    work: 1.5e5,
    /** Its first turn later on is this many times as long, or for up to `mostUnits` this share. */
    later: 10,
    largeShare: 0.06,
    mostUnits: 2000,
  },
  sized: {
    /** Up to this many types at the fullest moment, their heaviest stack is worked out exactly. */
    weighedTypes: 200,
  },
  exactPlan: {
    /** The model is the level flow up to `flowHeight`, or with few stacks up to `lowHeight`. Else it is the assignment. */
    flowHeight: 300,
    lowHeight: 40,
    fewStacks: 8,
    /** About the most columns or rows in either, and how many one unit of effort pays for. */
    largestModel: 1e6,
    sizePerEffort: 2000,
    /** Their nodes are cheap and their roots are not, so they get this many times the usual budget. */
    nodeFactor: 25,
  },
  restow: {
    /** Steps in the first turn and in the longest. A technique gets its `share` of that. */
    firstTurn: 1e4,
    turn: 2e5,
    turnGrowth: 1.1,
    /** Turns that pass after the first round of `fit` or `stow`. On a ship that is peeled, `stow` waits `wide`. */
    pause: { least: 16, most: 120, wide: 12, perTrip: 0.5, manyTrips: 300 },
    /** In higher stacks, one step of either can take seconds. */
    tallest: 2000,
    /** Past this many calls, with fewer units than `units` for each, the LP is slow and is not waited for. */
    sparse: { calls: 8, units: 1.25 },
    /** Up to this many items, a ship that is too small is refused before a solver starts. */
    checkedAtOnce: 10_000,
    /** The odds that start the LP cool in these stages, of `steps` each. */
    firstPrices: { coldness: [6, 12, 24], steps: 40, drawsPerCall: 12 },
    /** The prices of one restow at which a certificate is tried in whole numbers. */
    scales: [1, 12, 720, 2 ** 20],
    odds: {
      /** The log of the factor by which a restow makes a stack rarer. Each search draws it from this range. */
      coldness: [5.5, 10],
      /** Steps of one fit, and what each counts for a step of the dynamic program. */
      steps: 40,
      stepWork: 0.15,
      /** The pull of each price to its usual value, and the count that stands for the restows of one kind. */
      ridge: 1e-3,
      rareCount: 0.3,
      /** The largest dynamic program, in all and for each state of the beam. */
      largest: 2e6,
      perWidth: 3e4,
      /** With few units, the steps of plain beams before the first fit, for each step of the dynamic program. */
      plainFirst: 0.5,
      /** The most by which chance moves a price, so that searches differ. */
      noise: 0.5,
      /** Past this many stacks, the odds are colder, better calibrated and less noisy. */
      usualStacks: 6,
    },
    /** In restows, the range of the weight on lost room and on long blocking, and the share of it on a lifted unit. */
    plain: { least: 0.9, most: 3.2, waiting: 0.6 },
    beam: {
      share: 1,
      /** The first width, times the stacks and the calls. No beam is tried where those two exceed `cells`. */
      first: 4000,
      cells: 2e6,
      /** A narrower one seldom beats the greedy plan. */
      narrowest: 8,
      widest: 30_000,
      /** Distinct contents of a stack, at about 300 bytes each. */
      piles: 1e6,
    },
    peel: {
      /** Ships of more stacks are peeled, by this share at a time, down to `rest`. */
      from: 30,
      share: 0.25,
      rest: 24,
      /** The first fit cools in these stages. Each fit has `steps` at an effort of 1. */
      coldness: [6, 12, 24],
      steps: 100,
      /** Draws in one round, for each stack that is left. */
      tries: 20,
      /** Of the last beam, times its stacks. */
      width: 2000,
      mostEffort: 16,
    },
    regroup: {
      share: 1,
      /** Stacks in a group, and the share of them that are chosen for a restow in common. */
      fewest: 2,
      most: 8,
      linked: 0.6,
      /** The first width of the beam. It grows with the root of the stalled rounds over `patience`. */
      width: 40,
      patience: 20,
      overhead: 5000,
    },
    lp: {
      share: 2,
      /** The most calls, and the largest dynamic program. */
      calls: 32,
      largest: 2e6,
      /** What one simplex iteration counts for each row. */
      pivotWork: 8,
      /** The share of the best prices so far in those that choose the next stacks. */
      smoothing: 0.8,
      /** Stacks sought in a round, and the factor on the prices of the spans that each has used. */
      perRound: 10,
      discount: 0.9,
      /** The highest price of one leg. */
      dearest: 1000,
      /** Once the bound cannot rise, prices this near the best are good enough for the exact search. */
      closeEnough: 0.02,
    },
    exact: {
      share: 1,
      /** The largest ship, and the memory for one search in words of 8 bytes. */
      slots: 1000,
      words: 3e7,
      /** The price of one restow. */
      scale: 2 ** 20,
      /** What a step and a state count for. */
      stepWork: 4,
      stateWork: 60,
    },
    oneStack: {
      /** The most calls. The table has their square, and takes a sixth of their cube in steps. */
      calls: 1000,
    },
    routing: {
      /** The most units. They are bits of one word. */
      units: 30,
      /** Steps that pass before it starts, which leave time for a certificate, and for each call before the LP does. */
      after: 1e4,
      lpAfter: 3e4,
      /** What a node counts for. It is far more than a step of a beam, so this search gets most of the time. */
      nodeWork: 0.8,
      /** What a failure of the bound counts against each unit that is to be restowed. */
      blame: 0.3,
      /**
       * How easy each question is beside a unit's stack: its cuts, with more for each restow to spare, and a piece's
       * stack and end, with a factor for each.
       */
      ease: { cuts: 0.25, spareCuts: 0.6, stack: 200, end: 400, spareFactor: 2 },
    },
  },
} as const;
