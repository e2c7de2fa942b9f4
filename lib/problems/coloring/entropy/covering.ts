// Colors by the cover search, from the entropy prices.
import { findCover } from '../../../search/cover/search';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import type { Prices } from './prices';

export function cover(
  { diagram, values }: Prices,
  setCount: number,
  serial: number,
  race: Race<unknown>,
): Work<Int32Array | undefined> {
  return findCover({ diagram, setCount, prices: values }, TUNING.cover.coloring, serial, race.random);
}
