import { createRequire } from 'node:module';
import { color, colorSync, verify } from 'circle-coloring';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import { expect, onTestFinished, test } from 'vitest';
import { range } from '../../../dist/core/arrays.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { runWithRefutation } from '../../../dist/problems/coloring/refutation/contest.js';
import { refute } from '../../../dist/problems/coloring/refutation/refute.js';
import { cliqueBound } from '../../../dist/problems/coloring/weights.js';
import { boundOf, certificateOf } from '../../../dist/search/claims.js';
import { NEVER } from '../../../dist/solvers/stopper.js';
import { Instance } from '../../../dist/verify/instance.js';
import { checkRefutation } from '../../../dist/verify/refutation.js';
import { fewestStacks } from '../../support/exhaustive';
import { chords, disguised, FIVE_CYCLE, forAll, PROVED, touchings } from '../../support/inputs';
import { stoppedAt } from '../../support/stopping';

const { TUNING } = createRequire(import.meta.url)('../../../dist/search/tuning.js');
const OPTIMAL_5 = { colorCount: 5, lowerBound: 5, status: 'optimal', proof: 'search' };

test('there is a refutation exactly when the colors are too few', () => {
  forAll([chords(11), touchings], 300, (intervals, touching) => {
    const spans = readIntervals(intervals);
    const [diagram, fewest] = [toDiagram(spans, touching), fewestStacks(intervals, touching)];
    if (fewest < 2) return;
    expect(refute(diagram, fewest, NEVER)).toBeUndefined();
    expect(checkRefutation(new Instance(spans, touching), refute(diagram, fewest - 1, NEVER))).toEqual([]);
  });
});

test("Ageev's graph is proved in a small result, and the option changes nothing else", () => {
  const { refutation, ...rest } = colorSync(ageev(), { refutation: true });
  expect(rest).toEqual(colorSync(ageev()));
  expect(rest).toMatchObject(OPTIMAL_5);
  const stored = JSON.stringify({ ...rest, refutation });
  expect(stored.length).toBeLessThan(2e6);
  expect(verify(ageev(), JSON.parse(stored))).toEqual(PROVED);
  expect(verify(ageev(), rest)).toEqual({ ...PROVED, boundChecked: false });
});

test('it names only the hard part of a larger graph, by the indexes of the caller', () => {
  const hard = disguised(ageev(), 3);
  const easy = Array.from({ length: 500 }, (_, i) => [1000 + i, 1002.5 + i]);
  const intervals = [...easy, ...hard, ...hard.slice(0, 30)];
  const result = colorSync(intervals, { refutation: true });
  expect(verify(intervals, result)).toEqual(PROVED);
  expect(result.refutation.intervals.length).toBeLessThanOrEqual(220);
  expect(Math.min(...result.refutation.intervals)).toBeGreaterThanOrEqual(500);
});

test('a certificate needs no refutation', () => {
  for (const intervals of [[], FIVE_CYCLE, random(200, 1)])
    expect(colorSync(intervals, { refutation: true })).toEqual(colorSync(intervals));
});

test.each([
  ['cg', kostochka(2), 7],
  ['cg', kostochka(4), 16],
  ['cl', FIVE_CYCLE, 3],
  ['as', FIVE_CYCLE, 3],
])('what the model %s proves is proved again by weights', (method, intervals, colorCount) => {
  const result = colorSync(intervals, { method, refutation: true });
  expect(result).toMatchObject({ colorCount, status: 'optimal', proof: 'certificate' });
  expect(verify(intervals, result)).toEqual(PROVED);
});

test('it holds with threads', async () => {
  const result = await color(ageev(), { refutation: true, threads: 3 });
  expect(result).toMatchObject(OPTIMAL_5);
  expect(verify(ageev(), result)).toEqual(PROVED);
});

test('no interim or stopped result has a bound that cannot be checked', () => {
  const seen = [];
  const onImprovement = (bounds, result) => {
    expect(result().lowerBound).toBe(bounds.lowerBound);
    seen.push(result());
  };
  for (const polls of [0, 30, 300, Infinity])
    seen.push(stoppedAt(polls, 'color', ageev(), { refutation: true }, onImprovement));
  for (const result of seen) expect(verify(ageev(), result)).toEqual(PROVED);
  expect(seen.at(-1)).toMatchObject(OPTIMAL_5);
});

function tune(values) {
  const before = { ...TUNING.refutation };
  onTestFinished(() => void Object.assign(TUNING.refutation, before));
  Object.assign(TUNING.refutation, values);
}

/** A search that, like a MIP, jumps from a clique to `claim` on its word, and names no subgraph. */
function onItsWord(intervals, claim) {
  const spans = readIntervals(intervals);
  const [diagram, firstOf] = [toDiagram(spans), range(intervals.length)];
  const { colors, colorCount } = colorSync(intervals);
  const contest = {
    whole: true,
    solve(race) {
      race.offerAnswer('test', Int32Array.from(colors), colorCount);
      cliqueBound(diagram, race);
      race.offerSearchBound('test', claim);
    },
    present: (_, race) => ({
      colors,
      colorCount,
      ...boundOf(race, colorCount, certificateOf(race, colors.length, firstOf)),
    }),
    check: () => [],
  };
  const result = runWithRefutation(contest, { diagram, firstOf, instance: new Instance(spans) }, 1, {
    stopper: NEVER,
  });
  expect(verify(intervals, result)).toEqual(PROVED);
  return result;
}

test("a solver's word is proved again, as far as clause learning gets", () => {
  expect(onItsWord(kostochka(2), 7)).toMatchObject({ lowerBound: 7, status: 'optimal', proof: 'search' });
  tune({ conflicts: 2000, traceBytes: 1e5 });
  const { lowerBound, status } = onItsWord(kostochka(5), 21);
  expect([lowerBound >= 13, lowerBound < 21, status]).toEqual([true, true, 'feasible']);
});

test('where the proof grows too large, the bound stays at what can be checked', () => {
  tune({ conflicts: 100, traceBytes: 1000 });
  const result = colorSync(ageev(), { refutation: true });
  expect(result).toMatchObject({ colorCount: 5, lowerBound: 4, status: 'feasible' });
  expect(verify(ageev(), result)).toEqual(PROVED);
});

test('a proof that is found and packed in many parts holds', () => {
  tune({ conflicts: 700, partBytes: 10_000 });
  const result = colorSync(ageev(), { refutation: true });
  expect(result).toMatchObject(OPTIMAL_5);
  expect(verify(ageev(), result)).toEqual(PROVED);
});
