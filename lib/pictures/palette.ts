export const INK = '#1f2328';
export const MUTED = '#59636e';
export const RULE = '#d1d9e0';
export const SHADE = '#f3f5f7';
export const PAPER = '#ffffff';

/**
 * Okabe and Ito's colorblind-safe set, without the yellow, which is too faint on white. Its closest pairs under
 * color blindness, such as the green and the pink, are kept apart.
 */
const DISTINCT = ['#0072b2', '#e69f00', '#009e73', '#d55e00', '#56b4e9', '#cc79a7', '#000000'];

/** Past these colors they come round again, so that neighbors always differ. A texture tells the rounds apart. */
export function palette(count: number): string[] {
  return Array.from({ length: count }, (_, index) => DISTINCT[index % DISTINCT.length]);
}

/** How often the palette has come round before this entry. */
export function roundOf(index: number): number {
  return Math.floor(index / DISTINCT.length);
}

/** Lanes are told apart by their names, so they do without black, which would soak a printed page. */
export function laneColor(index: number): string {
  return DISTINCT[index % (DISTINCT.length - 1)];
}

/** Black or white, whichever reads better on `fill`. */
export function inkOn(fill: string): string {
  const [red, green, blue] = channels(fill).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? '#000000' : PAPER;
}

function channels(color: string): number[] {
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
}
