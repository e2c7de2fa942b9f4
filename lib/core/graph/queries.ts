// The public forms of the two polynomial algorithms.
import { indexesWhere } from '../arrays';
import { limitExceeded } from '../errors';
import { components } from '../intervals/crossings';
import { subdiagram, withShortestCut } from '../intervals/diagram';
import { readOptions, TOUCHING } from '../intervals/options';
import { toDiagram } from '../intervals/rank';
import { readIntervals, readWeights } from '../intervals/validate';
import { LIMITS } from '../limits';
import type { Intervals, TouchingOptions, WeightedSet } from '../types';
import { largestClique } from './clique';
import { HeaviestSet } from './heaviest-set';

function requireWithinLimit(name: string, work: number): void {
  if (work > LIMITS.work)
    throw limitExceeded(`${name} needs more than its limit of ${LIMITS.work} steps here`);
}

/** The indexes of a largest set of intervals that all cross each other, in rising order. */
export function maxClique(intervals: Intervals, options?: TouchingOptions): number[] {
  const { touching } = readOptions(options, { touching: TOUCHING });
  const diagram = withShortestCut(toDiagram(readIntervals(intervals), touching));
  const clique = largestClique(diagram, (work) => {
    requireWithinLimit('maxClique', work);
    return false;
  });
  return Array.from(clique.map((i) => diagram.ids[i]).sort());
}

/** A heaviest set of intervals of which no two cross. Weights default to 1, and may be negative. */
export function maxWeightIndependentSet(
  intervals: Intervals,
  weights?: ArrayLike<number>,
  options?: TouchingOptions,
): WeightedSet {
  const { touching } = readOptions(options, { touching: TOUCHING });
  const whole = toDiagram(readIntervals(intervals), touching);
  const weightOf = readWeights(weights, whole.size);
  const useful = subdiagram(
    whole,
    indexesWhere(whole.size, (i) => weightOf[whole.ids[i]] > 0),
  );

  const members: number[] = [];
  const { items, offsets } = components(useful);
  for (let part = 0, work = 0; part + 1 < offsets.length; part++) {
    if (offsets[part + 1] - offsets[part] === 1) {
      members.push(useful.ids[items[offsets[part]]]);
      continue;
    }
    const diagram = withShortestCut(subdiagram(useful, items.subarray(offsets[part], offsets[part + 1])));
    const heaviest = new HeaviestSet(diagram);
    requireWithinLimit('maxWeightIndependentSet', (work += heaviest.work));
    heaviest.solve(Float64Array.from(diagram.ids, (id) => weightOf[id]));
    for (const i of heaviest.members()) members.push(diagram.ids[i]);
  }
  members.sort((a, b) => a - b);
  return { members, weight: members.reduce((total, id) => total + weightOf[id], 0) };
}
