// The definitions, and searches that try everything. They share nothing with lib/.

export const ordered = ([a, b]) => (a < b ? [a, b] : [b, a]);

export function cross(first, second, touching = 'disjoint') {
  const [[a, b], [c, d]] = [ordered(first), ordered(second)];
  if (touching === 'cross' && (b === c || d === a)) return true;
  return (a < c && c < b && b < d) || (c < a && a < d && d < b);
}

export function heightOf(intervals, touching = 'disjoint') {
  const spans = intervals.map(ordered);
  const present = (at) =>
    spans.filter(([a, b]) => a <= at && (touching === 'cross' ? at <= b : at < b)).length;
  return Math.max(0, ...spans.map(([at]) => present(at)));
}

export function isStack(intervals, touching, height = Infinity) {
  return (
    intervals.every((a) => intervals.every((b) => !cross(a, b, touching))) &&
    heightOf(intervals, touching) <= height
  );
}

export function fewestStacks(intervals, touching, height = Infinity) {
  let best = intervals.length;
  const place = (next, stacks) => {
    if (stacks.length >= best) return;
    if (next === intervals.length) return void (best = stacks.length);
    for (let i = 0; i <= stacks.length; i++) {
      const grown = [...(stacks[i] ?? []), intervals[next]];
      if (isStack(grown, touching, height)) place(next + 1, stacks.toSpliced(i, 1, grown));
    }
  };
  place(0, []);
  return best;
}

/** Every subset of indexes whose intervals pass a test that their own subsets pass too. */
function allSubsets(intervals, test) {
  const subsets = [[]];
  intervals.forEach((_, next) => {
    for (const subset of subsets.slice()) {
      if (test([...subset, next].map((i) => intervals[i]))) subsets.push([...subset, next]);
    }
  });
  return subsets;
}

export const allStacks = (intervals, touching, height) =>
  allSubsets(intervals, (set) => isStack(set, touching, height));

export function heaviestStack(intervals, weights, touching, height) {
  return Math.max(
    ...allStacks(intervals, touching, height).map((set) => set.reduce((sum, i) => sum + weights[i], 0)),
  );
}

export function cliqueNumber(intervals, touching) {
  const isClique = (set) => set.slice(0, -1).every((other) => cross(other, set.at(-1), touching));
  return Math.max(...allSubsets(intervals, isClique).map((set) => set.length));
}

/** The LP with a column for every stack: the fractional coloring problem, or the relaxation of P_H. */
export function modelOverAllStacks(intervals, touching, height) {
  const stacks = allStacks(intervals, touching, height);
  const rows = intervals.map((_, i) => stacks.flatMap((set, column) => (set.includes(i) ? [column] : [])));
  const offsets = [0];
  for (const row of rows) offsets.push(offsets.at(-1) + row.length);
  const filled = (length, value) => new Float64Array(length).fill(value);
  return {
    maximize: false,
    costs: filled(stacks.length, 1),
    columnLower: filled(stacks.length, 0),
    columnUpper: filled(stacks.length, Infinity),
    integer: new Uint8Array(stacks.length),
    rowLower: filled(rows.length, 1),
    rowUpper: filled(rows.length, 1),
    offsets: Int32Array.from(offsets),
    indexes: Int32Array.from(rows.flat()),
    values: filled(offsets.at(-1), 1),
  };
}

export const unitsOf = (items) =>
  items.flatMap(({ start, end, count = 1 }) => Array(count).fill([start, end]));
