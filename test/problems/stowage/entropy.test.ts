import { stowSync, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { afterEach, expect, test } from 'vitest';
import { PROVED } from '../../support/inputs';

import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { Uniform } from '../../../dist/problems/fit/entropy/uniform.js';
import { toCargo } from '../../../dist/problems/stowage/cargo.js';
import { Challenge } from '../../../dist/problems/stowage/entropy/bound.js';
import { fullestMoment } from '../../../dist/problems/stowage/weights.js';
import { Race } from '../../../dist/search/race.js';
import { asLongAs, finish } from '../../../dist/search/turns.js';
import { NEVER } from '../../../dist/solvers/stopper.js';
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

test('descents alone raise the bound from the fullest moment to the fewest stacks', () => {
  let rises = 0;
  for (const [seed, height] of [4, 5, 6, 7, 8, 9].entries()) {
    const intervals = random(130, seed);
    const spans = { ...readIntervals(intervals), counts: new Int32Array(130).fill(1) };
    const cargo = toCargo(spans, toDiagram(spans), height);
    const uniform = Uniform.of(
      { ...cargo, penalties: new Float64Array(cargo.counts.length).fill(1) },
      height,
    );
    const race = new Race({ stopper: NEVER, seed, whole: true });
    race.offerWeighting('fullest moment', fullestMoment(cargo));
    for (let bound = 0; bound < race.lower; rises += Number(bound < race.lower)) {
      bound = race.lower;
      finish(
        asLongAs(() => race.lower === bound, new Challenge(cargo, uniform, race).descend()),
        race,
      );
    }
    expect(race.lower).toBe(stowSync(intervals, { height }).stackCount);
  }
  expect(rises).toBeGreaterThan(3);
});
