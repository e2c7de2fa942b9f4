import fc from 'fast-check';

export const touchings = fc.constantFrom('disjoint', 'cross');

const chord = (points) =>
  fc.uniqueArray(fc.integer({ min: 0, max: points - 1 }), { minLength: 2, maxLength: 2 });

/** Chords in either order, on anything from so few points that most tie to so many that few do. */
export const chords = (most) =>
  fc
    .integer({ min: 3, max: 3 * most })
    .chain((points) => fc.array(chord(points), { maxLength: most, size: 'max' }));

/** Items with counts, 0 among them, that come to at most `units`. */
export const voyages = (units) =>
  fc
    .array(fc.tuple(chord(6), fc.integer({ min: 0, max: 3 })), { maxLength: 7, size: 'max' })
    .map((rows) => rows.map(([ends, count]) => ({ start: Math.min(...ends), end: Math.max(...ends), count })))
    .filter((items) => items.reduce((sum, { count }) => sum + count, 0) <= units);

export function forAll(arbitraries, numRuns, check) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 2021, numRuns },
  );
}

/** The same graph, in another order and cut at another point of the circle. Endpoints must be 1..2n. */
export function disguised(intervals, seed) {
  const size = intervals.length;
  const [turn, ...keys] = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: size + 1 });
  return intervals
    .map((ends, i) => ({ key: keys[i], ends: ends.map((at) => (at + turn) % (2 * size)) }))
    .sort((a, b) => a.key - b.key)
    .map(({ ends }) => ends);
}

export const completeGraph = (vertices) =>
  Array.from({ length: vertices }, (_, b) => Array.from({ length: b }, (_, a) => [a, b])).flat();

// prettier-ignore
export const FIVE_CYCLE = [[1, 4], [3, 6], [5, 8], [7, 10], [2, 9]];

/** The paper's Table 2: m, vertices, clique number, fractional chromatic number, chromatic number. */
export const TABLE_2 = [
  [2, 24, 5, 6.5, 7],
  [3, 62, 8, 10.833, 11],
  [4, 122, 10, 15.75, 16],
  [5, 205, 13, 21, 21],
  [6, 316, 15, 26.833, 27],
  [7, 453, 18, 32.857, 33],
  [8, 617, 20, 39.062, 40],
  [9, 812, 22, 45.611, 46],
  [10, 1039, 25, 52.45, 53],
  [11, 1294, 28, 59.318, 60],
  [12, 1584, 31, 66.5, 67],
  [13, 1904, 33, 73.731, 74],
  [14, 2258, 35, 81.143, 82],
  [15, 2647, 38, 88.733, 89],
].map(([m, size, clique, fractional, colors]) => ({ m, size, clique, fractional, colors }));

export const PROVED = { valid: true, problems: [], boundChecked: true };

export const failure = (code, message) => ({ name: 'CircleColoringError', code, message });
