// The first plan, in near linear time: each unit goes where it blocks nothing and wastes least, or else on
// the stack that is dug into last.
import { limitExceeded } from '../../core/errors';
import { PositionSet } from '../../core/graph/position-set';
import { LIMITS } from '../../core/limits';
import { Ship } from './ship';
import type { Plan, Voyage } from './voyage';

export function greedyPlan({ calls, loads, stacks, height }: Voyage): Plan {
  const ship = new Ship(stacks);
  // For each stack and tier, the soonest goal up to there. An empty stack has `calls`.
  const soonest = Array.from({ length: stacks }, () => [calls]);
  const hasUnitFor: number[][] = [];
  // The stacks with room, by their soonest goal. An entry is checked when it is used.
  const shelves: number[][] = [];
  const [rising, falling] = [new PositionSet(calls + 1), new PositionSet(calls + 1)];
  let pieces = 0;

  const shelve = (stack: number): void => {
    const call = soonest[stack].at(-1)!;
    (shelves[call] ??= []).push(stack);
    rising.add(call);
    falling.add(calls - call);
  };

  const choose = (goal: number): number => {
    for (;;) {
      const clear = rising.next(goal);
      const call = clear >= 0 ? clear : calls - falling.next(0);
      const stack = shelves[call].at(-1);
      if (stack !== undefined && soonest[stack].at(-1) === call && ship.held[stack].length < height)
        return stack;
      shelves[call].pop();
      if (stack !== undefined) continue;
      rising.delete(call);
      falling.delete(calls - call);
    }
  };

  for (let stack = stacks - 1; stack >= 0; stack--) shelve(stack);
  for (let call = 0; call < calls; call++) {
    const waiting = loads[call].flatMap(({ end, count }) => new Array<number>(count).fill(end));
    for (const stack of hasUnitFor[call] ?? []) {
      if (soonest[stack].at(-1) !== call) continue;
      for (; soonest[stack].at(-1) === call; soonest[stack].pop()) {
        const goal = ship.unload(stack, call);
        if (goal > call) waiting.push(goal);
      }
      shelve(stack);
    }
    if ((pieces += waiting.length) > LIMITS.pieces)
      throw limitExceeded(
        `the first plan cuts the trips into more pieces than the limit of ${LIMITS.pieces}`,
      );
    for (const goal of waiting.sort((a, b) => b - a)) {
      const stack = choose(goal);
      const before = soonest[stack].at(-1)!;
      ship.load(stack, call, goal);
      soonest[stack].push(Math.min(before, goal));
      if (goal >= before) continue;
      (hasUnitFor[goal] ??= []).push(stack);
      shelve(stack);
    }
  }
  return ship.plan;
}
