// A voyage of few calls as a table, for the dynamic programs that weigh one stack's whole voyage.
import type { Voyage } from './voyage';

export interface Matrix {
  calls: number;
  stacks: number;
  height: number;
  /** At `start * calls + end`. Each empty slot counts as a trip of one leg, so every stack is always full. */
  counts: Int32Array;
  /** At `call * calls + goal`: whether a unit bound for `goal` is aboard on arrival, and so could be restowed. */
  passing: Uint8Array;
}

/** About the inner-loop steps of one dynamic program. */
export function matrixWork({ calls, height }: Pick<Voyage, 'calls' | 'height'>): number {
  return (calls ** 3 * height) / 6 + (calls * height) ** 2 / 4;
}

export function matrixOf({ calls, loads, stacks, height }: Voyage): Matrix {
  const counts = new Int32Array(calls * calls);
  const passing = new Uint8Array(calls * calls);
  for (let call = 0; call + 1 < calls; call++) counts[call * calls + call + 1] = stacks * height;
  for (const { start, end, count } of loads.flat()) {
    counts[start * calls + end] += count;
    for (let call = start; call < end; call++) {
      counts[call * calls + call + 1] -= count;
      if (call > start) passing[call * calls + end] = 1;
    }
  }
  return { calls, stacks, height, counts, passing };
}
