// Where the fractional number is just under a whole one, nearly every color must be a heaviest set under the
// right weights, which local search cannot see. So take a heaviest set under the entropy prices as one color,
// fit the prices to the rest, and repeat. The last colors are cheap and go wrong most, so they get most retries.
import { integers, pick, range } from '../../../core/arrays';
import type { Diagram } from '../../../core/intervals/diagram';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import { longestFirstColoring } from '../longest-first';
import type { Attempt, Method } from './attempts';
import { bestRest } from './peel-step';
import type { Prices } from './prices';
import { TabuSearch } from '../tabu';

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

export const PEEL: Method = {
  phase: 'entropy peel',
  budget: TUNING.peel,
  // Pairs fall with the square of the colors that are left.
  evaluations: (colorCount) => (TUNING.peel.steps * colorCount) / 3,
  attempt: (prices, colorCount, serial, race) =>
    peelFrom(prices, colorCount, Math.min(serial, TUNING.peel.candidates), race),
};
