import type { Random } from '../../core/random';
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import type { Stopper } from '../../solvers/stopper';
import type { Plan } from './voyage';

/** Counts one technique's work, in steps of a beam search, and ends its turns. */
export class Meter {
  work = 0;
  readonly random: Random;
  private paidFor = 0;
  private turn: number = TUNING.restow.firstTurn;

  constructor(
    private readonly race: Race<Plan>,
    private readonly share: number = 1,
  ) {
    this.random = race.random;
  }

  shouldStop(): boolean {
    return this.race.shouldStop();
  }

  get isDue(): boolean {
    return this.work > this.paidFor;
  }

  /** Yields once for each turn's worth of work. So a long step is made up for by the turns that it then skips. */
  *pause(): Generator<void, void> {
    for (; this.isDue; this.paidFor += this.share * this.turn) {
      yield;
      this.turn = Math.min(this.turn * TUNING.restow.turnGrowth, TUNING.restow.turn);
    }
  }
}

/** For another problem's technique, whose turns double. It waits `turns` after the first, and ever longer. */
export function* paced(technique: Technique, stopper: Stopper, turns: number): Technique {
  for (const _ of technique) {
    for (let left = turns; left > 0 && !stopper.shouldStop(); left--) yield;
    turns *= TUNING.schedule.growth;
  }
}
