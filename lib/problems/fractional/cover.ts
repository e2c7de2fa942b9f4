import { largest } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';
import type { Race } from '../../search/race';
import type { WeightedSet } from '../../core/types';

/** Crossing-free sets of ids, which cover each id with weight 1 or more. */
export type Cover = WeightedSet[];

/** Lifts weights that are not exact in binary, so that they add up to 1 or more in any order. */
export const ROUND_UP = 1 + 1e-11;

export function offerCover(race: Race<Cover>, phase: string, cover: Cover): void {
  race.offerAnswer(
    phase,
    cover,
    cover.reduce((total, { weight }) => total + weight, 0),
  );
}

/** The classes of a coloring in which every id has `fold` intervals. */
export function coverOfColoring({ ids }: Diagram, colors: Int32Array, fold: number = 1): Cover {
  const weight = Number.isInteger(Math.log2(fold)) ? 1 / fold : ROUND_UP / fold;
  const cover = Array.from({ length: largest(colors, -1) + 1 }, (): WeightedSet => ({
    members: [],
    weight,
  }));
  colors.forEach((color, i) => cover[color].members.push(ids[i]));
  return cover.filter(({ members }) => members.length > 0);
}
