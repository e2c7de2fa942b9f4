// A weighted partial coloring that can find the top of any stack at any position. The intervals of one color
// that cross a newcomer are then the top few at its two ends, and no list of neighbors is needed.
//
// Each color links its endpoints in order, and has a signpost into that list every few positions. The signposts of
// all colors at one place lie side by side, as a newcomer reads them all.
import { integers } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';
import { TUNING } from '../../search/tuning';

export const UNCOLORED = -1;

/**
 * An endpoint is named by the first of its cells, which holds the weight of its interval.
 * The compiler writes an enum's values in place, where an exported constant would be loaded at each use.
 */
export const enum Cell {
  Next = 1,
  /** The end of the top just after it, and the start of the top just before it. */
  TopEnd,
  TopStart,
}
const ENDPOINT_BITS = 2;

/** The floor is an interval around all the others. After its end comes the head of each color's list. */
const FLOOR_START = 0;

export function endpointAt(position: number): number {
  return (position + 1) << ENDPOINT_BITS;
}

/** Signposts cost time to update, and the way from one costs time to walk. The root of the colors balances the two. */
function spacingBits(size: number, colorCount: number): number {
  const affordable = Math.ceil(Math.log2((2 * size * colorCount) / TUNING.tabu.signposts));
  return Math.max((33 - Math.clz32(colorCount)) >> 1, affordable);
}

export class Stacks {
  readonly colors: Int32Array;
  readonly cells: Int32Array;
  private readonly previous: Int32Array;
  /** A row for each stretch of positions, with each color's last endpoint before it. */
  readonly signposts: Int32Array;
  private readonly shift: number;

  /** It begins with those of the `given` colors that are under `colorCount`, which may grow to `mostColors`. */
  constructor(
    readonly diagram: Diagram,
    public colorCount: number,
    readonly mostColors: number,
    weights: Int32Array,
    given?: Int32Array,
  ) {
    const { size } = diagram;
    const endpoints = 2 * size + 2 + mostColors;
    this.shift = ENDPOINT_BITS + spacingBits(size, mostColors);
    this.colors = integers(size).fill(UNCOLORED);
    this.cells = integers(endpoints << ENDPOINT_BITS);
    this.previous = integers(endpoints);
    this.signposts = integers(this.rowOf(endpointAt(2 * size)) + mostColors);
    this.load(weights, given);
  }

  private load(weights: Int32Array, given: Int32Array | undefined): void {
    const { cells, previous, colors, colorCount, mostColors, shift } = this;
    const { start, end, owner } = this.diagram;
    const floorEnd = endpointAt(owner.length);
    const [lasts, topStarts] = [integers(mostColors), integers(mostColors).fill(FLOOR_START)];
    cells[floorEnd + Cell.TopEnd] = floorEnd;
    for (let color = 0; color < mostColors; color++) {
      const head = (lasts[color] = endpointAt(owner.length + 1 + color));
      cells[head + Cell.Next] = cells[head + Cell.TopEnd] = floorEnd;
    }
    for (let position = 0, stretch = -1; position < owner.length; position++) {
      const at = (position + 1) << ENDPOINT_BITS;
      if (at >> shift > stretch) this.signposts.set(lasts, (stretch = at >> shift) * mostColors);
      const i = owner[position];
      const color = given ? given[i] : UNCOLORED;
      cells[at] = weights[i];
      if (color === UNCOLORED || color >= colorCount) continue;
      const before = (previous[position + 1] = lasts[color]);
      cells[before + Cell.Next] = lasts[color] = at;
      cells[at + Cell.Next] = floorEnd;
      const topStart = (cells[at + Cell.TopStart] = topStarts[color]);
      if (start[i] === position) {
        colors[i] = color;
        cells[at + Cell.TopEnd] = (end[i] + 1) << ENDPOINT_BITS;
        topStarts[color] = at;
      } else {
        cells[at + Cell.TopEnd] = cells[previous[topStart >> ENDPOINT_BITS] + Cell.TopEnd];
        topStarts[color] = cells[topStart + Cell.TopStart];
      }
    }
  }

  weightOf(interval: number): number {
    return this.cells[endpointAt(this.diagram.start[interval])];
  }

  setWeight(interval: number, weight: number): void {
    const { start, end } = this.diagram;
    this.cells[endpointAt(start[interval])] = this.cells[endpointAt(end[interval])] = weight;
  }

  /** Nothing of that color may cross the interval. */
  add(interval: number, color: number): void {
    const { cells } = this;
    const from = endpointAt(this.diagram.start[interval]);
    const to = endpointAt(this.diagram.end[interval]);
    const before = this.lastBefore(from, color);
    this.colors[interval] = color;
    cells[from + Cell.TopStart] = cells[cells[before + Cell.Next] + Cell.TopStart];
    cells[from + Cell.TopEnd] = to;
    cells[to + Cell.TopStart] = from;
    cells[to + Cell.TopEnd] = cells[before + Cell.TopEnd];
    this.link(from, before, color);
    this.link(to, this.restack(from, to, from, to), color);
  }

  remove(interval: number): void {
    const { cells } = this;
    const from = endpointAt(this.diagram.start[interval]);
    const to = endpointAt(this.diagram.end[interval]);
    this.restack(from, to, cells[from + Cell.TopStart], cells[to + Cell.TopEnd]);
    this.unlink(to, this.colors[interval]);
    this.unlink(from, this.colors[interval]);
    this.colors[interval] = UNCOLORED;
  }

  intervalAt(endpoint: number): number {
    return this.diagram.owner[(endpoint >> ENDPOINT_BITS) - 1];
  }

  /** Of the top of a stack at an endpoint that is not in it. */
  topEnd(at: number, color: number): number {
    return this.cells[this.lastBefore(at, color) + Cell.TopEnd];
  }

  topStart(at: number, color: number): number {
    return this.cells[this.cells[this.lastBefore(at, color) + Cell.Next] + Cell.TopStart];
  }

  rowOf(at: number): number {
    return (at >> this.shift) * this.mostColors;
  }

  private lastBefore(at: number, color: number): number {
    const { cells } = this;
    let last = this.signposts[this.rowOf(at) + color];
    for (let next; (next = cells[last | Cell.Next]) < at;) last = next;
    return last;
  }

  /** Puts what lies directly between two endpoints on another interval. Returns the last endpoint before `to`. */
  private restack(from: number, to: number, underStart: number, underEnd: number): number {
    const { cells } = this;
    let last = from;
    for (let child; (child = cells[last + Cell.Next]) < to;) {
      last = cells[child + Cell.TopEnd];
      cells[child + Cell.TopStart] = underStart;
      cells[last + Cell.TopEnd] = underEnd;
    }
    return last;
  }

  private link(at: number, before: number, color: number): void {
    const { cells, previous } = this;
    const after = (cells[at + Cell.Next] = cells[before + Cell.Next]);
    cells[before + Cell.Next] = previous[after >> ENDPOINT_BITS] = at;
    previous[at >> ENDPOINT_BITS] = before;
    this.point(at, after, color, at);
  }

  private unlink(at: number, color: number): void {
    const { cells, previous } = this;
    const after = cells[at + Cell.Next];
    const before = (previous[after >> ENDPOINT_BITS] = previous[at >> ENDPOINT_BITS]);
    cells[before + Cell.Next] = after;
    this.point(at, after, color, before);
  }

  /** Turns a color's signposts between two of its endpoints to `target`. */
  private point(from: number, to: number, color: number, target: number): void {
    const { signposts, mostColors } = this;
    for (let at = this.rowOf(to) + color, first = this.rowOf(from) + color; at > first; at -= mostColors)
      signposts[at] = target;
  }
}
