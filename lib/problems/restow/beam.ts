// A beam search over the whole ship, call by call and unit by unit, the farthest bound first. A state says only
// where each unit is bound, so when a blocker comes off is not decided until it does.
import { TUNING } from '../../search/tuning';
import { type Guide, guideFor } from './guides';
import type { Meter } from './meter';
import { digOut, Pile } from './pile';
import { planOfPiles } from './ship';
import { Shortlist } from './shortlist';
import type { Plan, Voyage } from './voyage';

interface Leg {
  piles: Pile[];
  previous: Leg | undefined;
}

interface State extends Leg {
  /** The restows so far, and the blockers aboard. */
  cost: number;
  /** The goals of the units taken off and not yet put back, the farthest last. */
  lifted: number[];
  /** Both as of the last `judge`. */
  score: number;
  hash: number;
}

const STAY = -1;

/** A plan with fewer restows than `limit`, if it finds one. Each call searches a little differently. */
export function beamPlan(voyage: Voyage, width: number, limit: number, meter: Meter): Plan | undefined {
  return new Beam(voyage, guideFor(voyage, width, meter), width, limit, meter).search();
}

class Beam {
  private states: State[];
  private readonly list: Shortlist;

  constructor(
    private readonly voyage: Voyage,
    private readonly guide: Guide,
    width: number,
    private readonly limit: number,
    private readonly meter: Meter,
  ) {
    const piles = new Array<Pile>(voyage.stacks).fill(new Pile(voyage.calls - 1));
    this.states = [{ piles, previous: undefined, cost: 0, lifted: [], score: 0, hash: 0 }];
    this.list = new Shortlist(width);
  }

  search(): Plan | undefined {
    for (let call = 0; call + 1 < this.voyage.calls; call++) {
      if (call > 0) this.unload(call);
      const loads = this.voyage.loads[call].toReversed();
      for (let goal; (goal = this.farthest(loads.at(-1)?.end ?? 0)) > call + 1;) {
        this.judge(call, goal);
        for (let left = loads.at(-1)?.end === goal ? loads.pop()!.count : 0; left > 0; left--) {
          if (this.isOver()) return undefined;
          this.load(goal, false);
        }
        while (this.farthest(0) === goal) {
          if (this.isOver()) return undefined;
          this.load(goal, true);
        }
      }
      if (this.isOver()) return undefined;
    }
    const legs: Pile[][] = [];
    const best = this.states.reduce((a, b) => (b.cost < a.cost ? b : a));
    for (let leg: Leg | undefined = best; leg; leg = leg.previous) legs.push(leg.piles);
    return planOfPiles(this.voyage, legs.reverse());
  }

  private isOver(): boolean {
    const { states, meter } = this;
    return (
      states.length === 0 || states[0].piles[0].tree.size > TUNING.restow.beam.piles || meter.shouldStop()
    );
  }

  private farthest(goal: number): number {
    for (const { lifted } of this.states)
      if (lifted.length > 0) goal = Math.max(goal, lifted[lifted.length - 1]);
    return goal;
  }

  private judge(call: number, farthest: number): void {
    const { guide } = this;
    guide.enter(call, farthest);
    for (const state of this.states) {
      let score = state.cost;
      let hash = 0;
      for (const pile of state.piles) {
        score += guide.score(pile) - pile.blockers;
        hash = (hash + pile.hash) | 0;
      }
      for (const goal of state.lifted) score += guide.waiting(goal);
      state.score = score;
      state.hash = hash;
    }
    this.meter.work += this.states.length * this.voyage.stacks;
  }

  /** Takes off what must come off, and then more from one stack after another, for as long as that looks good. */
  private unload(call: number): void {
    this.states = this.states.map(({ piles, previous, cost }) => {
      const lifted: number[] = [];
      const left = piles.map((pile) => digOut(pile, call, lifted));
      return { piles: left, previous: { piles, previous }, cost, lifted: sorted(lifted), score: 0, hash: 0 };
    });
    this.judge(call, this.voyage.calls - 1);
    const { guide, list } = this;
    const { stacks, loads } = this.voyage;
    const hasLoads = loads[call].length > 0;
    for (let settled = new Set<State>(); this.states.some((state) => !settled.has(state));) {
      if (this.isOver()) return;
      const { states } = this;
      list.clear();
      states.forEach(({ score, hash }, parent) => list.offer(score, hash, parent, STAY));
      states.forEach((state, parent) => {
        // Where nothing needs a place, a restow can as well wait for the next call.
        if (settled.has(state) || (!hasLoads && state.lifted.length === 0)) return;
        state.piles.forEach((pile, stack) => {
          let score = state.score - guide.score(pile);
          for (let top = pile; top.below; top = top.below) {
            const { below } = top;
            if (state.cost + pile.height - below.height - pile.blockers + below.blockers >= this.limit) break;
            score += 1 + guide.waiting(top.goal);
            const hash = (state.hash - pile.hash + below.hash) | 0;
            list.offer(score + guide.score(below), hash, parent, below.height * stacks + stack);
            this.meter.work++;
          }
        });
      });
      settled = new Set(states);
      this.advance((state, move) => {
        const stack = move % stacks;
        const lifted = state.lifted.slice();
        let pile = state.piles[stack];
        for (state.cost -= pile.blockers; pile.height * stacks > move; pile = pile.below!) {
          lifted.push(pile.goal);
          state.cost++;
        }
        state.cost += pile.blockers;
        state.piles[stack] = pile;
        state.lifted = sorted(lifted);
      });
    }
  }

  /** Puts one unit aboard: a new one, or one that was lifted, in the states that have one. */
  private load(goal: number, isLifted: boolean): void {
    const { guide, list, states } = this;
    const { height, stacks } = this.voyage;
    const waiting = isLifted ? guide.waiting(goal) : 0;
    list.clear();
    for (let parent = 0; parent < states.length; parent++) {
      const { piles, score, hash, cost, lifted } = states[parent];
      if (isLifted && lifted.at(-1) !== goal) {
        list.offer(score, hash, parent, STAY);
        continue;
      }
      for (let stack = 0; stack < stacks; stack++) {
        const pile = piles[stack];
        if (pile.height === height || (goal > pile.soonest && cost + 1 >= this.limit)) continue;
        const higher = pile.with(goal);
        const change = guide.score(higher) - guide.score(pile) - waiting;
        list.offer(score + change, (hash - pile.hash + higher.hash) | 0, parent, stack);
      }
    }
    this.meter.work += states.length * stacks;
    this.advance((state, stack) => {
      if (goal > state.piles[stack].soonest) state.cost++;
      state.piles[stack] = state.piles[stack].with(goal);
      if (isLifted) state.lifted = state.lifted.slice(0, -1);
    });
  }

  /** Replaces the states by those on the shortlist. `apply` makes a move on a copy of its parent. */
  private advance(apply: (state: State, move: number) => void): void {
    const { list } = this;
    list.trim();
    const next: State[] = [];
    for (let i = 0; i < list.size; i++) {
      let state = this.states[list.parents[i]];
      if (list.moves[i] !== STAY) {
        const { piles, previous, cost, lifted } = state;
        state = { piles: piles.slice(), previous, cost, lifted, score: list.scores[i], hash: list.hashes[i] };
        apply(state, list.moves[i]);
      }
      next.push(state);
    }
    this.states = next;
    this.meter.work += 8 * next.length;
  }
}

function sorted(goals: number[]): number[] {
  return goals.length > 1 ? goals.sort((a, b) => a - b) : goals;
}
