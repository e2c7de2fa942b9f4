import { colorSync, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { afterEach, expect, test } from 'vitest';
import { completeGraph, PROVED } from '../../support/inputs';

import { countCrossings, nestedPairCount } from '../../../dist/core/intervals/crossings.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { isHuge, mostCrossedScope, wholeScope } from '../../../dist/problems/coloring/entropy/scope.js';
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
  TUNING.scope.pairs = nestedPairCount(diagram) / 3;
  expect(isHuge(diagram)).toBe(true);
  const scope = mostCrossedScope(diagram);
  expect(nestedPairCount(scope.diagram)).toBeLessThanOrEqual(TUNING.scope.pairs);
  expect([...scope.diagram.ids]).toEqual([...scope.members].map((i) => diagram.ids[i]));
  const crossings = [...countCrossings(diagram)];
  const [inside, outside] = [true, false].map((is) =>
    crossings.filter((_, i) => scope.members.includes(i) === is),
  );
  expect(Math.min(...inside)).toBeGreaterThanOrEqual(Math.max(...outside));

  TUNING.scope.pairs = 100;
  expect(mostCrossedScope(diagram)).toBeUndefined();
});

test('the prices of a dense book fit where those of a random graph with fewer nested pairs do not', () => {
  const book = toDiagram(readIntervals(completeGraph(40)));
  expect(nestedPairCount(book)).toBeGreaterThan(nestedPairCount(diagram));
  TUNING.prices.entries = nestedPairCount(diagram) / 3;
  expect([wholeScope(book)?.diagram, wholeScope(diagram)]).toEqual([book, undefined]);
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
  TUNING.scope.pairs = 1e6;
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
