/**
 * Nanosecond stamps and long integers can differ and still round to one double, which would turn a crossing
 * into a tie. Where that happens, this gives ranks in the true order; otherwise nothing.
 * `exact` need only order the texts that share a double.
 */
export function exactRanks(
  values: Float64Array,
  texts: readonly string[],
  exact: (text: string) => bigint,
): Float64Array | undefined {
  const sorted = values.slice().sort();
  const tied = new Map<number, Set<string>>();
  for (let i = 1; i < sorted.length; i++) if (sorted[i] === sorted[i - 1]) tied.set(sorted[i], new Set());
  values.forEach((value, index) => tied.get(value)?.add(texts[index]));

  const rankAmongTied = new Map<string, number>();
  for (const spellings of tied.values()) {
    if (spellings.size === 1) continue;
    const ordered = Array.from(spellings, (text) => ({ text, key: exact(text) })).sort((a, b) =>
      Number(a.key - b.key),
    );
    for (let i = 1, rank = 0; i < ordered.length; i++) {
      if (ordered[i].key !== ordered[i - 1].key) rank++;
      if (rank > 0) rankAmongTied.set(ordered[i].text, rank);
    }
  }
  if (rankAmongTied.size === 0) return undefined;
  return values.map((value, index) => countBelow(sorted, value) + (rankAmongTied.get(texts[index]) ?? 0));
}

function countBelow(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
