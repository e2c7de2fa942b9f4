// What a turn's effort buys, and how two threads divide it. If both did all of it, they would repeat what has little chance in it.
// So the first leans to the bound of the whole part, which it may have begun, and the second to large cores.
import type { Diagram } from '../../core/intervals/diagram';
import { TUNING } from '../../search/tuning';
import type { Part } from './parts';

export interface Efforts {
  /** Tabu search, and the clique exchange. */
  search: number;
  exchange: number;
  dives: number;
  cores: number;
  /** With the prices of the whole part: on the bound, and on the cover search and the peel. */
  bound: number;
  cover: number;
}

/** It grows with the effort. A core that is most of the graph would save too little. */
export function coreSize(diagram: Diagram, colorCount: number, effort: number): number {
  const { size, least, sizePower, shrink, largest } = TUNING.core;
  const wanted = Math.min(Math.ceil(Math.max(size * colorCount, least) * effort ** sizePower), largest);
  return wanted > shrink * diagram.size ? diagram.size : wanted;
}

/** The effort of the largest core that is less than the whole, within a limit. */
function lastCoreEffort({ diagram, race }: Part): number {
  let effort: number = TUNING.team.headStart;
  while (effort > 1 && coreSize(diagram, race.lower, effort) === diagram.size)
    effort /= TUNING.schedule.growth;
  return effort;
}

function allAt(effort: number): Efforts {
  return { search: effort, exchange: effort, dives: effort, cores: effort, bound: effort, cover: effort };
}

export function effortsIn(part: Part, effort: number): Efforts {
  const { role } = part.race;
  const { bound, cover } = TUNING.team;
  const alone = allAt(effort);
  if (role === 'alone') return alone;
  if (role === 'first') return { ...alone, bound: bound * effort, cover: cover * effort };
  // The first thread comes to large cores late. The second tries them at once, and again until the first is there.
  const cores = Math.max(effort, lastCoreEffort(part));
  return { ...allAt(effort === 1 ? 1 : Math.max(effort, cores / 2)), cores, bound: 0, cover: cover * effort };
}
