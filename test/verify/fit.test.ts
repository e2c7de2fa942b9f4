import { fitSync, verify } from 'circle-coloring';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depots, leastPenalty, mayUse } from '../support/depots';
import { forAll, PROVED, touchings } from '../support/inputs';

const stacks = [
  { name: 'A', capacity: 5 },
  { name: 'B', capacity: 3 },
];
const items = [
  { start: 0, end: 9, size: 2, pinned: 'A' },
  { start: 1, end: 8, size: 3 },
  { start: 2, end: 10, size: 3, allowed: ['B'], penalty: 4 },
  { start: 3, end: 7, size: 2, penalty: 2 },
];
const result = fitSync(items, { stacks });
const part = (changes) => ({
  certificate: { parts: [{ items: [0, 1, 3], prices: [0, 1, 1], scale: 1, ...changes }] },
});

test('the result that the others damage is sound', () => {
  expect(result).toMatchObject({ penalty: 1, stacks: [[0, 3], [2]], leftOut: [1] });
  expect(verify(items, result, { stacks })).toEqual(PROVED);
  expect(verify(items, { ...result, proof: 'search', ...part() }, { stacks })).toEqual({
    ...PROVED,
    boundChecked: false,
  });
});

test.each([
  [{ stacks: [[0, 1, 3], [2]], leftOut: [] }, 'stack "A": loading 3 brings it to 7, over its capacity of 5'],
  [{ stacks: [[0, 2], [3]] }, 'intervals 0 and 2 cross'],
  [{ stacks: [[2], [0]], leftOut: [1, 3] }, 'item 2 is not allowed in it'],
  [{ stacks: [[3], [0]], leftOut: [1, 2] }, 'item 0 is pinned to stack "A"'],
  [{ stacks: [[3], [2]], leftOut: [0, 1] }, 'item 0 is pinned, but left out'],
  [{ leftOut: [] }, 'item 1 has 1 units, but 0 are placed or left out'],
  [{ leftOut: [7] }, 'leftOut must be an array of indexes below 4'],
  [{ stacks: [[0, 3]] }, 'stacks must be an array of length 2'],
  [{ penalty: 0 }, 'the units left out cost 1'],
  [{ lowerBound: 0 }, "status must be 'feasible'"],
  [{ lowerBound: 2 }, 'lowerBound must be an integer from 0 to 1'],
  [{ certificate: null }, 'certificate.parts must be an array'],
  [part(), 'the certificate proves only 0'],
  [part({ prices: [0, 2, 2] }), 'the price of item 1 must be a whole number from 0 to 1'],
  [part({ prices: [1, 1, 1] }), 'the price of item 0 must be a whole number from 0 to 0'],
  [part({ items: [0, 1, 1] }), 'item 1 has two prices'],
  [part({ items: [0, 0, 1], prices: [0, 0, 1] }), 'item 0 has two prices'],
  [part({ scale: 0 }), 'scale must be'],
  [part({ grain: 0.5 }), 'grain must be'],
  [{ certificate: { parts: [...result.certificate.parts, ...result.certificate.parts] } }, 'has two prices'],
])('%j is found', (changes, problem) => {
  const verdict = verify(items, { ...result, ...changes }, { stacks });
  expect(verdict).toMatchObject({ valid: false, boundChecked: false });
  expect(verdict.problems.join('\n')).toContain(problem);
});

test('no certificate at all proves more than is true', () => {
  const entry = fc.record({ part: fc.nat(2), share: fc.nat(6) });
  const relaxation = fc.constantFrom({}, {}, { grain: 700 }, { poured: true });
  let provedSome = 0;
  forAll(
    [depots(7), touchings, fc.array(entry, { minLength: 7, maxLength: 7 }), relaxation],
    500,
    (depot, touching, entries, relaxed) => {
      const { stacks } = depot;
      const items = depot.items.filter(
        (item) => item.pinned === undefined || stacks.some((_, i) => mayUse(item, stacks, i)),
      );
      const least = leastPenalty(items, stacks, touching);
      if (least === Infinity) return;
      const priceOf = (i) =>
        items[i].pinned === undefined ? Math.min(entries[i].share, 4) * (items[i].penalty ?? 1) : 0;
      const parts = [0, 1].map((number) => {
        const priced = [...items.keys()].filter(
          (i) => items[i].pinned !== undefined || entries[i].part >> 1 === number,
        );
        return { items: priced, prices: priced.map(priceOf), scale: 4, ...relaxed };
      });
      // The plan that leaves out all that it may can claim any bound.
      const pinsOnly = items.map((item) => (item.pinned === undefined ? { ...item, allowed: [] } : item));
      const plan = { ...fitSync(pinsOnly, { stacks, touching }), certificate: { parts } };
      const claims = (lowerBound) =>
        verify(
          items,
          { ...plan, lowerBound, status: lowerBound === plan.penalty ? 'optimal' : 'feasible' },
          { stacks, touching },
        ).valid;
      expect(claims(least + 1)).toBe(false);
      provedSome += claims(1);
    },
  );
  expect(provedSome).toBeGreaterThan(50);
});

test.each(Object.keys(result))('a result that has lost its %s is reported, not thrown', (field) => {
  expect(verify(items, { ...result, [field]: undefined }, { stacks }).valid).toBe(false);
});
