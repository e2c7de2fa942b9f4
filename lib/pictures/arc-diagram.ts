import type { BasePair, RnaLevels } from '../core/types';
import { CLOSING, OPENING } from '../formats/rna/brackets';
import { baseCount, type RnaStructure } from '../formats/rna/structure';
import { ticks } from './axis';
import { counted, countWithBound } from './captions';
import { element, round, text, tooltip } from './markup';
import { checkPictureSize, heading, legend, page, type Section, titled, WIDTH } from './page';
import { INK, MUTED, palette, PAPER } from './palette';
import { dashesOf } from './texture';

export interface LeveledStructure {
  structure: RnaStructure;
  result: RnaLevels;
}

/** The band between the upper and the lower arcs, which holds the bases and their numbers. */
const BACKBONE = 34;
/** An arc's height as a share of its width. */
const RISE = 0.3;
const BASE_WIDTH = { widest: 24, lettered: 6 };

/** Draws each structure as a line of bases, with the first level's pairs above it and the others below. */
export function drawArcDiagram(structures: readonly LeveledStructure[]): string {
  checkArcDiagramSize(structures.map(({ structure }) => structure));
  const title =
    structures.length === 1 ? titleOf(structures[0]) : counted(structures.length, 'RNA structure');
  return page(title, structures.flatMap(panel));
}

export function checkArcDiagramSize(structures: readonly RnaStructure[]): void {
  const count = structures.reduce((sum, { pairs }) => sum + pairs.length + 1, 0);
  checkPictureSize(count, 'pairs and structures');
}

function titleOf({ structure, result }: LeveledStructure): string {
  const { levelCount, lowerBound, status } = result;
  const caveat = status !== 'optimal' && levelCount === lowerBound ? ', level sizes not proved' : '';
  return titled(structure.name, countWithBound(levelCount, 'level', lowerBound) + caveat);
}

function panel(leveled: LeveledStructure): Section[] {
  const { structure, result } = leveled;
  const colors = palette(result.levelCount);
  const entries = result.levelSizes.map((size, level) => ({
    label: `${level < OPENING.length ? `${OPENING[level]} ${CLOSING[level]}` : `Level ${level + 1}:`} ${counted(size, 'pair')}`,
    color: colors[level],
    dashes: dashesOf(level),
  }));
  const explanation = `${counted(baseCount(structure), 'base')}, ${counted(structure.pairs.length, 'pair')}. The first level is above the sequence, and pseudoknots are below it.`;
  return [heading(titleOf(leveled), explanation), legend(entries), arcs(leveled, colors)];
}

function arcs({ structure, result }: LeveledStructure, colors: readonly string[]): Section {
  const step = Math.min(BASE_WIDTH.widest, WIDTH / baseCount(structure));
  const byLevel = colors.map((): BasePair[] => []);
  structure.pairs.forEach((pair, i) => byLevel[result.levels[i]].push(pair));
  const tallest = (pairs: readonly BasePair[]): number =>
    pairs.reduce((most, [a, b]) => Math.max(most, Math.abs(b - a) * step * RISE), 0);
  const top = tallest(byLevel[0] ?? []) + 2;

  const groups = byLevel.map((pairs, level) => {
    const [y, sweep] = level === 0 ? [top, 1] : [top + BACKBONE, 0];
    const paths = pairs.map((pair) => {
      const [from, to] = [Math.min(...pair), Math.max(...pair)];
      const width = (to - from) * step;
      const d = `M${round((from + 0.5) * step)} ${round(y)}a${round(width / 2)} ${round(width * RISE)} 0 0 ${sweep} ${round(width)} 0`;
      return element('path', { d }, [tooltip(`${from + 1} with ${to + 1}, level ${level + 1}`)]);
    });
    // The few pseudoknots are what the picture is for, so they stay visible in a long molecule.
    const strokeWidth = Math.min(2, Math.max(step / 2.5, level === 0 ? 0.3 : 0.9));
    return element(
      'g',
      {
        fill: 'none',
        stroke: colors[level],
        'stroke-width': strokeWidth,
        'stroke-dasharray': dashesOf(level),
      },
      paths,
    );
  });
  return {
    height: top + BACKBONE + tallest(byLevel.slice(1).flat()) + 8,
    shapes: [
      ...groups,
      element(
        'g',
        { transform: `translate(0 ${round(top)})`, 'text-anchor': 'middle' },
        backbone(structure, step),
      ),
    ],
  };
}

/** The bases, as letters where they fit, with a gap between strands and the positions underneath. */
function backbone(structure: RnaStructure, step: number): string[] {
  const lettered = step >= BASE_WIDTH.lettered && structure.sequence !== '';
  const length = baseCount(structure);
  const y = lettered ? 17 : 4;
  const shapes = [element('line', { x2: length * step, y1: y, y2: y, stroke: INK, 'stroke-width': 2 })];
  let end = 0;
  for (const strand of structure.strands.slice(0, -1)) {
    end += strand.length;
    shapes.push(element('rect', { x: end * step - 2, y: y - 2, width: 4, height: 4, fill: PAPER }));
  }
  for (let i = 0; lettered && i < length; i++) {
    shapes.push(
      text(structure.sequence[i], { x: (i + 0.5) * step, y: 12, 'font-size': Math.min(12, step * 1.3) }),
    );
  }
  for (const { position, label } of ticks('number', [1, length])) {
    const x = (position - 0.5) * step;
    shapes.push(
      element('line', { x1: x, x2: x, y1: y, y2: y + 4, stroke: INK }),
      text(label, { x, y: y + 14, 'font-size': 10, fill: MUTED }),
    );
  }
  return shapes;
}
