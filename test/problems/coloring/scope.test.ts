import { colorSync, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { afterEach, expect, test } from 'vitest';
import { PROVED } from '../../support/inputs';

import { countCrossings, nestedPairCount } from '../../../dist/core/intervals/crossings.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { mostCrossedScope, wholeScope } from '../../../dist/problems/coloring/entropy/scope.js';
import { WholePrices } from '../../../dist/problems/coloring/entropy/whole.js';
import { Race } from '../../../dist/search/race.js';
import { TUNING } from '../../../dist/search/tuning.js';
import { NEVER } from '../../../dist/solvers/stopper.js';

const usual = structuredClone(TUNING);
afterEach(() =>
  Object.keys(usual).forEach((group) => Object.assign(TUNING[group], structuredClone(usual[group]))),
);

const diagram = toDiagram(readIntervals(random(500, 1)));

test('a graph with too many nested pairs has prices for its most crossed intervals, or for none', () => {
  TUNING.prices.pairs = nestedPairCount(diagram) / 3;
  expect(wholeScope(diagram)).toBeUndefined();
  const scope = mostCrossedScope(diagram);
  expect(nestedPairCount(scope.diagram)).toBeLessThanOrEqual(TUNING.prices.pairs);
  expect([...scope.diagram.ids]).toEqual([...scope.members].map((i) => diagram.ids[i]));
  const crossings = [...countCrossings(diagram)];
  const [inside, outside] = [true, false].map((is) =>
    crossings.filter((_, i) => scope.members.includes(i) === is),
  );
  expect(Math.min(...inside)).toBeGreaterThanOrEqual(Math.max(...outside));

  TUNING.prices.pairs = 100;
  expect(mostCrossedScope(diagram)).toBeUndefined();
});

test('a fractional coloring of only some intervals does not rule out a higher bound', () => {
  const allows = (scope) => {
    const race = new Race({ whole: true, stopper: NEVER, seed: 0 });
    race.lower = 40;
    const prices = new WholePrices({ diagram, race }, scope, 'huge');
    prices.learnCover(39);
    return prices.allowsBound;
  };
  expect([allows(wholeScope(diagram)), allows(mostCrossedScope(diagram))]).toEqual([true, false]);
});

test('a cover of the most crossed intervals colors the whole graph', () => {
  TUNING.prices.pairs = 1e6;
  Object.assign(TUNING.kinds.huge, { turns: 100, search: 0 });
  const lastPhases = [17, 26, 37].map((seed) => {
    const intervals = random(3000, seed);
    let last;
    const result = colorSync(intervals, { onProgress: ({ phase }) => (last = phase) });
    expect(verify(intervals, result)).toEqual(PROVED);
    return last;
  });
  expect(lastPhases).toContain('cover search');
});
