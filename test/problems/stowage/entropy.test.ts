import { stowSync, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { afterEach, expect, test } from 'vitest';
import { PROVED } from '../../support/inputs';

import { TUNING } from '../../../dist/search/tuning.js';

const usual = structuredClone(TUNING);
afterEach(() => Object.keys(usual).forEach((group) => Object.assign(TUNING[group], usual[group])));

test.each([
  ['heaviest stacks', 2500],
  ['the best plan', 150],
])('prices and the cover search from %s prove stowages without tabu moves', (_, mostCandidates) => {
  TUNING.unitTabu.movesPerPair = 0;
  TUNING.cover.mostCandidates = mostCandidates;
  const phases = [];
  for (const [seed, height] of [4, 5, 6, 7].entries()) {
    const items = random(160, seed).map(([start, end], i) => ({ start, end, count: i % 9 === 0 ? 2 : 1 }));
    const result = stowSync(items, { height, onProgress: ({ phase }) => phases.push(phase) });
    expect([result.status, verify(items, result, { height })]).toEqual(['optimal', PROVED]);
  }
  expect(phases).toEqual(expect.arrayContaining(['entropy', 'cover search']));
});
