// What one stack holds, as a node in a tree of all contents. Equal contents are one object, so whatever is
// worked out for a stack serves every state of a search that has it.
export class Pile {
  readonly height: number;
  /** The first call at which a unit of it leaves. */
  readonly soonest: number;
  /** Units that lie above one that leaves sooner. Each will be restowed. */
  readonly blockers: number;
  readonly hash: number;
  /** Unlike the hash, it differs from that of every other pile in its tree. */
  readonly id: number;
  readonly tree: { size: number };
  /** For the guide of a search: a value for each call, and one for the step numbered `stamp`. */
  outlook: Float64Array | undefined = undefined;
  value = 0.5;
  stamp = -1;
  private firstAbove: Pile | undefined = undefined;
  private nextBeside: Pile | undefined = undefined;

  /** The empty pile has nothing below it, and the last call as its goal. */
  constructor(
    /** Of the top unit. */
    readonly goal: number,
    readonly below?: Pile,
    /** Whether the top unit must come off at an earlier call than the one below. */
    readonly apart: boolean = false,
  ) {
    this.tree = below ? below.tree : { size: 0 };
    this.id = this.tree.size++;
    this.height = below ? below.height + 1 : 0;
    this.soonest = below ? Math.min(below.soonest, goal) : goal;
    this.blockers = below ? below.blockers + Number(goal > below.soonest) : 0;
    this.hash = scramble((below ? below.hash * 3 : 0) + goal);
  }

  with(goal: number, apart: boolean = false): Pile {
    let pile = this.firstAbove;
    while (pile && (pile.goal !== goal || pile.apart !== apart)) pile = pile.nextBeside;
    if (pile) return pile;
    pile = new Pile(goal, this, apart);
    pile.nextBeside = this.firstAbove;
    return (this.firstAbove = pile);
  }
}

/** A hash of 30 bits, which V8 keeps unboxed. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 15) ^ 0x5bd1e995, 0x2c1b3c6d);
  value = Math.imul(value ^ (value >>> 12), 0x297a2d39);
  return (value ^ (value >>> 15)) >> 2;
}

/** What stays of a pile when the units bound for `call` are dug out. The others go to `lifted`. */
export function digOut(pile: Pile, call: number, lifted: number[]): Pile {
  for (; pile.below && pile.soonest <= call; pile = pile.below) {
    if (pile.goal > call) lifted.push(pile.goal);
  }
  return pile;
}
