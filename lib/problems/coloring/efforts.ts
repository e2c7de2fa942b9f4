// What a turn's effort buys, and how two threads divide it. If both did all of it, they would repeat what has little chance in it.
// The longest way to a proof is through the prices of the whole part. So the first thread, whose code is warm, takes
// only that, and leaves all else to the second.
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

export function effortsIn({ race }: Part, effort: number): Efforts {
  const all = {
    search: effort,
    exchange: effort,
    dives: effort,
    cores: effort,
    bound: effort,
    cover: effort,
  };
  return race.role === 'second' ? { ...all, bound: 0, cover: TUNING.team.cover * effort } : all;
}

/** Those of a thread that has the prices to itself. */
export function onPricesOnly(efforts: Efforts): Efforts {
  const factor = efforts.bound >= TUNING.team.boundFrom ? TUNING.team.bound : 1;
  return { ...efforts, search: 0, exchange: 0, cores: 0, bound: factor * efforts.bound };
}
