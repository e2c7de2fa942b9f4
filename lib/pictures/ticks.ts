export interface Tick {
  position: number;
  label: string;
  /** A second line, such as the date. It is written where it changes. */
  detail?: string;
}

/** The next of 1, 2, 5, 10, 20 and so on. */
export function roundStep(atLeast: number): number {
  const power = 10 ** Math.floor(Math.log10(atLeast));
  return power * ([1, 2, 5].find((factor) => factor * power >= atLeast) ?? 10);
}

/** The multiples from `first` to `last`, which are at most `steps` steps apart. */
export function multiples(step: number, first: number, last: number, steps: number): number[] {
  const lowest = Math.ceil(first / step);
  return Array.from({ length: steps + 1 }, (_, i) => (lowest + i) * step).filter((value) => value <= last);
}
