// Where the fractional number is just under a whole one, nearly every color must be a heaviest set under the
// right weights, which local search cannot see. So take a heaviest set under the entropy prices as one color,
// fit the prices to the rest, and repeat. The last colors are cheap and go wrong most, so they get most retries.
import { integers, pick, range } from '../../../core/arrays';
import type { Diagram } from '../../../core/intervals/diagram';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import { longestFirstColoring } from '../longest-first';
import { bestRest, fitPrices } from './peel-step';
import type { Prices } from './prices';
import { TabuSearch } from '../tabu';

type Attempt = Work<Int32Array | undefined>;

function* finishBySearch(diagram: Diagram, colorCount: number, race: Race<unknown>): Attempt {
  const search = new TabuSearch(diagram, colorCount, race.random, { colors: longestFirstColoring(diagram) });
  if (search.run(TUNING.peel.patience, race)) return search.stacks.colors;
  yield search.moves * TUNING.tabu.moveWork;
  return undefined;
}

function* peelFrom(first: Prices, mostColors: number, candidates: number, race: Race<unknown>): Attempt {
  const { stage, searchFrom, lastColors } = TUNING.peel;
  const fewestColors = Math.max(Math.min(Math.floor(stage * mostColors), mostColors - 2), lastColors);
  const colors = integers(first.diagram.size);
  let members = range(first.diagram.size);
  let prices = first;
  for (let colorCount = mostColors; colorCount > fewestColors; colorCount--) {
    for (const i of members) colors[i] = colorCount - 1;
    const rest = yield* bestRest(prices, colorCount, candidates, race);
    prices = rest.prices;
    members = pick(members, rest.kept);
    if (prices.bound() > colorCount - 1 + 1e-9) return undefined;
  }

  let found =
    fewestColors <= searchFrom ? yield* finishBySearch(prices.diagram, fewestColors, race) : undefined;
  for (let tries = TUNING.peel.tries; !found && tries > 0 && fewestColors > lastColors; tries--) {
    found = yield* peelFrom(prices, fewestColors, candidates, race);
  }
  found?.forEach((color, i) => (colors[members[i]] = color));
  return found && colors;
}

/** `serial` counts the attempts from 1. Later ones try more sets for each color. */
export function* peel(prices: Prices, colorCount: number, serial: number, race: Race<unknown>): Attempt {
  yield* fitPrices(prices, colorCount, serial === 1 ? TUNING.peel.moreSteps : TUNING.wholePrices.refitSteps);
  return yield* peelFrom(prices, colorCount, Math.min(serial, TUNING.peel.candidates), race);
}
