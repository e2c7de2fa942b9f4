/** What one stack holds over time: `copies[i]` units of `types[i]`, in loading order. */
export interface Pattern {
  types: number[];
  copies: number[];
}

export const EMPTY: Pattern = { types: [], copies: [] };

export function copiesIn({ types, copies }: Pattern, type: number): number {
  return copies[types.indexOf(type)] ?? 0;
}

export function weightOf({ types, copies }: Pattern, weights: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < types.length; i++) total += weights[types[i]] * copies[i];
  return total;
}

export function addTo(counts: Int32Array, { types, copies }: Pattern, times: number): void {
  for (let i = 0; i < types.length; i++) counts[types[i]] += times * copies[i];
}

/** `type` must not load before the last one there. */
export function append(pattern: Pattern, type: number, copies: number): void {
  const last = pattern.types.length - 1;
  if (last >= 0 && pattern.types[last] === type) {
    pattern.copies[last] += copies;
  } else {
    pattern.types.push(type);
    pattern.copies.push(copies);
  }
}

export function joined(first: Pattern, second: Pattern): Pattern {
  if (second.types.length === 0) return first;
  const both: Pattern = { types: [], copies: [] };
  for (let a = 0, b = 0; a < first.types.length || b < second.types.length;) {
    if (b === second.types.length || (a < first.types.length && first.types[a] < second.types[b])) {
      append(both, first.types[a], first.copies[a++]);
    } else append(both, second.types[b], second.copies[b++]);
  }
  return both;
}

/** At most `most(type)` units of each type. */
export function limited({ types, copies }: Pattern, most: (type: number) => number): Pattern {
  const kept: Pattern = { types: [], copies: [] };
  types.forEach((type, i) => most(type) > 0 && append(kept, type, Math.min(copies[i], most(type))));
  return kept;
}

/** Merges two rising lists. */
export function union(first: ArrayLike<number>, second: ArrayLike<number>): number[] {
  const merged: number[] = [];
  for (let a = 0, b = 0; a < first.length || b < second.length;) {
    const next = b === second.length || (a < first.length && first[a] < second[b]) ? first[a] : second[b];
    merged.push(next);
    if (a < first.length && first[a] === next) a++;
    if (b < second.length && second[b] === next) b++;
  }
  return merged;
}
