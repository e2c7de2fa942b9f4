import { color, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { expect, test } from 'vitest';
import { PROVED } from '../../support/inputs';

import { subdiagram } from '../../../dist/core/intervals/diagram.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { AfterStalls } from '../../../dist/problems/coloring/after-stalls.js';
import { wholeScope } from '../../../dist/problems/coloring/entropy/scope.js';
import { sharedPrices, WholePrices } from '../../../dist/problems/coloring/entropy/whole.js';
import { Race } from '../../../dist/search/race.js';
import { NEVER } from '../../../dist/solvers/stopper.js';

const ALL = ['search', 'exchange', 'dives', 'cores', 'bound', 'cover'];
const PRICES = ['dives', 'bound', 'cover'];

function partOf(n, team, isOpen) {
  const race = new Race({ whole: true, stopper: NEVER, seed: 0, team });
  race.lower = 55;
  return { diagram: toDiagram(readIntervals(random(n, 1))), race, colorCount: 56, isOpen: () => isOpen };
}

function stepsOf(n, index, size) {
  const efforts = new AfterStalls(partOf(n, { index, size }, false), false).effortsIn(2);
  return ALL.filter((step) => efforts[step] > 0);
}

test.each([
  [700, 0],
  [1600, 1],
  [9000, 1],
])('of two threads on %i intervals, number %i has the prices and the other all else', (n, index) => {
  expect(stepsOf(n, index, 2)).toEqual(PRICES);
  expect(stepsOf(n, 1 - index, 2)).toEqual(ALL.filter((step) => step !== 'bound'));
  expect([stepsOf(n, 0, 1), stepsOf(n, 2, 3)]).toEqual([ALL, ALL]);
});

test('both threads take every step on a graph that is too large for prices', () => {
  expect([stepsOf(30_000, 0, 2), stepsOf(30_000, 1, 2)]).toEqual([ALL, ALL]);
});

test('steady prices reach the teammate, for that part alone', () => {
  const sent = [];
  const giver = partOf(200, { index: 0, size: 2, send: (news) => sent.push(news), receive() {} }, true);
  const taker = partOf(200, { index: 1, size: 2, receive: () => sent.shift() }, true);
  new WholePrices(giver, wholeScope(giver.diagram), 'usual').letBoundRise();
  expect(sharedPrices(taker, taker.race)).toBeUndefined();

  taker.race.shouldStop();
  expect(sharedPrices(taker, taker.race)).toMatchObject({ colorCount: 55, values: { length: 200 } });
  const some = subdiagram(taker.diagram, Int32Array.of(0, 1, 2));
  const others = { ids: taker.diagram.ids.map((id) => id + 200) };
  for (const diagram of [some, others]) expect(sharedPrices({ diagram }, taker.race)).toBeUndefined();
});

test('two threads prove a large graph that tabu search leaves open', async () => {
  const intervals = random(3000, 59);
  const result = await color(intervals, { threads: 2 });
  expect(result.colorCount).toBe(72);
  expect(verify(intervals, result)).toEqual(PROVED);
});
