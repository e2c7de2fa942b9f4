export const INK = '#1f2328';
export const MUTED = '#59636e';
export const RULE = '#d1d9e0';
export const SHADE = '#f3f5f7';
export const PAPER = '#ffffff';

/** Okabe and Ito's colorblind-safe set, without the yellow, which is too faint on white. */
const DISTINCT = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#000000'];

/** Viridis, short of its palest end. Lightness rises along it, so its order survives any color blindness. */
const RAMP = ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#dfe318'];

export function palette(count: number): string[] {
  if (count <= DISTINCT.length) return DISTINCT.slice(0, count);
  return Array.from({ length: count }, (_, index) => alongRamp(index / (count - 1)));
}

/** Black or white, whichever reads better on `fill`. */
export function inkOn(fill: string): string {
  const [red, green, blue] = channels(fill).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? '#000000' : PAPER;
}

function alongRamp(fraction: number): string {
  const place = fraction * (RAMP.length - 1);
  const below = Math.min(Math.floor(place), RAMP.length - 2);
  const above = channels(RAMP[below + 1]);
  const mixed = channels(RAMP[below]).map((channel, i) => channel + (above[i] - channel) * (place - below));
  return `#${mixed.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

function channels(color: string): number[] {
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
}
