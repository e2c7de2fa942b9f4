import { colorSync, verify } from 'circle-coloring';
import { ageev } from 'circle-coloring/instances';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allStacks, fewestStacks, isStack, modelOverAllStacks } from '../../support/exhaustive';
import { chords, disguised, FIVE_CYCLE, forAll, PROVED } from '../../support/inputs';

import { folded } from '../../../dist/core/intervals/diagram.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { bundlesOf } from '../../../dist/problems/coloring/decisions/bundles.js';
import { decisionGraph } from '../../../dist/problems/coloring/decisions/graph.js';
import { DecisionModel } from '../../../dist/problems/coloring/decisions/model.js';
import { colorByDecisions, raiseByDecisions } from '../../../dist/problems/coloring/decisions/solve.js';
import { Race } from '../../../dist/search/race.js';
import { solveOnce } from '../../../dist/solvers/highs.js';
import { NEVER } from '../../../dist/solvers/stopper.js';

const pairsOf = ({ start, end }) => Array.from(start, (from, i) => [from + 1, end[i] + 1]);
const numbered = (diagram) => ({ ...diagram, ids: diagram.ids.map((_, i) => i) });
const diagramOf = (intervals) => numbered(toDiagram(readIntervals(intervals)));
const blownUp = (intervals, copies) =>
  numbered(folded(diagramOf(intervals), Int32Array.from(intervals, copies)));

const bundled = fc
  .tuple(chords(6), fc.array(fc.integer({ min: 1, max: 2 }), { minLength: 6, maxLength: 6 }))
  .filter(([intervals]) => intervals.length > 0)
  .map(([intervals, copies]) => blownUp(intervals, (_, i) => copies[i]));

test('copies that cross each other form a bundle, and nested ones do not', () => {
  const { diagram, offsets } = bundlesOf(blownUp(FIVE_CYCLE, (_, i) => i + 1));
  expect([diagram.size, [...offsets]]).toEqual([5, [0, 1, 3, 6, 10, 15]]);
  expect(
    bundlesOf(
      diagramOf([
        [1, 4],
        [2, 3],
      ]),
    ).diagram.size,
  ).toBe(2);
});

test('the decisions give only crossing-free sets, and every one of those lies in one of them', () => {
  forAll([chords(9)], 200, (intervals) => {
    const diagram = diagramOf(intervals);
    const pairs = pairsOf(diagram);
    const { effects } = decisionGraph(diagram, Infinity, NEVER);
    const setsOf = (choice) =>
      effects[choice].reduce(
        (sets, effect) => {
          const parts = effect >= 0 ? [[effect]] : [...setsOf(2 * ~effect + 1), ...setsOf(2 * ~effect + 2)];
          return sets.flatMap((set) => parts.map((part) => [...set, ...part]));
        },
        [[]],
      );
    const sets = setsOf(0);
    for (const set of sets) expect(isStack(set.map((i) => pairs[i]))).toBe(true);
    for (const stack of allStacks(pairs))
      expect(sets.some((set) => stack.every((i) => set.includes(i)))).toBe(true);
  });
});

test('the relaxation has the value of the LP over all sets, and its duals prove it', () => {
  forAll(
    [
      fc.oneof(
        bundled,
        chords(10)
          .filter(({ length }) => length > 0)
          .map(diagramOf),
      ),
    ],
    150,
    (diagram) => {
      const model = DecisionModel.of(diagram, Infinity, NEVER);
      const { objective } = solveOnce(modelOverAllStacks(pairsOf(diagram)));
      expect(solveOnce(model.relaxation).objective).toBeCloseTo(objective, 6);
      const race = new Race({ whole: false, stopper: NEVER, seed: 1 });
      raiseByDecisions(model, race);
      expect(race.certified).toBeCloseTo(objective, 6);
    },
  );
});

test('the MIP refutes each count below the fewest colors, and colors with that', () => {
  forAll([bundled], 150, (diagram) => {
    const pairs = pairsOf(diagram);
    const model = DecisionModel.of(diagram, Infinity, NEVER);
    const race = new Race({ whole: true, stopper: NEVER, seed: 1 });
    race.lower = 1;
    let colors;
    for (let left = pairs.length; !colors && left > 0; left--) colors = colorByDecisions(model, 100, race);
    expect(race.lower).toBe(fewestStacks(pairs));
    expect(Math.max(...colors) + 1).toBe(race.lower);
    for (const color of new Set(colors))
      expect(isStack(pairs.filter((_, i) => colors[i] === color))).toBe(true);
  });
});

test('too many decisions, or a stop, give no model', () => {
  const diagram = diagramOf(ageev());
  expect(DecisionModel.of(diagram, 100, NEVER)).toBeUndefined();
  expect(DecisionModel.of(diagram, Infinity, { shouldStop: () => true })).toBeUndefined();
});

test("three copies of each chord of Ageev's graph need 12 colors, one more than any weights prove", () => {
  const intervals = disguised(pairsOf(blownUp(ageev(), () => 3)), 5);
  const result = colorSync(intervals);
  expect(result).toMatchObject({ status: 'optimal', colorCount: 12, proof: 'search' });
  expect(verify(intervals, result)).toEqual({ ...PROVED, boundChecked: false });
});
