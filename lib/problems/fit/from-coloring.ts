// With no limits at all a stack is a color, and a quick coloring is a far better start than the sweep.
import { largest } from '../../core/arrays';
import { longestFirstColoring } from '../coloring/longest-first';
import { append, EMPTY, type Pattern, weightOf } from './pattern';
import type { Plan, Yard } from './yard';

/** The colors that would cost most to leave out. */
export function heaviestColors({ diagram, counts, penalties, pins }: Yard): Plan {
  const colors = longestFirstColoring(diagram);
  const classes = Array.from({ length: largest(colors) + 1 }, (): Pattern => ({ types: [], copies: [] }));
  colors.forEach((color, type) => counts[type] > 0 && append(classes[color], type, counts[type]));
  const weighed = classes.map((pattern) => ({ pattern, weight: weightOf(pattern, penalties) }));
  weighed.sort((a, b) => b.weight - a.weight);
  return pins.map((_, stack) => weighed[stack]?.pattern ?? EMPTY);
}
