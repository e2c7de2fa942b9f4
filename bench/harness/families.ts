// Families of instances other than the paper's, each from a seed.
import { ageev, kostochka } from 'circle-coloring/instances';
import { Random } from '../../dist/core/random';

export type Chords = [number, number][];

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));
const ordered = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);
const exponential = (mean: number, random: Random): number => -mean * Math.log(1 - random.fraction());
const cross = ([a, b]: [number, number], [c, d]: [number, number]): boolean =>
  a < c ? c < b && b < d : c < a && a < d && d < b;

/** About `n` intervals of G(m), for an m that has enough. */
function thinned(n: number, random: Random): Chords {
  let m = 8 + random.below(8);
  while (kostochka(m).length < 1.1 * n) m++;
  return random.shuffle(kostochka(m)).slice(0, n);
}

/** The largest clique that `chord` would complete: seen from its start, the others' ends must both rise. */
function cliqueWith(chord: [number, number], chords: Chords): number {
  const [from, to] = chord;
  const tails: number[] = [];
  const crossing = chords
    .filter((other) => cross(chord, other))
    .map(([a, b]) => (a > from && a < to ? [a, b] : [b, a + 1]))
    .sort(([a], [b]) => a - b);
  for (const [, outer] of crossing) {
    const pile = tails.findIndex((tail) => tail > outer);
    tails[pile < 0 ? tails.length : pile] = outer;
  }
  return tails.length + 1;
}

/** Random chords, each kept only if no clique then exceeds `most`. */
function cliqueFree(n: number, most: number, random: Random): Chords {
  const chords: Chords = [];
  while (chords.length < n) {
    const chord = ordered(random.fraction(), random.fraction());
    if (cliqueWith(chord, chords) <= most) chords.push(chord);
  }
  return chords;
}

/** About one arrival in each unit of time, with stays of that mean. */
function stays(n: number, mean: number, random: Random): Chords {
  let now = 0;
  return times(n, () => [(now += exponential(1, random)), now + 1e-6 + exponential(mean, random)]);
}

/** Each chord crosses an earlier one, and is kept only if one of the colors is still free for it. */
function grown(n: number, colorCount: number, random: Random): Chords {
  const line = [0, 0];
  const colors = [0];
  while (colors.length < n) {
    const from = random.below(line.length + 1);
    const to = Math.min(from + 1 + Math.floor(exponential(1 + random.below(12), random)), line.length);
    const crossed = new Set<number>();
    for (const i of line.slice(from, to)) if (!crossed.delete(i)) crossed.add(i);
    const taken = new Set([...crossed].map((i) => colors[i]));
    const free = times(colorCount, (color) => color).filter((color) => !taken.has(color));
    if (crossed.size === 0 || free.length === 0) continue;
    line.splice(to, 0, colors.length);
    line.splice(from, 0, colors.length);
    colors.push(free[random.below(free.length)]);
  }
  const chords = times(n, (): number[] => []);
  line.forEach((i, at) => chords[i].push(at));
  return chords as Chords;
}

/** `n` of the edges of a complete graph on a spine, where `density` is their share. */
function book(n: number, density: number, random: Random): Chords {
  const vertexCount = Math.ceil(0.5 + Math.sqrt(0.25 + (2 * n) / density));
  const edges = times(vertexCount, (b) => times(b, (a): [number, number] => [a, b])).flat();
  return density === 1 ? edges : random.shuffle(edges).slice(0, n);
}

/** Random crossing-free sets, laid over each other. */
function planted(n: number, colorCount: number, random: Random): Chords {
  const pairs = Math.round(n / colorCount);
  return times(colorCount, () => {
    const open: number[] = [];
    const points = times(2 * pairs, () => random.fraction()).sort((a, b) => a - b);
    return points.flatMap((point, at): Chords => {
      const left = points.length - at;
      const closing = (open.length * (left + open.length + 2)) / (2 * left * (open.length + 1));
      if (random.fraction() < closing) return [[open.pop()!, point]];
      open.push(point);
      return [];
    });
  }).flat();
}

/** Chords whose lengths lie within a narrow band, so that few nest. */
function banded(n: number, random: Random): Chords {
  const shortest = 0.03 + 0.15 * random.fraction();
  const spread = 1 + 2 * random.fraction();
  return withLengths(n, () => shortest * (1 + spread * random.fraction()), random);
}

/** Chords that start anywhere on a circle of length 1. */
function withLengths(n: number, length: () => number, random: Random): Chords {
  return times(n, () => {
    const from = random.fraction();
    return ordered(from, (from + length()) % 1);
  });
}

/** Random triangulations of a polygon, each turned by chance: a graph that is known to fit so many pages. */
function triangulations(n: number, count: number, random: Random): Chords {
  const corners = Math.round(n / count);
  const within = (a: number, b: number): Chords => {
    if (b - a < 2) return [];
    const apex = a + 1 + random.below(b - a - 1);
    return [[a, b], ...within(a, apex), ...within(apex, b)];
  };
  return times(count, () => random.below(corners)).flatMap((turn) =>
    within(0, corners - 1).map(([a, b]) => ordered((a + turn) % corners, (b + turn) % corners)),
  );
}

/** Each chord as `copies` that cross one another. */
function blownUp(chords: Chords, copies: () => number): Chords {
  return chords.flatMap(([a, b]) => times(copies(), (i): [number, number] => [a + i / 64, b + i / 64]));
}

function randomChords(n: number, random: Random): Chords {
  const points = random.shuffle(times(2 * n, (i) => i));
  return times(n, (i) => ordered(points[2 * i], points[2 * i + 1]));
}

/** The largest G(m) of up to `n` intervals, on a circle of length 1. */
function kostochkaWithin(n: number): Chords {
  let m = 4;
  while (kostochka(m + 1).length <= n) m++;
  return onUnitCircle(kostochka(m));
}

/** The endpoints must be 1..2n. */
function onUnitCircle(chords: Chords): Chords {
  return chords.map(([a, b]) => [(a - 1) / (2 * chords.length), (b - 1) / (2 * chords.length)]);
}

/** Copies of a graph on a circle of length 1, each turned by chance. */
function overlaid(chords: Chords, copies: number, random: Random): Chords {
  return times(copies, () => random.fraction()).flatMap((turn) =>
    chords.map(([a, b]) => ordered((a + turn) % 1, (b + turn) % 1)),
  );
}

/** Each endpoint moves by up to so many places. */
function shaken(chords: Chords, places: number, random: Random): Chords {
  const shift = (): number => (places * (random.fraction() - 0.5)) / chords.length;
  return chords.map(([a, b]) => ordered(a + shift(), b + shift()));
}

/** Each gives about `n` intervals, and draws its other parameters from the seed. */
export const FAMILIES = {
  'thinned G(m)': thinned,
  'cliques up to 6': (n, random) => cliqueFree(n, 6, random),
  'cliques up to 12': (n, random) => cliqueFree(n, 12, random),
  'long stays': (n, random) => stays(n, 20 + random.below(280), random),
  grown: (n, random) => grown(n, 3 + random.below(3), random),
  'complete graphs': (n, random) => book(n, 1, random),
  'book embeddings': (n, random) => book(n, 0.1 + 0.85 * random.fraction(), random),
  planted: (n, random) => planted(n, 4 + random.below(30), random),
  'banded lengths': banded,
  'blown-up random': (n, random) =>
    blownUp(randomChords(Math.round(n / 4), random), () => 1 + random.below(7)),
  'blown-up Ageev': (n, random) =>
    blownUp(ageev(), () => Math.max(1, Math.floor(n / 220 + random.fraction()))),
  'blown-up G(m)': (n, random) => {
    const chords = kostochka(3 + random.below(4));
    return blownUp(chords, () => Math.round((2 * random.fraction() * n) / chords.length));
  },
  'shaken G(m)': (n, random) => shaken(kostochkaWithin(n), 2 + random.below(40), random),
  'overlaid G(m)': (n, random) => overlaid(kostochkaWithin(n / 2), 2, random),
  'overlaid Ageev': (n, random) => overlaid(onUnitCircle(ageev()), Math.max(Math.round(n / 220), 2), random),
  'nearly complete graphs': (n, random) => book(n, 0.96, random),
  'two or three lengths': (n, random) => {
    const lengths = times(2 + random.below(2), () => 0.03 + 0.4 * random.fraction());
    return withLengths(n, () => lengths[random.below(lengths.length)], random);
  },
  'nearly equal lengths': (n, random) => {
    const [shortest, spread] = [0.03 + 0.35 * random.fraction(), 0.2 * random.fraction()];
    return withLengths(n, () => shortest * (1 + spread * random.fraction()), random);
  },
  'lengths of all scales': (n, random) => withLengths(n, () => 0.5 / 200 ** random.fraction(), random),
  triangulations: (n, random) => triangulations(n, 4 + random.below(20), random),
} satisfies Record<string, (n: number, random: Random) => Chords>;

export type Family = keyof typeof FAMILIES;
