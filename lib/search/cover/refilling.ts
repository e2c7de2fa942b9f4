// A cover with a price on each interval, and its one move: refill a face of one set with what pays best.
import { integers, reals } from '../../core/arrays';
import { type Diagram, totalLength } from '../../core/intervals/diagram';
import type { Random } from '../../core/random';
import { TUNING } from '../tuning';
import { Candidates } from './candidates';
import { Cover } from './cover';
import { Face, type Reach } from './face';
import { Filler } from './filler';
import { Heights } from './heights';

export interface Sets {
  diagram: Diagram;
  setCount: number;
  /** The most members of a set that may lie on one another. */
  height?: number;
}

/** What a set gains by an interval, if so many other sets hold it. */
export type Worth = (interval: number, others: number) => number;

/** On a long line a face is cut short. On a dense graph that would rule out most moves. */
function isDense({ diagram, height }: Sets): boolean {
  const { points, denseShare } = TUNING.cover;
  const meanLength = totalLength(diagram) / diagram.size;
  return height === undefined && 2 * diagram.size > points && meanLength > denseShare * 2 * diagram.size;
}

export class Refilling {
  readonly cover: Cover;
  /** How far a face may reach from its anchor. */
  readonly points: number;
  /** Whether one face may hold every interval. */
  readonly canFill: boolean;
  private readonly heights: Heights | undefined;
  private readonly face: Face;
  private readonly candidates: Candidates;
  private readonly filler: Filler;
  /** Each interval's worth to a set that lacks it, in whole numbers. */
  private readonly weights: Int32Array;
  private readonly unit: number;
  private readonly chosenIn: Float64Array;
  private moves = 0;

  constructor(
    sets: Sets,
    private readonly worth: Worth,
    random: Random,
  ) {
    const { diagram, setCount, height } = sets;
    const { points, mostCandidates, unit, dearest } = TUNING.cover;
    const isWhole = isDense(sets);
    const capacity = isWhole ? diagram.size : Math.min(diagram.size, mostCandidates);
    this.points = isWhole ? 2 * diagram.size : points;
    this.canFill = capacity === diagram.size;
    // A set's weight must stay under 2^30.
    this.unit = Math.min(unit, Math.floor(2 ** 30 / (dearest * capacity)));
    this.cover = new Cover(diagram, setCount);
    this.heights = height === undefined ? undefined : new Heights(diagram, setCount, height);
    this.face = new Face(this.cover, random);
    this.candidates = new Candidates(diagram, height ?? 0);
    this.filler = new Filler(this.candidates, capacity, height ?? 0);
    this.weights = integers(diagram.size);
    this.chosenIn = reals(diagram.size);
    for (let i = 0; i < diagram.size; i++) this.reweigh(i);
  }

  /** Inner-loop steps so far. */
  get work(): number {
    return TUNING.cover.moveWork * this.moves + this.candidates.work + this.filler.work;
  }

  /** Call it when an interval's worth has changed. */
  reweigh(interval: number, others: number = this.cover.times[interval]): void {
    this.weights[interval] = Math.min(this.worth(interval, others), TUNING.cover.dearest) * this.unit;
    this.candidates.noteWeight(interval, this.weights[interval]);
  }

  /** Takes over the colors that it has sets for. */
  copy(colors: Int32Array): void {
    const { setCount } = this.cover;
    colors.forEach((set, i) => set < setCount && this.add(set, i));
    for (let set = 0; set < setCount; set++) this.heights?.measure(set);
  }

  /** Makes each set a heaviest one. Under a height that is costly, so only missed intervals are candidates. */
  *fill(): Generator<void, void> {
    const { times, setCount, diagram } = this.cover;
    const everywhere = { chance: 0, crossings: 0, points: 2 * diagram.size };
    for (let set = 0; set < setCount; set++) {
      for (let i = 0; i < diagram.size && this.heights; i++)
        if (times[i] > 0) this.candidates.noteWeight(i, 0);
      yield this.refill(set, 0, everywhere, Infinity);
    }
    for (let i = 0; i < diagram.size; i++) this.reweigh(i);
  }

  /** Does nothing if the face is out of reach, or has more than `most` candidates. */
  refill(set: number, anchor: number, reach: Reach, most: number): void {
    const { face, candidates, filler, heights, weights } = this;
    const { times } = this.cover;
    this.moves++;
    if (!face.open(set, anchor, reach)) return;
    const { lifted, liftedCount } = face;
    let liftedWeight = 0;
    for (let at = 0; at < liftedCount; at++) {
      this.reweigh(lifted[at], times[lifted[at]] - 1);
      liftedWeight += weights[lifted[at]];
    }
    if (candidates.gather(face, Math.min(most, filler.capacity), heights?.peaks[set])) {
      const best = heights
        ? filler.solveWithin(weights, heights.roomOn(set, face.parent(set)))
        : filler.solve(weights);
      if (best > liftedWeight) this.replaceLifted(set);
    }
    for (let at = 0; at < liftedCount; at++) this.reweigh(lifted[at]);
  }

  private replaceLifted(set: number): void {
    const { cover, chosenIn, moves } = this;
    this.filler.choose();
    const { chosen, chosenCount } = this.filler;
    const { lifted, liftedCount } = this.face;
    for (let at = 0; at < chosenCount; at++) {
      chosenIn[chosen[at]] = moves;
      if (!cover.holds(set, chosen[at])) this.add(set, chosen[at]);
    }
    for (let at = 0; at < liftedCount; at++) {
      if (chosenIn[lifted[at]] === moves) continue;
      cover.delete(set, lifted[at]);
      this.heights?.delete(set, lifted[at]);
    }
    this.heights?.measure(set);
  }

  private add(set: number, interval: number): void {
    this.cover.add(set, interval);
    this.heights?.add(set, interval);
    this.reweigh(interval);
  }
}
