import { stowSync } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { expect, test } from 'vitest';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readItems } from '../../../dist/core/intervals/validate.js';
import { toCargo } from '../../../dist/problems/stowage/cargo.js';
import { solveStowage } from '../../../dist/problems/stowage/solve.js';
import { Race } from '../../../dist/search/race.js';
import { NEVER } from '../../../dist/solvers/stopper.js';

test.each([1, 2, 3])(
  'a second thread proves stowage %i by entropy, without a turn of tabu search',
  (seed) => {
    const items = random(150, seed);
    const spans = readItems(items);
    const sent = [];
    const team = { index: 1, size: 2, send: ({ phase }) => sent.push(phase), receive: () => undefined };
    const race = new Race({ whole: true, stopper: NEVER, seed, team });
    solveStowage(toCargo(spans, toDiagram(spans), 4), race);
    const { stackCount } = stowSync(items, { height: 4 });
    expect([race.lower, race.upper]).toEqual([stackCount, stackCount]);
    expect(sent).toContain('cover search');
    expect(sent).not.toContain('tabu search');
  },
);
