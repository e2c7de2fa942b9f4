// Writes down a plan, move by move.
import type { Pile } from './pile';
import type { Piece, Plan, Voyage } from './voyage';

export class Ship {
  readonly plan: Plan;
  /** What each stack holds now, from the bottom. */
  readonly held: Piece[][];

  constructor(stacks: number) {
    this.plan = Array.from({ length: stacks }, () => []);
    this.held = Array.from({ length: stacks }, () => []);
  }

  load(stack: number, call: number, goal: number): void {
    const piece = { start: call, end: goal, goal };
    this.plan[stack].push(piece);
    this.held[stack].push(piece);
  }

  /** Returns the goal of the unit that was on top. */
  unload(stack: number, call: number): number {
    const piece = this.held[stack].pop()!;
    piece.end = call;
    return piece.goal;
  }
}

/**
 * The plan that has these piles on each leg. A unit loaded for a single leg can go on top of any stack and
 * is in nobody's way, so the searches leave those out, and they are added here.
 */
export function planOfPiles({ loads, stacks, height }: Voyage, legs: Pile[][]): Plan {
  const ship = new Ship(stacks);
  legs.forEach((piles, call) => {
    const nearest = loads[call].at(-1);
    let oneLeg = nearest?.end === call + 1 ? nearest.count : 0;
    piles.forEach((pile, stack) => {
      const goals: number[] = [];
      for (; pile.below; pile = pile.below) goals[pile.height - 1] = pile.goal;
      const held = ship.held[stack];
      let kept = 0;
      while (kept < held.length && held[kept].goal === goals[kept]) kept++;
      while (held.length > kept) if (ship.unload(stack, call) === call + 1) oneLeg++;
      for (const goal of goals.slice(kept)) ship.load(stack, call, goal);
    });
    ship.held.forEach((held, stack) => {
      for (; oneLeg > 0 && held.length < height; oneLeg--) ship.load(stack, call, call + 1);
    });
  });
  return ship.plan;
}
