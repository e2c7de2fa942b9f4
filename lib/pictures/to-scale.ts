import { showAmount } from '../core/fit/amounts';
import { fullestMoment } from '../formats/plan/fullest';
import type { Block } from '../formats/plan/pile';
import { briefPositions, daysLater, formatPosition } from './axis';
import { type Lane, LANE_NAME_WIDTH, nameWidth } from './lanes';
import { element, fit, fitName, text, textWidth, tooltip } from './markup';
import { note, type Section, subheading, WIDTH } from './page';
import { INK, inkOn, MUTED, RULE, SHADE } from './palette';
import { describeSpan, type Scene, type Span } from './scene';

/** A lane with a length, in thousandths, or Infinity. */
export interface Track extends Lane {
  capacity: number;
}

const ROW = { height: 34, gap: 5 };
/** The room on the right for "123.4 of 456.7". */
const FIGURES_WIDTH = 110;
/** Equal units are drawn one by one if each is at least this wide. */
const VISIBLE_UNIT = 8;
const WIDEST = 2 * WIDTH;

/** The tracks side by side and to scale, at the moment when they hold the most. Sizes are in thousandths. */
export function tracksToScale(
  scene: Scene,
  tracks: readonly Track[],
  sizeOf: (span: Span) => number,
): Section[] {
  const lengthOf = ({ span, units }: Block<Span>): number => units * sizeOf(span);
  const stays = tracks
    .flatMap(({ pile }) => pile.blocks)
    .map((block) => ({ ...block.span, length: lengthOf(block) }));
  if (stays.length === 0) return [];
  const { moment, load } = fullestMoment(stays, ({ length }) => length);
  const present = tracks.map(({ pile }) =>
    pile.blocks.filter(({ span }) => span.start <= moment && moment < span.end),
  );
  const loads = present.map((blocks) => blocks.reduce((sum, block) => sum + lengthOf(block), 0));
  const longest = tracks.reduce(
    (most, { capacity }, i) => Math.max(most, capacity < Infinity ? capacity : loads[i]),
    0,
  );

  const left = 22 + tracks.reduce((widest, { name }) => Math.max(widest, nameWidth({ name })), 0);
  const brief = briefPositions(scene.axis, scene.positions);
  const leaves = ({ end }: Span): string => brief(end) + daysLater(scene.axis, moment, end);
  const wanted = present
    .flat()
    .reduce((most, { span }) => Math.max(most, (textWidth(span.label, 11) + 6) / sizeOf(span)), 0);
  const width = Math.ceil(Math.min(Math.max(wanted * longest + left + FIGURES_WIDTH, WIDTH), WIDEST));
  const scale = (width - left - FIGURES_WIDTH) / longest;

  const shapes = tracks.flatMap(({ name, color, capacity }, index) => {
    const y = index * (ROW.height + ROW.gap);
    const length = Math.min(capacity, longest) * scale;
    const figures = `${showAmount(loads[index])}${capacity < Infinity ? ` of ${showAmount(capacity)}` : ', no limit'}`;
    let x = left;
    const units = present[index].flatMap(({ span, units }) => {
      const each = sizeOf(span) * scale;
      const [copies, count] = each >= VISIBLE_UNIT ? [units, 1] : [1, units];
      const description = `${describeSpan(scene, span)}, size ${showAmount(sizeOf(span))}`;
      const words = {
        name: count > 1 ? `${count} × ${span.label}` : span.label,
        end: leaves(span),
        description,
      };
      return Array.from({ length: copies }, () => {
        x += each * count;
        return unit({ x: x - each * count, y, width: each * count }, words, color);
      }).flat();
    });
    return [
      text(fit(name, LANE_NAME_WIDTH), { y: y + ROW.height / 2 + 4.5, 'font-weight': 'bold' }),
      element('rect', { x: left, y, width: length, height: ROW.height, fill: SHADE, stroke: RULE }),
      element('rect', { x: left - 4, y, width: 4, height: ROW.height, fill: INK }),
      ...units,
      text(figures, { x: left + length + 8, y: y + ROW.height / 2 + 4, fill: MUTED }),
    ];
  });
  const total = tracks.reduce((sum, { capacity }) => sum + capacity, 0);
  const taken = `${showAmount(load)}${total < Infinity ? ` of ${showAmount(total)}` : ''} taken`;
  return [
    subheading(`At the fullest moment, ${formatPosition(scene.axis, moment)}: ${taken}`),
    note(
      'To scale. The closed end is on the left, and the way out on the right. Each unit shows when it leaves.',
    ),
    { height: tracks.length * (ROW.height + ROW.gap), width, shapes },
  ];
}

function unit(
  { x, y, width }: { x: number; y: number; width: number },
  { name, end, description }: { name: string; end: string; description: string },
  color: string,
): string[] {
  const box = { x: x + 1, y: y + 2, width: Math.max(width - 2, width / 2), height: ROW.height - 4 };
  const style = { x: x + width / 2, 'text-anchor': 'middle', 'font-size': 11, fill: inkOn(color) };
  const [shownName, shownEnd] = [name, end].map((content) => fitName(content, width - 4, 11));
  const shapes = [element('rect', { ...box, rx: 4, fill: color }, [tooltip(description)])];
  if (shownName) shapes.push(text(shownName, { ...style, y: y + 15, 'font-weight': 'bold' }));
  if (shownEnd === end) shapes.push(text(end, { ...style, y: y + (shownName ? 28 : 21) }));
  return shapes;
}
