import type { Calls } from './calls';
import type { Move, Piece } from './types';

/** Call by call: every stack is cleared from the top, and then every stack is filled. The plan must be valid. */
export function movesOf(calls: Calls, stacks: readonly (readonly Piece[])[]): Move[] {
  // For each call, what comes off and what goes on.
  const steps = Array.from({ length: 2 * calls.moments.length }, (): Move[] => []);
  stacks.forEach((pieces, stack) => {
    const held: Piece[] = [];
    const clear = (until: number): void => {
      while (held.length > 0 && calls.endOf(held[held.length - 1]) <= until) {
        const piece = held.pop()!;
        const [{ item, end: at }, call] = [piece, calls.endOf(piece)];
        const action = call === calls.ends[item] ? 'unload' : 'restow-off';
        steps[2 * call].push({ at, action, item, stack, position: held.length });
      }
    };
    for (const piece of pieces) {
      const [{ item, start: at }, call] = [piece, calls.startOf(piece)];
      clear(call);
      const action = call === calls.starts[item] ? 'load' : 'restow-on';
      steps[2 * call + 1].push({ at, action, item, stack, position: held.push(piece) - 1 });
    }
    clear(Infinity);
  });
  return steps.flat();
}
