// What a turn's effort buys, and how two threads divide it. If both did all of it, they would repeat what has little chance in it.
// The longest way to a proof is through the prices of the whole part. So one thread takes only that, and passes
// the prices on to the other, which has all else.
import type { Diagram } from '../../core/intervals/diagram';
import { TUNING } from '../../search/tuning';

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

export type Duty = 'all' | 'prices' | 'rest';

export function effortsOf(effort: number, duty: Duty = 'all'): Efforts {
  const all = {
    search: effort,
    exchange: effort,
    dives: effort,
    cores: effort,
    bound: effort,
    cover: effort,
  };
  if (duty === 'prices')
    return { ...all, search: 0, exchange: 0, cores: 0, bound: TUNING.team.bound * effort };
  return duty === 'rest' ? { ...all, bound: 0, cover: TUNING.team.cover * effort } : all;
}
