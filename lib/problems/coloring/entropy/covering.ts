// Colors by the cover search, from the entropy prices.
import { CoverSearch } from '../../../search/cover/search';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import type { Prices } from './prices';

/** `serial` counts the attempts from 1. Later ones go on for longer. */
export function* cover(
  prices: Prices,
  setCount: number,
  serial: number,
  race: Race<unknown>,
): Work<Int32Array | undefined> {
  const { diagram } = prices;
  const { length, lengthPower } = TUNING.covering;
  const limit = length * diagram.size * setCount * serial ** lengthPower;
  const task = { diagram, setCount, prices: prices.weights() };
  const search = new CoverSearch(task, TUNING.cover.coloring, race.random);
  for (let counted = 0; !search.round(); counted = search.work) {
    if (search.work > limit) return undefined;
    yield search.work - counted;
  }
  return search.cover.colors();
}
