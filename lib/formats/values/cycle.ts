// Clock times repeat every day, and weekdays every week. To lie on a line, the cycle must be cut somewhere.
// `values` holds a start and an end for each row, in turn.

export interface Gap {
  from: number;
  /** Past the period, if the gap runs over its end. */
  to: number;
}

const modulo = (value: number, period: number): number => ((value % period) + period) % period;

/** The longest part of the cycle in which no stay lies. Every cut in such a part gives the same crossings. */
export function longestGap(values: Float64Array, period: number): Gap | undefined {
  const stays = Array.from({ length: values.length / 2 }, (_, row) => {
    const [start, end] = [values[2 * row], values[2 * row + 1]];
    const from = modulo(start, period);
    return { from, to: from + (end < start ? modulo(end - start, period) : end - start) };
  }).sort((a, b) => a.from - b.from);
  let reach = stays.reduce((latest, { to }) => Math.max(latest, to), 0) - period;
  let longest: Gap = { from: 0, to: 0 };
  for (const { from, to } of stays) {
    if (from - reach > longest.to - longest.from) longest = { from: reach, to: from };
    reach = Math.max(reach, to);
  }
  if (longest.to === longest.from) return undefined;
  return longest.from < 0 ? { from: longest.from + period, to: longest.to + period } : longest;
}

/** A moment in the gap: the preferred one if it lies there. */
export function cutIn({ from, to }: Gap, period: number, preferred: number): number {
  return [preferred, preferred + period].some((moment) => from <= moment && moment <= to)
    ? preferred
    : to % period;
}

/**
 * Moves each start before the cut into the next period, and each end to the first time that it comes after its
 * start. Values that are `fixed` stay.
 */
export function unroll(values: Float64Array, period: number, cut: number, fixed?: Uint8Array): void {
  for (let start = 0, end = 1; end < values.length; start += 2, end += 2) {
    if (values[start] < cut && !fixed?.[start]) values[start] += period;
    if (values[end] < values[start] && !fixed?.[end]) {
      values[end] += Math.ceil((values[start] - values[end]) / period) * period;
    }
  }
}

/** The index of the first start whose row passes the test, or -1. */
export function findRow(
  values: Float64Array,
  test: (start: number, end: number, index: number) => boolean,
): number {
  for (let index = 0; index < values.length; index += 2)
    if (test(values[index], values[index + 1], index)) return index;
  return -1;
}
