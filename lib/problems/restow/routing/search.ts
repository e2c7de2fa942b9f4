// Exhaustive search, unit by unit, for a plan within a given number of restows. It mostly settles first which units
// are never restowed, and in which stacks. That leaves the others few routes through the ship.
import { toDiagram } from '../../../core/intervals/rank';
import { TUNING } from '../../../search/tuning';
import type { Meter } from '../meter';
import { type Plan, type Trip, unitCount, type Voyage } from '../voyage';
import { Branch } from './branch';
import { MOST_CALLS } from './call-set';
import { Judge } from './judge';
import { Questions } from './questions';

export function canRoute(voyage: Voyage): boolean {
  return voyage.calls <= MOST_CALLS && unitCount(voyage) <= TUNING.restow.routing.units;
}

export class RoutingSearch {
  private readonly units: Trip[];
  private readonly judge: Judge;
  private readonly questions: Questions;

  constructor(
    private readonly voyage: Voyage,
    private readonly meter: Meter,
  ) {
    this.units = voyage.loads.flat().flatMap((trip) => new Array<Trip>(trip.count).fill(trip));
    const diagram = toDiagram({
      starts: Float64Array.from(this.units, ({ start }) => start),
      ends: Float64Array.from(this.units, ({ end }) => end),
    });
    this.judge = new Judge(this.units, diagram);
    this.questions = new Questions(this.judge, diagram);
  }

  /** Each run learns from the last which units are hard. */
  *run(restows: number): Generator<void, Plan | 'none'> {
    const { voyage, units, meter } = this;
    const branches = [new Branch(voyage, units, restows)];
    for (let depth = 0; depth >= 0;) {
      if (meter.isDue) yield* meter.pause();
      meter.work += TUNING.restow.routing.nodeWork;
      const branch = branches[depth];
      if (!this.judge.allows(branch)) {
        depth--;
        continue;
      }
      const question = this.questions.next(branch);
      if (!question) return branch.layout.toPlan();
      branch.split(question, (branches[++depth] ??= new Branch(voyage, units, restows)));
    }
    return 'none';
  }
}
