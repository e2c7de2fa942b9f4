// All crossing-free sets as one graph of decisions. A decision has a connected subgraph before it, and takes or
// leaves its first interval. What remains falls into components, which are decided apart. Each of those is a
// component of the intervals within some span, so its span names it, and it is decided once for all who reach it.
import { indexesWhere, largest, pick } from '../../../core/arrays';
import { components } from '../../../core/intervals/crossings';
import { type Diagram, subdiagram } from '../../../core/intervals/diagram';
import { TUNING } from '../../../search/tuning';
import type { Stopper } from '../../../solvers/stopper';

/** Choice 0 begins a set. Decision d has the choices 2d + 1, which takes, and 2d + 2, which leaves. */
export interface DecisionGraph {
  decisionCount: number;
  /** For each choice: an interval that it puts in the set as its number, and a decision d that follows as `~d`. */
  effects: number[][];
}

export const taking = (decision: number): number => 2 * decision + 1;
export const leaving = (decision: number): number => 2 * decision + 2;

/** The diagram's ids must be 0..n-1, in its own order. Undefined past the cost of `most` decisions, or if it is stopped. */
export function decisionGraph(
  whole: Diagram,
  most: number,
  stopper: Pick<Stopper, 'shouldStop'>,
): DecisionGraph | undefined {
  const { sizeEach, effectsEach } = TUNING.decisions;
  let [sizes, effectCount] = [0, 0];
  const decisionOf = new Map<number, number>();
  const waiting: [decision: number, subgraph: Diagram][] = [];

  function effectsOf(rest: Diagram): number[] {
    const { items, offsets } = components(rest);
    effectCount += offsets.length - 1;
    return Array.from(offsets.subarray(1), (to, component) => {
      const members = items.subarray(offsets[component], to);
      const first = rest.ids[members[0]];
      // Nothing is lost by taking an interval that crosses none.
      if (members.length === 1) return first;
      const last = rest.ids[rest.owner[largest(pick(rest.end, members))]];
      const span = first * whole.size + last;
      if (!decisionOf.has(span)) {
        waiting.push([decisionOf.size, subdiagram(rest, members)]);
        decisionOf.set(span, decisionOf.size);
      }
      return ~decisionOf.get(span)!;
    });
  }

  const effects = [effectsOf(whole)];
  for (let next; (next = waiting.pop());) {
    const [decision, subgraph] = next;
    const { size, start, end, ids } = subgraph;
    const cost = Math.max(decisionOf.size, (sizes += size) / sizeEach, effectCount / effectsEach);
    if (cost > most || stopper.shouldStop()) return undefined;
    const after = (isKept: (i: number) => boolean): number[] =>
      effectsOf(subdiagram(subgraph, indexesWhere(size, isKept)));
    effects[taking(decision)] = [ids[0], ...after((i) => end[i] < end[0] || start[i] > end[0])];
    effects[leaving(decision)] = after((i) => i > 0);
  }
  return { decisionCount: decisionOf.size, effects };
}
