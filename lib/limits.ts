/** Everything that is refused with `LIMIT_EXCEEDED`. Each is found by counting, before allocating. */
export const LIMITS = {
  /** Intervals in one instance, and units in one stowage. */
  intervals: 1_000_000,
  fileBytes: 256 * 2 ** 20,
  /** Rows, columns and nonzeros of one model, added up. HiGHS needs about 100 bytes for each. */
  modelEntries: 50_000_000,
  /** Inner-loop steps in one call of `verify`, `maxClique` or `maxWeightIndependentSet`. */
  work: 4e9,
} as const;
