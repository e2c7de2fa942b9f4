import { largest } from '../arrays';
import { components } from '../intervals/crossings';
import { type Diagram, subdiagram, withShortestCut } from '../intervals/diagram';
import type { Race } from '../search/race';
import type { Technique } from '../search/schedule';
import { Part } from './part';
import { sweepColoring } from './sweep';
import { cliqueBound } from './weights';

/** The answer is the color of each id. */
export type ColoringRace = Race<Int32Array>;

/** The diagram's ids must be 0..n-1. */
export function* coloring(whole: Diagram, race: ColoringRace): Technique {
  const diagram = withShortestCut(whole);
  const best = new Int32Array(diagram.size);
  const first = sweepColoring(diagram);
  diagram.ids.forEach((id, i) => (best[id] = first[i]));
  race.offerAnswer('sweep', best.slice(), largest(best, -1) + 1);
  cliqueBound(diagram, race);
  if (race.shouldStop()) return;

  let parts: Part[] = [];
  const { items, offsets } = components(diagram);
  for (let c = 0; c + 1 < offsets.length; c++) {
    const members = items.subarray(offsets[c], offsets[c + 1]);
    if (members.every((i) => first[i] < race.lower)) continue;
    const part = subdiagram(diagram, members);
    parts.push(new Part(part, part === diagram ? first : sweepColoring(part), race));
  }
  while (!race.shouldStop()) {
    for (const part of parts) {
      part.takeTurn();
      part.diagram.ids.forEach((id, i) => (best[id] = part.colors[i]));
    }
    race.offerAnswer('tabu search', best.slice(), largest(best) + 1);
    parts = parts.filter((part) => part.colorCount > race.lower);
    yield;
  }
}
