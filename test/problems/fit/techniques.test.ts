// Exhaustive search settles small yards first, so here each other technique has to do without it.
import { fitSync, stowSync, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { readDepot } from '../../../dist/core/fit/read.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals, readItems } from '../../../dist/core/intervals/validate.js';
import { allChildren } from '../../../dist/core/graph/child-lists.js';
import { SetDistribution } from '../../../dist/core/graph/set-distribution.js';
import { crowdedClique } from '../../../dist/problems/fit/clique-bound.js';
import { Tempering } from '../../../dist/problems/fit/entropy/tempering.js';
import { Uniform } from '../../../dist/problems/fit/entropy/uniform.js';
import { searchAll } from '../../../dist/problems/fit/exhaustive.js';
import { Loader } from '../../../dist/problems/fit/loader.js';
import { penaltyOf, toYard } from '../../../dist/problems/fit/yard.js';
import { Race } from '../../../dist/search/race.js';
import { TUNING } from '../../../dist/search/tuning.js';
import { NEVER, stopAt } from '../../../dist/solvers/stopper.js';
import { depots, holds, leastPenalty, mayUse, sizedItems } from '../../support/depots';
import { allStacks } from '../../support/exhaustive';
import { chords, forAll, PROVED, touchings } from '../../support/inputs';

const ORIGINAL = structuredClone(TUNING);
const tune = (changes) =>
  Object.entries(changes).forEach(([group, values]) => Object.assign(TUNING[group], values));
afterEach(() => tune(ORIGINAL));

const NO_SEARCH = { exhaustive: { units: 0, mostUnits: 0 } };

function compare(units, runs, check) {
  forAll([depots(units), touchings], runs, ({ items, stacks }, touching) => {
    const sound = items.filter(
      (item) => item.pinned === undefined || stacks.some((_, i) => mayUse(item, stacks, i)),
    );
    const least = leastPenalty(sound, stacks, touching);
    if (least === Infinity) return;
    const result = fitSync(sound, { stacks, touching });
    expect(result).toMatchObject({ status: 'optimal', penalty: least });
    check?.(result);
  });
}

test('the LP, diving and branching equal exhaustive search', () => {
  tune({ ...NO_SEARCH, fitRepack: { work: 0 } });
  compare(10, 400);
});

test('the exhaustive search needs no other technique, and no first plan', () => {
  let penalties = 0;
  forAll([depots(10), touchings], 400, ({ items, stacks }, touching) => {
    const sound = items.filter(
      (item) => item.pinned === undefined || stacks.some((_, i) => mayUse(item, stacks, i)),
    );
    const least = leastPenalty(sound, stacks, touching);
    if (least === Infinity) return;
    const { yard } = toYard(readDepot(sound, { stacks, touching }), touching);
    const race = new Race({ stopper: NEVER, seed: 1, whole: true });
    expect(searchAll(yard, race, Infinity)).toBe(true);
    expect([race.upper, penaltyOf(yard, race.answer)]).toEqual([least, least]);
    penalties += least;
  });
  expect(penalties).toBeGreaterThan(400);
});

test("a clique's bound is never above the least penalty, and at times meets it", () => {
  let met = 0;
  forAll([depots(10), touchings], 400, ({ items, stacks }, touching) => {
    const free = items.map((item) => ({ ...item, pinned: undefined }));
    const least = leastPenalty(free, stacks, touching);
    const { yard } = toYard(readDepot(free, { stacks, touching }), touching);
    const bound = crowdedClique(yard)[0]?.bound ?? 0;
    expect(bound).toBeLessThanOrEqual(least);
    met += bound > 0 && bound === least;
  });
  expect(met).toBeGreaterThan(5);
});

test('of units that all cross, the cheapest are left out, and no LP is needed to prove it', () => {
  const items = [5, 2, 9, 3, 7].map((penalty, i) => ({ start: i, end: 10 + i, penalty }));
  const phases = [];
  const result = fitSync(items, { stacks: 2, onProgress: ({ phase }) => phases.push(phase) });
  expect(result).toMatchObject({ penalty: 10, lowerBound: 10, leftOut: [0, 1, 3], proof: 'certificate' });
  expect([phases.at(-1), verify(items, result, { stacks: 2 })]).toEqual(['clique', PROVED]);
});

test('parts and windows equal exhaustive search', () => {
  tune({
    ...NO_SEARCH,
    parts: { valley: 0.9, peak: 0.1, link: 1, headStart: 1 },
    windows: { least: 2, fewest: 1, mending: [2, 4] },
  });
  compare(10, 300);
});

test('with staircases cut short, certificates get a grain and stay true', () => {
  tune({ loader: { work: 0, leastSteps: 3 }, fitRepack: { steps: 2 } });
  let grains = 0;
  compare(9, 400, ({ certificate }) => (grains += certificate.parts.some((part) => part.grain)));
  expect(grains).toBeGreaterThan(0);
});

test('branching alone closes the gaps that exhaustive search does, among equal stacks', () => {
  const item = fc.record({
    start: fc.nat(5),
    end: fc.integer({ min: 6, max: 11 }),
    count: fc.integer({ min: 1, max: 4 }),
    size: fc.constantFrom(2, 3),
    penalty: fc.constantFrom(2, 3),
  });
  let gaps = 0;
  forAll([fc.noBias(fc.array(item, { minLength: 5, maxLength: 6 }))], 150, (items) => {
    tune({ ...ORIGINAL, exhaustive: { ...ORIGINAL.exhaustive, work: Infinity } });
    const { penalty } = fitSync(items, { stacks: 3, capacity: 8 });
    tune(NO_SEARCH);
    const result = fitSync(items, { stacks: 3, capacity: 8 });
    expect(result).toMatchObject({ status: 'optimal', penalty });
    gaps += result.proof === 'search';
  });
  expect(gaps).toBeGreaterThan(0);
});

test('the loader finds the heaviest load for every capacity in one run', () => {
  forAll(
    [fc.noBias(sizedItems(8, { penalty: fc.integer({ min: 1, max: 9 }) })), touchings],
    150,
    (items, touching) => {
      const { yard, typeOf } = toYard(readDepot(items, { stacks: 1 }), touching);
      const loader = new Loader(yard.diagram, yard.sizes, Infinity);
      loader.solve(yard.diagram.ids, yard.penalties, yard.counts, 6000);
      const total = items.reduce((sum, { count = 1, penalty }) => sum + count * penalty, 0);
      for (const capacity of [0.3, 2, 4.5, 6]) {
        const { types, copies } = loader.pattern(1000 * capacity);
        const units = types.flatMap((type, i) => Array(copies[i]).fill(items[typeOf.indexOf(type)]));
        const heaviest = total - leastPenalty(items, [{ capacity }], touching);
        expect(holds(units, capacity, touching)).toBe(true);
        expect([
          loader.weightAt(1000 * capacity),
          units.reduce((sum, { penalty }) => sum + penalty, 0),
        ]).toEqual([heaviest, heaviest]);
      }
    },
  );
});

test("the distribution gives each unit's chance, also under prices that exp cannot hold", () => {
  forAll(
    [chords(10), fc.constantFrom(1, 2, 3, 4, 9, Infinity), fc.constantFrom(1, 900)],
    400,
    (intervals, height, scale) => {
      const diagram = toDiagram(readItems(intervals));
      const priceOf = (i) => scale + Math.sin(i);
      const stacks = allStacks(intervals, 'disjoint', height);
      const weights = stacks.map((stack) => stack.reduce((sum, i) => sum + priceOf(i), 0));
      const odds = weights.map((weight) => Math.exp(weight - Math.max(...weights)));
      const total = odds.reduce((sum, value) => sum + value);
      const distribution = new SetDistribution(diagram, allChildren(diagram, height));
      const prices = Float64Array.from(diagram.ids, priceOf);
      expect(distribution.evaluate(prices)).toBeCloseTo(Math.max(...weights) + Math.log(total), 6);
      diagram.ids.forEach((id, i) => {
        const chance = odds.reduce(
          (sum, value, at) => sum + (stacks[at].includes(id) ? value / total : 0),
          0,
        );
        expect(distribution.chances[i]).toBeCloseTo(chance, 6);
      });
    },
  );
});

test('without the LP, the entropy prices prove a fit and a stowage', () => {
  tune({
    ...NO_SEARCH,
    fitPrices: { rows: 0 },
    patterns: { rows: 0 },
    fitRepack: { work: 0 },
    repack: { cells: 0 },
  });
  const chords = random(160, 1);
  const phases = new Set();
  const onProgress = ({ phase }) => phases.add(phase);
  for (const [solve, options] of [
    [fitSync, { stacks: 9 }],
    [stowSync, { height: 6 }],
  ]) {
    phases.clear();
    const result = solve(chords, { ...options, onProgress });
    expect(result.status).toBe('optimal');
    expect(verify(chords, result, options)).toEqual(PROVED);
    expect([...phases]).toContain('entropy');
  }
});

test('no descent begins after the time limit', () => {
  const diagram = toDiagram(readIntervals(random(200, 1)));
  const yard = { diagram, counts: new Int32Array(200).fill(1), penalties: new Float64Array(200).fill(1) };
  const tempering = new Tempering(Uniform.of(yard, 4), 5);
  expect([tempering.descend(10, 3, stopAt(0)), tempering.latest]).toEqual([0, undefined]);
  expect(tempering.descend(10, 3, NEVER)).toBeGreaterThan(0);
});
