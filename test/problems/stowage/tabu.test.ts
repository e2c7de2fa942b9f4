import { stowSync, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readItems } from '../../../dist/core/intervals/validate.js';
import { toCargo } from '../../../dist/problems/stowage/cargo.js';
import { InTheWay } from '../../../dist/problems/stowage/in-the-way.js';
import { allStacks, isStack } from '../../support/exhaustive';
import { forAll, PROVED, voyages } from '../../support/inputs';

const tenWeights = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 10, maxLength: 10 });

test('what is in the way of a unit is the lightest set that lets it in', () => {
  const arrivals = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], { minLength: 10 });
  forAll(
    [voyages(10), fc.integer({ min: 1, max: 4 }), tenWeights, arrivals],
    500,
    (items, height, weights, order) => {
      const spans = readItems(items);
      const { diagram, counts } = toCargo(spans, toDiagram(spans), height);
      const types = [...counts].flatMap((count, type) => new Array(count).fill(type));
      const [start, end] = [diagram.start, diagram.end].map((side) =>
        Int32Array.from(types, (type) => side[type]),
      );
      const spansOf = (units) => units.map((unit) => [start[unit], end[unit]]);
      const holds = (units) => isStack(spansOf(units), 'disjoint', height);
      const weigh = (units) => units.reduce((sum, unit) => sum + weights[unit], 0);
      const inTheWay = new InTheWay(start, end, Float64Array.from(weights), height);
      const stack = [];
      for (const unit of order.filter((unit) => unit < types.length)) {
        const rests = allStacks(spansOf([unit, ...stack]), 'disjoint', height)
          .filter((places) => places[0] === 0)
          .map((places) => places.slice(1).map((place) => stack[place - 1]));
        const heaviestRest = Math.max(...rests.map(weigh));
        const least = weigh(stack) - heaviestRest;
        expect(inTheWay.weigh(unit, stack, Infinity)).toBe(least);
        expect(weigh(inTheWay.replace(unit, stack))).toBe(least);
        expect([holds(stack), weigh(stack)]).toEqual([true, heaviestRest + weights[unit]]);
      }
    },
  );
});

test.each([1, 2])('tabu search stows a few hundred trips of up to %i units each', (most) => {
  const items = random(250, 1).map(([start, end], i) => ({ start, end, count: 1 + (i % most) }));
  const phases = [];
  const result = stowSync(items, { height: 3, onProgress: ({ phase }) => phases.push(phase) });
  expect(verify(items, result, { height: 3 })).toEqual(PROVED);
  expect([result.status, phases]).toEqual(['optimal', expect.arrayContaining(['tabu search'])]);
});
