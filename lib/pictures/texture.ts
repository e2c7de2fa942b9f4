// What tells two entries of the palette apart once its colors have come round.
import { element } from './markup';
import { inkOn, roundOf } from './palette';

const TILE = 6;
const HATCHES = ['M-1 7L7 -1M-1 1L1 -1M5 7L7 5', 'M2 3H4', 'M0 3H6', 'M0 0L6 6M0 6L6 0', 'M3 0V6'];
const DASHES = [undefined, '7 3', '2 3', '9 3 2 3', '14 4', '2 3 2 8'];

export function dashesOf(index: number): string | undefined {
  return DASHES[roundOf(index) % DASHES.length];
}

/** A fill for each color, and the definitions that the picture must hold for them. */
export function textured(colors: readonly string[]): { fills: string[]; definitions: string[] } {
  const definitions: string[] = [];
  const fills = colors.map((color, index) => {
    if (roundOf(index) === 0) return color;
    const id = `hatch-${index}`;
    const d = HATCHES[(roundOf(index) - 1) % HATCHES.length];
    definitions.push(
      element('pattern', { id, width: TILE, height: TILE, patternUnits: 'userSpaceOnUse' }, [
        element('rect', { width: TILE, height: TILE, fill: color }),
        element('path', { d, stroke: inkOn(color), 'stroke-width': 1.3, 'stroke-opacity': 0.7 }),
      ]),
    );
    return `url(#${id})`;
  });
  return { fills, definitions };
}
