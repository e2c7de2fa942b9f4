import type { Stay } from './pile';

/** The first moment at which the sizes of those present add up to the most. One that ends then has left. */
export function fullestMoment<S extends Stay>(
  stays: readonly S[],
  sizeOf: (stay: S) => number,
): { moment: number; load: number } {
  const changes = stays
    .flatMap((stay) => [
      { at: stay.start, by: sizeOf(stay) },
      { at: stay.end, by: -sizeOf(stay) },
    ])
    .sort((a, b) => a.at - b.at || a.by - b.by);
  let fullest = { moment: changes[0]?.at ?? 0, load: 0 };
  let load = 0;
  for (const { at, by } of changes) if ((load += by) > fullest.load) fullest = { moment: at, load };
  return fullest;
}
