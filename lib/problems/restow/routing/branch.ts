// One branch of the search: a layout, and what is known of the units outside it. Sets of units are bits.
import { integers } from '../../../core/arrays';
import { lowestBit } from '../../../core/graph/position-set';
import type { Trip, Voyage } from '../voyage';
import { Layout } from './layout';

const ANY_STACK = -1;

/** Each has two answers. Of a unit: does it stay in this stack, and has it this many cuts? Of a piece: its stack, and its end. */
export interface Question {
  kind: 'stay' | 'cuts' | 'stack' | 'end';
  /** The unit or the piece. */
  subject: number;
  /** A bit for each stack that it can be in, or its fewest cuts. */
  options: number;
}

export class Branch {
  readonly layout: Layout;
  /** The units that may yet stay in one place, and those that are to be restowed. */
  open: number;
  cut = 0;
  /** For each of the latter, its fewest cuts. */
  readonly leastCuts: Int32Array;
  /** For each of the former, a bit for each stack in which it is not to stay. */
  private readonly banned: Int32Array;
  private readonly allStacks: number;

  /** Equal units follow each other, as the same object. `restows` are those left for the units outside the layout. */
  constructor(
    voyage: Voyage,
    private readonly units: Trip[],
    public restows: number,
  ) {
    this.layout = new Layout(voyage, units, units.length + restows);
    this.open = 2 ** units.length - 1;
    this.leastCuts = integers(units.length).fill(1);
    this.banned = integers(units.length);
    this.allStacks = 2 ** voyage.stacks - 1;
  }

  /** A bit for each stack in which an open unit can stay for its whole trip. */
  stacksFor(unit: number): number {
    const { start, end } = this.units[unit];
    return this.layout.room.stacksFor(start, end) & ~this.banned[unit];
  }

  /** Moves a unit into the layout. */
  lay(unit: number, cuts: number, stacks: number = ANY_STACK): void {
    this.layout.add(unit, cuts, stacks & this.allStacks);
    this.open &= ~(1 << unit);
    this.cut &= ~(1 << unit);
    this.restows -= cuts;
  }

  /** `yes` becomes this branch with the answer yes, and this one takes the answer no, for all equal units too. */
  split({ kind, subject, options }: Question, yes: Branch): void {
    const { layout, units } = this;
    yes.copy(this);
    const stack = lowestBit(options);
    const alike = (stack < layout.usedStacks ? 1 : ANY_STACK) << stack;
    if (kind === 'stack') {
      yes.layout.keepStacks(subject, 1 << stack);
      layout.keepStacks(subject, ~alike);
    } else if (kind === 'end') {
      yes.layout.halve(subject, false);
      layout.halve(subject, true);
    } else {
      if (kind === 'stay') yes.lay(subject, 0, 1 << stack);
      else yes.lay(subject, options);
      for (let unit = units.indexOf(units[subject]); units[unit] === units[subject]; unit++) {
        if (kind === 'stay') this.banned[unit] |= alike;
        else this.leastCuts[unit] = options + 1;
      }
    }
  }

  private copy(other: Branch): void {
    this.layout.copy(other.layout);
    this.leastCuts.set(other.leastCuts);
    this.banned.set(other.banned);
    this.open = other.open;
    this.cut = other.cut;
    this.restows = other.restows;
  }
}
