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

/** Starts a technique once each of the others has done this much work. */
export function* after(work: number, technique: Technique, race: Race<Plan>): Technique {
  const meter = new Meter(race);
  meter.work = work;
  yield* meter.pause();
  yield* technique;
}

/**
 * For another problem's technique, whose turns double and take the longer the more trips there are. It waits
 * ever longer between them, and with many trips before the first too.
 */
export function* paced(
  technique: Technique,
  stopper: Stopper,
  trips: number,
  most: number = TUNING.restow.pause.most,
): Technique {
  const { least, perTrip, manyTrips } = TUNING.restow.pause;
  function* wait(turns: number): Technique {
    while (turns-- > 0 && !stopper.shouldStop()) yield;
  }
  let turns = Math.min(Math.max(perTrip * trips, least), most);
  if (trips > manyTrips) yield* wait(turns);
  for (const _ of technique) {
    yield* wait(turns);
    turns *= TUNING.schedule.growth;
  }
}
