// Checks that share no code with the library.
export type Pair = readonly [number, number];

export function cross(p: Pair, q: Pair): boolean {
  const inside = (position: number) => Math.min(...p) < position && position < Math.max(...p);
  return inside(q[0]) !== inside(q[1]);
}

export function isProper(pairs: readonly Pair[], levels: readonly number[]): boolean {
  return pairs.every((p, i) => pairs.slice(0, i).every((q, j) => levels[i] !== levels[j] || !cross(p, q)));
}

/** The best level sizes, from every partition of the pairs into crossing-free sets. */
export function bestLevelSizes(pairs: readonly Pair[], weights = pairs.map(() => 1)): number[] {
  let best: number[] | undefined;
  const sets: number[][] = [];
  const place = (next: number): void => {
    if (best && sets.length > best.length) return;
    if (next === pairs.length) {
      const sizes = sets.map((set) => set.reduce((sum, i) => sum + weights[i], 0)).sort((a, b) => b - a);
      const differs = sizes.findIndex((size, level) => size !== best?.[level]);
      if (!best || sizes.length < best.length || sizes[differs] > best[differs]) best = sizes;
      return;
    }
    for (const set of [...sets]) {
      if (set.some((i) => cross(pairs[i], pairs[next]))) continue;
      set.push(next);
      place(next + 1);
      set.pop();
    }
    sets.push([next]);
    place(next + 1);
    sets.pop();
  };
  place(0);
  return best!;
}

/** The same for a real structure, where one pair stands for all that cross the same others. */
export function bestLevelSizesOfStems(pairs: readonly Pair[]): number[] {
  const stems = new Map<string, Pair[]>();
  for (const pair of pairs) {
    const crossings = pairs.filter((other) => cross(pair, other)).join();
    stems.set(crossings, [...(stems.get(crossings) ?? []), pair]);
  }
  const groups = [...stems.values()];
  return bestLevelSizes(
    groups.map(([pair]) => pair),
    groups.map((group) => group.length),
  );
}

/** A structure in which each letter marks the two ends of a pair, such as `abab`. */
export function pairsOf(word: string): Pair[] {
  return [...new Set(word)].map((letter) => [word.indexOf(letter), word.lastIndexOf(letter)]);
}
