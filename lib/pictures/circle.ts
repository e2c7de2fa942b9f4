import { formatPosition } from './axis';
import { element, fit, round, text, textWidth, tooltip } from './markup';
import { note, type Section, WIDTH } from './page';
import { MUTED, RULE } from './palette';
import { describeSpan, type Scene, type Span } from './scene';

export interface ChordSet {
  name: string;
  color: string;
  dashes?: string;
  members: readonly Span[];
}

const RADIUS = 270;
const RIM_LABELS = { most: 96, mostWhenThinned: 36, width: 176, fontSize: 11 };
const THUMBNAILS = { most: 120, columns: 8, radius: 48, height: 126 };

/** All the sets on one large circle, with the positions written round it. */
export function largeCircle(scene: Scene, sets: readonly ChordSet[]): Section {
  const angles = anglesOf(scene);
  const labels = rimLabels(scene);
  const reach =
    RADIUS + 10 + Math.max(0, ...[...labels.values()].map((label) => textWidth(label, RIM_LABELS.fontSize)));
  const stroke = { 'stroke-width': strokeWidth(scene.spans.length, 2.4), fill: 'none' };
  const shapes = [
    element('circle', { r: RADIUS, fill: 'none', stroke: RULE, 'stroke-width': 1.5 }),
    ...sets.map(({ name, color, dashes, members }) => {
      const chords = members.map((span) =>
        element('path', { d: chord(span, angles, RADIUS) }, [
          tooltip(`${describeSpan(scene, span)} (${name})`),
        ]),
      );
      return element('g', { stroke: color, 'stroke-dasharray': dashes, ...stroke }, chords);
    }),
    ...[...labels].map(([position, label]) => radialText(label, angles.get(position)!)),
  ];
  return {
    height: 2 * reach,
    shapes: [element('g', { transform: `translate(${WIDTH / 2} ${round(reach)})` }, shapes)],
  };
}

/** Each set on a small circle of its own: a legend that does not depend on telling colors apart. */
export function thumbnails(scene: Scene, sets: readonly ChordSet[]): Section[] {
  const { most, columns, radius, height } = THUMBNAILS;
  const angles = anglesOf(scene);
  const cell = WIDTH / columns;
  const indent = (Math.max(columns - sets.length, 0) * cell) / 2;
  const shapes = sets.slice(0, most).map(({ name, color, dashes, members }, index) => {
    const x = indent + ((index % columns) + 0.5) * cell;
    const y = Math.floor(index / columns) * height + radius;
    const d = members.map((span) => chord(span, angles, radius)).join('');
    return element('g', { transform: `translate(${round(x)} ${y})` }, [
      element('circle', { r: radius, fill: 'none', stroke: RULE }),
      element('path', {
        d,
        fill: 'none',
        stroke: color,
        'stroke-dasharray': dashes,
        'stroke-width': strokeWidth(members.length, 1.5),
      }),
      text(name, { y: radius + 16, 'text-anchor': 'middle', 'font-size': 11 }),
    ]);
  });
  const grid = { height: Math.ceil(shapes.length / columns) * height, shapes };
  return sets.length > most
    ? [grid, note(`Only the first ${most} of ${sets.length} have a small circle.`)]
    : [grid];
}

function strokeWidth(chords: number, widest: number): number {
  return widest * Math.max(0.12, Math.min(1, Math.sqrt(30 / chords)));
}

/** Only the order of positions matters, so they are evenly spaced, clockwise from the top. */
function anglesOf({ positions }: Scene): Map<number, number> {
  return new Map(
    positions.map((position, rank) => [position, (2 * Math.PI * (rank + 0.5)) / positions.length]),
  );
}

/** An arc at right angles to the circle. Two such arcs meet only if their chords do, and short ones stay visible. */
function chord({ start, end }: Span, angles: ReadonlyMap<number, number>, radius: number): string {
  const [from, to] = [angles.get(start)!, angles.get(end)!];
  const point = (angle: number): string =>
    `${round(radius * Math.sin(angle))} ${round(-radius * Math.cos(angle))}`;
  const bend = round(Math.abs(radius * Math.tan((to - from) / 2)));
  if (bend > 1000 * radius) return `M${point(from)}L${point(to)}`;
  return `M${point(from)}A${bend} ${bend} 0 0 ${to - from < Math.PI ? 0 : 1} ${point(to)}`;
}

/** Every position with the names of the intervals that start there, or a sample of positions when they are many. */
function rimLabels({ positions, spans, axis }: Scene): Map<number, string> {
  const { most, mostWhenThinned, width, fontSize } = RIM_LABELS;
  const stride = positions.length <= most ? 1 : Math.ceil(positions.length / mostWhenThinned);
  const shown = positions.filter((_, rank) => rank % stride === 0 && rank + stride <= positions.length);
  return new Map(
    shown.map((position) => {
      const names = stride > 1 ? [] : spans.filter((span) => span.label && span.start === position);
      const label = `${formatPosition(axis, position)} ${names.map((span) => span.label).join(', ')}`;
      return [position, fit(label.trim(), width, fontSize)];
    }),
  );
}

function radialText(label: string, angle: number): string {
  const side = angle <= Math.PI ? 1 : -1;
  return text(label, {
    transform: `rotate(${round((angle * 180) / Math.PI - 90 * side)})`,
    x: side * (RADIUS + 8),
    y: 4,
    'text-anchor': side > 0 ? 'start' : 'end',
    'font-size': RIM_LABELS.fontSize,
    fill: MUTED,
  });
}
