// Colors by the cover search, from the entropy prices.
import { findCover } from '../../../search/cover/search';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import type { Prices } from './prices';

/** `serial` counts the attempts from 1. Later ones go on for longer. */
export function cover(
  prices: Prices,
  setCount: number,
  serial: number,
  race: Race<unknown>,
): Work<Int32Array | undefined> {
  const { length, lengthPower } = TUNING.covering;
  const task = { diagram: prices.diagram, setCount, prices: prices.weights() };
  return findCover(task, TUNING.cover.coloring, length * serial ** lengthPower, race.random);
}
