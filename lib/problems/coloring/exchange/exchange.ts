// Small whole weights under which no crossing-free set is heavier than a limit, and a move that keeps them so.
// Such a set holds at most one chord of a clique. So wherever each chord of a clique could gain one alone, all
// can at once. A move takes one off a clique, and gives one to the largest that then has room.
import { integers } from '../../../core/arrays';
import type { Diagram } from '../../../core/intervals/diagram';
import type { Random } from '../../../core/random';
import { TUNING } from '../../../search/tuning';
import { RisingRun } from './rising-run';
import { Reaches } from './reaches';

const UNLISTED = -1;

export class Exchange {
  total = 0;
  private limit = 0;
  /** The positions in one turn of the circle. */
  private readonly turn: number;
  private readonly weights: Int32Array;
  /** From each endpoint onward to the other end of its chord, for two turns. */
  private readonly spans: Int32Array;
  /** The endpoints of the chords that have a weight, in rising order. */
  private readonly points: Int32Array;
  private count = 0;
  /** Each one's place among them, as of the start of a move. */
  private readonly placeOf: Int32Array;
  /** For each position past the mouth, the first side that begins after it. */
  private readonly sideAfter: Int32Array;
  private readonly listed: Int32Array;
  private readonly reaches: Reaches;
  private readonly run: RisingRun;

  /** The chords must be known to take `colorCount` colors, which limits the total. */
  constructor(
    private readonly diagram: Diagram,
    colorCount: number,
    mostLimit: number,
    private readonly random: Random,
  ) {
    const { size, start, end } = diagram;
    const mostPoints = 2 * Math.min(size, (mostLimit + 1) * colorCount);
    this.weights = integers(size);
    this.turn = 2 * size;
    this.spans = integers(4 * size);
    for (let i = 0; i < size; i++) {
      this.spans[start[i]] = end[i] - start[i];
      this.spans[end[i]] = 2 * size - end[i] + start[i];
    }
    this.spans.copyWithin(2 * size, 0);
    this.points = integers(mostPoints);
    this.placeOf = integers(2 * size).fill(UNLISTED);
    this.sideAfter = integers(2 * size);
    this.listed = integers(size + 1);
    this.reaches = new Reaches(2 * size, mostPoints, mostLimit);
    this.run = new RisingRun(size + 1, colorCount);
  }

  /** Each chord of `members` gets a weight of one for each time that it is listed. */
  begin(members: readonly number[], limit: number): void {
    for (let place = 0; place < this.count; place++) this.weights[this.diagram.owner[this.points[place]]] = 0;
    this.dropWeightless();
    this.total = 0;
    this.limit = limit;
    for (const chord of members) this.raise(chord);
  }

  /** The weights, in the form that `begin` takes. */
  members(): number[] {
    const { start, owner } = this.diagram;
    const members: number[] = [];
    for (let place = 0; place < this.count; place++) {
      const chord = owner[this.points[place]];
      if (start[chord] === this.points[place])
        for (let left = this.weights[chord]; left > 0; left--) members.push(chord);
    }
    return members;
  }

  /**
   * Both cliques cross the mouth of one chord's shorter side. The total never falls, except in a push, where the
   * new clique must pass inside whatever weight the old one has left. Returns the steps spent.
   */
  move(isPush: boolean): number {
    const { reaches, random, spans, limit, turn, run } = this;
    let origin = this.points[random.below(this.count)];
    if (2 * spans[origin] > turn) origin = (origin + spans[origin]) % turn;
    const mouth = spans[origin];

    this.lookFrom(origin);
    reaches.measure(limit);
    const own = reaches.weights[0];
    const level = reaches.levels[0] - (isPush ? own - 1 : random.below(own));
    this.lowerLevel(origin, mouth, level);
    reaches.measure(limit);
    this.listRoom(origin, mouth, isPush ? level : limit);
    for (let left = run.choose(random); left > 0; left--)
      this.raise(this.diagram.owner[(origin + run.items[left - 1]) % turn]);
    this.dropWeightless();
    return turn / 2 + TUNING.exchange.pointWork * limit * reaches.count;
  }

  private lookFrom(origin: number): void {
    const { points, count, placeOf, spans, reaches } = this;
    const { from, to, weights, next } = reaches;
    const { turn } = this;
    for (let place = 0; place < count; place++) placeOf[points[place]] = place;
    const first = placeOf[origin];
    for (let side = 0; side < count; side++) {
      const at = points[side + first < count ? side + first : side + first - count];
      const other = placeOf[at + spans[at] < turn ? at + spans[at] : at + spans[at] - turn];
      from[side] = at - origin + (at < origin ? turn : 0);
      to[side] = from[side] + spans[at];
      next[side] = other - first + 1 + (other < first ? count : 0);
      weights[side] = this.weights[this.diagram.owner[at]];
    }
    from[(reaches.count = count)] = turn;
  }

  /** The chords whose own weight takes a side up to this level form a clique, as one inside another is lower. */
  private lowerLevel(origin: number, mouth: number, level: number): void {
    const { from, to, weights, next, levels } = this.reaches;
    const { turn } = this;
    for (let side = 0; from[side] < mouth; side++) {
      const isAcross = to[side] >= mouth && to[side] < turn;
      if (!isAcross || levels[side] < level || levels[side] - weights[side] >= level) continue;
      weights[next[side] - 1] = --weights[side];
      this.weights[this.diagram.owner[(origin + from[side]) % turn]]--;
      this.total--;
    }
  }

  /**
   * A chord has room if the heaviest sets on its two sides, with its own weight, come to less than the limit.
   * On the inner side they must also come to less than `ceiling`.
   */
  private listRoom(origin: number, mouth: number, ceiling: number): void {
    const { reaches, spans, run, limit, sideAfter, listed } = this;
    const { from, count } = reaches;
    const { turn } = this;
    for (let side = count, at = turn - 1; at >= mouth; side--)
      for (const first = from[side - 1]; at >= first; at--) sideAfter[at] = side;
    for (let at = 0, side = 0; at < mouth; side++) {
      const farthest = Math.min(reaches.of(ceiling, side), turn);
      let size = 0;
      // Every chord is written, but only one that leaves by the mouth moves on: a branch would be mispredicted.
      for (const last = Math.min(from[side], mouth - 1); at <= last; at++) {
        const to = at + spans[origin + at];
        listed[size] = at;
        size += ((mouth - 1 - to) & (to - farthest)) >>> 31;
      }
      for (let i = 0; i < size; i++) {
        const to = listed[i] + spans[origin + listed[i]];
        let left = limit;
        for (let level = 1; level < ceiling; level++) left += (reaches.of(level, side) - to - 1) >> 31;
        if (reaches.of(left, sideAfter[to]) >= listed[i] + turn) run.add(listed[i], to);
      }
    }
  }

  private dropWeightless(): void {
    const { points, weights } = this;
    const { owner } = this.diagram;
    let kept = 0;
    for (let place = 0; place < this.count; place++) {
      if (weights[owner[points[place]]] > 0) points[kept++] = points[place];
      else this.placeOf[points[place]] = UNLISTED;
    }
    this.count = kept;
  }

  private raise(chord: number): void {
    this.total++;
    this.weights[chord]++;
    const { start, end } = this.diagram;
    if (this.placeOf[start[chord]] !== UNLISTED) return;
    this.insert(start[chord]);
    this.insert(end[chord]);
  }

  private insert(point: number): void {
    const { points } = this;
    let place = this.count++;
    for (; place > 0 && points[place - 1] > point; place--) points[place] = points[place - 1];
    points[place] = point;
    this.placeOf[point] = place;
  }
}
