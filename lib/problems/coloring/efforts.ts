// How two threads divide a turn. If both did all of it, they would repeat what has little chance in it.
// So the first leans to the bound of the whole part, which it may have begun, and the second to large cores.
import { TUNING } from '../../search/tuning';
import { coreSize } from './core';
import type { Part } from './parts';

export interface Efforts {
  /** Tabu search, the clique exchange and dives. */
  search: number;
  cores: number;
  /** With the prices of the whole part: on the bound, and on the cover search and the peel. */
  bound: number;
  cover: number;
}

/** The effort of the largest core that is less than the whole, within a limit. */
function lastCoreEffort({ diagram, race }: Part): number {
  let effort: number = TUNING.team.headStart;
  while (effort > 1 && coreSize(diagram, race.lower, effort) === diagram.size)
    effort /= TUNING.schedule.growth;
  return effort;
}

export function effortsIn(part: Part, effort: number): Efforts {
  const { side, isHelped } = part.race;
  const { bound, cover } = TUNING.team;
  const alone = { search: effort, cores: effort, bound: effort, cover: effort };
  if (side === 'both') return isHelped ? { ...alone, bound: bound * effort, cover: cover * effort } : alone;
  // The first thread comes to large cores late. The second tries them at once, and again until the first is there.
  const cores = Math.max(effort, lastCoreEffort(part));
  return { search: effort === 1 ? 1 : Math.max(effort, cores / 2), cores, bound: 0, cover: cover * effort };
}
