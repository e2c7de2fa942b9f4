// Colors by the cover search, from the entropy prices.
import { CoverSearch } from '../../../search/cover/search';
import { TUNING } from '../../../search/tuning';
import type { Method } from './attempts';

export const COVERING: Method = {
  phase: 'cover search',
  budget: TUNING.covering,
  evaluations: () => TUNING.covering.evaluations,
  *attempt(prices, setCount, serial, race) {
    const { diagram } = prices;
    const { length, lengthPower, stepWork } = TUNING.covering;
    const task = { diagram, setCount, prices: prices.weights() };
    const limit = length * diagram.size * setCount * serial ** lengthPower;
    const search = new CoverSearch(task, TUNING.cover.coloring, race.random);
    for (let counted = 0; !search.round(); counted = search.work) {
      if (search.work > limit) return undefined;
      yield stepWork * (search.work - counted);
    }
    return search.cover.colors();
  },
};
