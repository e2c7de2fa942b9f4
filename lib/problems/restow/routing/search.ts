// Exhaustive search, unit by unit, for a plan within a given number of restows. It mostly settles first which units
// are never restowed, and in which stacks. That leaves the others few routes through the ship.
import { lowestBit } from '../../../core/graph/position-set';
import { TUNING } from '../../../search/tuning';
import type { Meter } from '../meter';
import { type Plan, type Trip, unitCount, type Voyage } from '../voyage';
import { MOST_CALLS } from './call-set';
import { Judge, type Node } from './judge';
import { Layout } from './layout';

type Search = Generator<void, Plan | undefined>;

export function canRoute(voyage: Voyage): boolean {
  return voyage.calls <= MOST_CALLS && unitCount(voyage) <= TUNING.restow.routing.units;
}

export class RoutingSearch {
  private readonly units: Trip[];
  private readonly judge: Judge;

  constructor(
    private readonly voyage: Voyage,
    private readonly meter: Meter,
  ) {
    this.units = voyage.loads.flat().flatMap((trip) => new Array<Trip>(trip.count).fill(trip));
    this.judge = new Judge(this.units);
  }

  /** Each run learns from the last which units are hard, and ends any that is unfinished. */
  *run(restows: number): Generator<void, Plan | 'none'> {
    const { voyage, units } = this;
    this.judge.banned.fill(0);
    const empty = new Layout(voyage, units, units.length + restows);
    const search = this.search(empty, 2 ** units.length - 1, 0, restows);
    return (search && (yield* search)) ?? 'none';
  }

  /** Most nodes fail at once, and get no generator. */
  private search(layout: Layout | undefined, open: number, cut: number, restows: number): Search | undefined {
    this.meter.work += TUNING.restow.routing.nodeWork;
    const node = layout && this.judge.assess(layout, open, cut, restows);
    if (!node) return undefined;
    if (node.unit < 0) return this.time(layout);
    return node.fewest === 0 ? this.place(node) : this.route(node, layout, 0);
  }

  /** Tries a stack for a unit's whole trip, and then forbids that to all units of the trip. */
  private *place({ layout, open, cut, restows, unit }: Node): Search {
    const { units, judge, meter } = this;
    if (meter.isDue) yield* meter.pause();
    const stack = lowestBit(judge.stacksFor(layout, unit));
    const placed = this.search(layout.with(unit, stack, true), open ^ (1 << unit), cut, restows);
    let found = placed && (yield* placed);
    if (found) return found;

    const before = judge.banned[unit];
    const first = units.indexOf(units[unit]);
    const last = first + units[unit].count;
    judge.banned.fill(before | ((stack < layout.usedStacks ? 1 : -1) << stack), first, last);
    const elsewhere = this.search(layout, open, cut, restows);
    found = elsewhere && (yield* elsewhere);
    judge.banned.fill(before, first, last);
    return found;
  }

  /** Tries every sequence of stacks for the rest of a unit's trip, after so many `cuts`. */
  private *route(node: Node, layout: Layout, cuts: number): Search {
    if (this.meter.isDue) yield* this.meter.pause();
    const { open, cut, restows, unit, fewest, spare } = node;
    const last = Math.min(layout.usedStacks, this.voyage.stacks - 1);
    let found: Plan | undefined;
    for (let stack = 0; stack <= last && cuts >= fewest && !found; stack++) {
      const routed = this.search(layout.with(unit, stack, true), open, cut ^ (1 << unit), restows - cuts);
      found = routed && (yield* routed);
    }
    for (let stack = 0; stack <= last && cuts < fewest + spare && !found; stack++) {
      const begun = layout.with(unit, stack, false);
      found = begun && (yield* this.route(node, begun, cuts + 1));
    }
    return found;
  }

  /** Settles the calls of the restows. */
  private *time(layout: Layout): Search {
    if (this.meter.isDue) yield* this.meter.pause();
    const piece = layout.vaguest();
    if (piece < 0) return layout.toPlan();
    for (const isLater of [false, true]) {
      const halved = this.search(layout.halved(piece, isLater), 0, 0, 0);
      const found = halved && (yield* halved);
      if (found) return found;
    }
    return undefined;
  }
}
