// Exhaustive search, call by call, for a plan within a given number of restows. It keeps every distinct state of
// the ship that a lower bound cannot rule out. Units loaded together go farthest first, unless the upper one is
// to come off earlier: any plan can be sorted that way at no cost.
import { TUNING } from '../../search/tuning';
import type { Estimate } from './estimates';
import type { Meter } from './meter';
import { digOut, Pile } from './pile';
import { planOfPiles } from './ship';
import type { Plan, Voyage } from './voyage';

interface State {
  piles: Pile[];
  /** The goals of the units that have been taken off. */
  lifted: number[];
  restows: number;
  /** The piles on the last leg. */
  leg: Leg | undefined;
}

interface Leg {
  piles: Pile[];
  previous: Leg | undefined;
}

/** The units bound for one call that wait for a place. The cheaper ones are loaded first. */
interface Queue {
  goal: number;
  left: number;
  dearCount: number;
  dear: number;
  cheap: number;
}

export type Verdict = Plan | 'none' | 'too large';

export class ExactSearch {
  private next = new Map<string, State>();
  private readonly budget: number;
  /** The search from one state breaks off when the meter reaches this. */
  private until = 0;
  private steps = 0;
  private readonly empty: Pile;

  constructor(
    private readonly voyage: Voyage,
    private readonly estimate: Estimate,
    private readonly meter: Meter,
    restows: number,
  ) {
    this.empty = new Pile(voyage.calls - 1);
    this.budget = restows * estimate.scale;
  }

  *run(): Generator<void, Verdict> {
    const { meter, voyage } = this;
    this.keep(new Array<Pile>(voyage.stacks).fill(this.empty), [], 0, undefined);
    for (let step = 1; step < 2 * (voyage.calls - 1) && this.next.size > 0; step++) {
      const layer = this.next.values();
      this.next = new Map();
      for (const state of layer) {
        // A state that takes too long is begun again, with twice the work.
        for (let work = TUNING.restow.turn, isDone = false; !isDone; work *= 2) {
          this.until = meter.work + work;
          if (step % 2 === 0) this.unload(state, step >> 1);
          else this.load(state, step >> 1);
          isDone = meter.work < this.until;
          if (this.isTooLarge()) return 'too large';
          if (!isDone) yield;
          if (meter.isDue) yield* meter.pause();
        }
      }
    }
    const legs: Pile[][] = [];
    const [found] = this.next.values();
    for (let leg = found?.leg; leg; leg = leg.previous) legs.push(leg.piles);
    return found ? planOfPiles(voyage, legs.reverse()) : 'none';
  }

  private isOver(): boolean {
    const { meter } = this;
    // Polling is too slow for every step.
    if (++this.steps % 4096 === 0 && (meter.shouldStop() || this.isTooLarge())) this.until = 0;
    return (meter.work += TUNING.restow.exact.stepWork) >= this.until;
  }

  private isTooLarge(): boolean {
    const { stacks, calls } = this.voyage;
    return (
      this.next.size * (stacks + 30) + this.empty.tree.size * (Math.min(calls, 32) + 30) >
      TUNING.restow.exact.words
    );
  }

  private keep(piles: Pile[], lifted: number[], restows: number, leg: Leg | undefined): void {
    lifted = lifted.toSorted((a, b) => a - b);
    const key = [...piles.map(({ id }) => id).sort((a, b) => a - b), ...lifted].join();
    this.meter.work += TUNING.restow.exact.stateWork;
    if (restows < (this.next.get(key)?.restows ?? Infinity))
      this.next.set(key, { piles, lifted, restows, leg });
  }

  private queuesOf({ piles, lifted }: State, call: number): Queue[] {
    const { loads, stacks, height } = this.voyage;
    const counts = new Map<number, [fresh: number, lifted: number]>([[call + 1, [0, 0]]]);
    for (const { end, count } of loads[call]) counts.set(end, [count, 0]);
    for (const goal of lifted)
      counts.set(goal, [counts.get(goal)?.[0] ?? 0, (counts.get(goal)?.[1] ?? 0) + 1]);
    // Empty slots count as units for one leg.
    let empty = stacks * height - lifted.length;
    for (const { count } of loads[call]) empty -= count;
    for (const pile of piles) empty -= pile.height;
    counts.get(call + 1)![0] += empty;
    return Array.from(counts, ([goal, [fresh, others]]) => {
      const [a, b] = [this.estimate.waiting(call, goal, true), this.estimate.waiting(call, goal, false)];
      return {
        goal,
        left: fresh + others,
        dearCount: a > b ? fresh : others,
        dear: Math.max(a, b),
        cheap: Math.min(a, b),
      };
    }).sort((a, b) => a.goal - b.goal);
  }

  /** The estimate of a state, less that of its piles. */
  private ashore({ restows }: State, queues: Queue[], call: number): number {
    const { estimate } = this;
    return queues.reduce(
      (total, queue) => total + priceOf(queue),
      restows * estimate.scale + estimate.later(call),
    );
  }

  /** Tries every depth to which each stack may be cleared, beyond what had to come off. */
  private unload(state: State, call: number): void {
    const { estimate, budget } = this;
    const [piles, lifted] = [state.piles.slice(), state.lifted.slice()];
    // Where nothing needs a place, any other restow can as well wait for the next call.
    const isIdle =
      lifted.every((goal) => goal === call + 1) &&
      this.voyage.loads[call].every(({ end }) => end === call + 1);
    const visit = (stack: number, bound: number): void => {
      if (stack === piles.length)
        return this.keep(
          piles.slice(),
          lifted,
          state.restows + lifted.length - state.lifted.length,
          state.leg,
        );
      const [full, count] = [piles[stack], lifted.length];
      bound -= estimate.arriving(full, call);
      for (let pile = full, isLast = false; !this.isOver(); isLast = pile.apart, pile = pile.below) {
        piles[stack] = pile;
        const reached = bound + estimate.open(pile, call);
        if (reached <= budget) visit(stack + 1, reached);
        if (!pile.below || isLast || isIdle) break;
        lifted.push(pile.goal);
        bound += estimate.scale + estimate.waiting(call, pile.goal, false);
      }
      piles[stack] = full;
      lifted.length = count;
    };
    const ashore = this.ashore(state, this.queuesOf(state, call), call);
    visit(
      0,
      piles.reduce((total, pile) => total + estimate.arriving(pile, call), ashore),
    );
  }

  /** Tries every way to fill the stacks, one after the other. */
  private load(state: State, call: number): void {
    const { estimate, budget } = this;
    const { height } = this.voyage;
    const [bases, piles] = [state.piles, state.piles.slice()];
    const twins = bases.map((base, stack) => (stack > 0 ? bases.lastIndexOf(base, stack - 1) : -1));
    const queues = this.queuesOf(state, call);
    const [oneLeg] = queues;

    const close = (stack: number, pile: Pile, bound: number): void => {
      const free = height - pile.height;
      if (free > oneLeg.left || (twins[stack] >= 0 && pile.id < piles[twins[stack]].id)) return;
      bound += estimate.arriving(pile, call + 1) - priceOf(oneLeg);
      oneLeg.left -= free;
      bound += priceOf(oneLeg);
      piles[stack] = pile;
      if (bound <= budget && stack + 1 < piles.length) {
        extend(stack + 1, bases[stack + 1], bound - estimate.open(bases[stack + 1], call));
      } else if (bound <= budget) {
        const lifted: number[] = [];
        const left = piles.map((full) => digOut(full, call + 1, lifted));
        this.keep(left, lifted, state.restows + lifted.length, { piles: piles.slice(), previous: state.leg });
      }
      oneLeg.left += free;
    };

    /** `bound` is that of all but this stack. */
    const extend = (stack: number, pile: Pile, bound: number): void => {
      if (this.isOver()) return;
      close(stack, pile, bound);
      for (let i = 1; i < queues.length && pile.height < height; i++) {
        const queue = queues[i];
        const apart = pile !== bases[stack] && queue.goal > pile.goal;
        if (apart && pile.soonest <= call + 1) break;
        if (queue.left === 0) continue;
        const higher = pile.with(queue.goal, apart);
        const rest = bound - (queue.left-- > queue.dearCount ? queue.cheap : queue.dear);
        if (rest + estimate.open(higher, call) <= budget) extend(stack, higher, rest);
        queue.left++;
      }
    };

    const others = bases.slice(1).reduce((total, pile) => total + estimate.open(pile, call), 0);
    extend(0, bases[0], this.ashore(state, queues, call) + others);
  }
}

function priceOf({ left, dearCount, dear, cheap }: Queue): number {
  return left > dearCount ? dearCount * dear + (left - dearCount) * cheap : left * dear;
}
